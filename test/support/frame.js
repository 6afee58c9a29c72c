import { oneEvent } from '@open-wc/testing';
import { mount, nextFrame } from './page.js';
import { echo } from './server.js';

export const SCRIPT = '<script src="/dist/attune.js"></script>';

/** The address of a page with this markup. It gathers its own errors and policy violations. */
function pageUrl(markup, headers) {
  const watch = `problems = []; for (const type of ['error', 'unhandledrejection', 'securitypolicyviolation']) addEventListener(type, (event) => problems.push(event.message ?? event.violatedDirective ?? String(event.reason)));`;
  const body = `<!doctype html><html lang="en"><meta charset="utf-8">${script(watch)}${markup}`;
  return echo({ body, 'content-type': 'text/html', ...headers });
}

/** A script as a file of its own, which a strict policy allows. */
export const script = (body) =>
  `<script src="${echo({ body, 'content-type': 'text/javascript' })}"></script>`;

/** Loads a whole page in a frame. It runs in real time, and on the built script. */
export async function openFrame(markup, headers) {
  const { element: frame } = await mount(
    '<iframe style="width:700px;height:500px;border:0"></iframe>',
  );
  frame.src = pageUrl(markup, headers);
  await oneEvent(frame, 'load');
  const page = frame.contentWindow;
  page.focus();
  // Until a new frame has been drawn, WebKit may give its keys to the outer page.
  await nextFrame();
  await nextFrame();
  return { frame, page, $: (selector) => frame.contentDocument.querySelector(selector) };
}
