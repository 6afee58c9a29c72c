// Angular's `HttpClient` returns an Observable, which sends nothing until it is subscribed to.
import { Observable } from 'rxjs';
import '../../../src/index.ts';
import { handleErrors } from '../../support/actions.js';
import { fileOf, pick } from '../../support/files.js';
import {
  clock,
  controlOf,
  expect,
  mount,
  part,
  parts,
  settle,
  textOf,
} from '../../support/page.js';
import { click, type } from '../../support/user.js';

/** An Observable whose subscriptions the test ends by hand. */
function request() {
  const subscribers = [];
  const observable = new Observable((subscriber) => void subscribers.push(subscriber));
  async function respond(value) {
    subscribers.at(-1).next(value);
    subscribers.at(-1).complete();
    await clock.tickAsync(0);
  }
  return { subscribers, respond, send: () => observable };
}

for (const tag of ['async-button', 'async-switch']) {
  describe(`<${tag}> with an action that returns an Observable`, () => {
    async function pressed(attributes = '') {
      const { element } = await mount(`<${tag} ${attributes}>Notify</${tag}>`);
      const server = request();
      element.action = server.send;
      handleErrors(element);
      await click(controlOf(element));
      return { element, ...server };
    }

    it('subscribes once, and succeeds only when it completes', async () => {
      const { element, subscribers, respond } = await pressed();
      expect([subscribers.length, element.state]).to.eql([1, 'loading']);
      await respond({});
      expect(element.state).to.equal('success');
    });

    it('fails with it', async () => {
      const { element, subscribers } = await pressed();
      subscribers[0].error(new Error('HTTP 500'));
      await clock.tickAsync(0);
      expect([element.state, !!element.checked]).to.eql(['error', false]);
    });

    it('unsubscribes when the time is up', async () => {
      const { element, subscribers } = await pressed('timeout="500"');
      await clock.tickAsync(500);
      expect([element.state, subscribers[0].closed]).to.eql(['error', true]);
    });
  });
}

describe('an Observable also serves as', () => {
  it('an upload', async () => {
    const { element } = await mount('<async-upload></async-upload>');
    const { send, respond } = request();
    element.action = send;
    await pick(element, fileOf('a.txt'));
    await respond('id-1');
    expect(element.ids).to.eql(['id-1']);
  });

  it('a validator', async () => {
    const { element } = await mount('<debounced-input></debounced-input>');
    const { send, respond } = request();
    element.validator = send;
    element.focus();
    await type('a');
    await settle();
    await respond('Taken');
    expect(textOf(part(element, 'error'))).to.equal('Taken');
  });

  it('a search’s source', async () => {
    const { element } = await mount('<search-anchor view="docked"></search-anchor>');
    const { send, respond } = request();
    element.source = send;
    element.focus();
    await type('l');
    await settle();
    await respond(['Lima']);
    expect(parts(element, 'item').map(textOf)).to.eql(['Lima']);
  });
});
