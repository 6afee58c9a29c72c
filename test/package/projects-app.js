// What a user does in the samples' list of projects, by the same steps in each framework.
import { answer, sampleProjects, startServer } from '../../demo/frameworks/server.js';
import { openPage } from '../support/chromium.js';

export const fieldAt = (name) => `[name="${name}"]`;

/** `api.before` may hold a request back, or answer it in the server's place. */
export async function startApi(folder) {
  const api = {
    reset: () => Object.assign(api, { projects: sampleProjects(), puts: [], before: undefined }),
  };
  const server = await startServer(folder, async (request, response) => {
    if (request.method === 'PUT') api.puts.push(request);
    return (await api.before?.(request, response)) ?? answer(api.projects, request);
  });
  return Object.assign(api.reset(), server);
}

/** The apps have their own timers and their own copy of Attune, so these waits are for what shows. */
export async function openApp(browser, url) {
  const { page, problems } = await openPage(browser);
  const until = (condition, ...args) => page.waitForFunction(condition, { polling: 10 }, ...args);
  const app = {
    page,
    problems,
    until,
    /** What the guard has asked, and how to answer it. */
    questions: [],
    leaves: false,
    loaded: (id) =>
      until(
        (id) =>
          location.pathname === `/projects/${id}` &&
          document.querySelector('async-form')?.record === id &&
          document.querySelector('form:not([inert])'),
        `${id}`,
      ),
    async go(href) {
      await page.waitForSelector(`a[href="${href}"]`);
      await page.click(`a[href="${href}"]`);
    },
    async fill(name, text) {
      await page.click(`${fieldAt(name)} >>> input`, { count: 3 });
      await page.keyboard.press('Backspace');
      await page.keyboard.type(text);
    },
    /** Waits for a part of an element to hold a text, or with none to be gone. */
    says: (selector, part, text = '') =>
      until(
        (selector, part, text) => {
          const node = document
            .querySelector(selector)
            ?.shadowRoot.querySelector(`[part~=${part}]`);
          return (node?.textContent.replace(/\s+/g, ' ').trim() ?? '') === text;
        },
        selector,
        part,
        text,
      ).catch((cause) => {
        throw new Error(`The ${part} of ${selector} never said "${text}"`, { cause });
      }),
    status: (text) => app.says('async-form', 'status', text),
    values: () => page.$eval('async-form', (form) => form.values),
  };
  page.setDefaultTimeout(15_000);
  page.on('dialog', (dialog) => {
    app.questions.push(dialog.message());
    return app.leaves ? dialog.accept() : dialog.dismiss();
  });
  await page.goto(url);
  return app;
}
