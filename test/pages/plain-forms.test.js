import { openFrame, SCRIPT } from '../support/frame.js';
import { expect, until } from '../support/page.js';
import { endpoint } from '../support/server.js';
import { click, press, type } from '../support/user.js';

const DONE = { body: '<p id="done">', headers: { 'content-type': 'text/html' } };

describe('in a server-rendered form', () => {
  it('Enter in a search goes to ?name=text', async () => {
    const server = endpoint();
    const { $ } = await openFrame(
      `${SCRIPT}<form action="${server.url}"><search-anchor name="q"></search-anchor></form>`,
    );
    await click($('search-anchor'));
    await type('a&b');
    const answering = server.answer(0, DONE);
    await press('Enter');
    await answering;
    await until(() => $('#done'));
    expect((await server.requests()).map(({ search }) => search)).to.eql(['?q=a%26b']);
  });

  it('presses in quick succession post once', async () => {
    const server = endpoint();
    const { page, $ } = await openFrame(
      `${SCRIPT}<form method="post" action="${server.url}"><input name="a" value="1"><async-button type="submit" name="do" value="x"></async-button><button>Other</button></form>`,
    );
    $('async-button').click();
    await server.received(1);
    page.dispatchEvent(new PageTransitionEvent('pageshow'));
    for (const selector of ['async-button', 'button:not([slot])', 'async-button'])
      $(selector).click();
    expect($('async-button').state).to.equal('loading');
    await server.answer(0, DONE);
    await until(() => $('#done'));
    expect((await server.requests()).map(({ body }) => body)).to.eql(['a=1&do=x']);
  });
});

it('<async-form navigate> has the browser post once, as the pressed button says', async () => {
  const server = endpoint();
  const { $ } = await openFrame(
    `${SCRIPT}<async-form navigate><form action="/none"><button name="do" value="x" formmethod="post" formaction="${server.url}">Go</button><input name="submit" value="1"></form></async-form>`,
  );
  for (let i = 0; i < 2; i++) $('button').click();
  await server.answer(0, DONE);
  await until(() => $('#done'));
  expect((await server.requests()).map(({ method, body }) => `${method} ${body}`)).to.eql([
    'POST do=x&submit=1',
  ]);
});
