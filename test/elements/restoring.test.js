import { oneEvent } from '@open-wc/testing';
import { openFrame } from '../support/frame.js';
import { expect, part, until } from '../support/page.js';
import { echo } from '../support/server.js';
import { press, type } from '../support/user.js';

/** A form in a frame, which Back loads anew: browsers keep only whole tabs alive. */
async function openForm(fields) {
  const { frame, page, $ } = await openFrame(
    `<script type="module" src="/src/index.ts"></script><form>${fields}</form>`,
    // Firefox restores no field of a page that may not be stored.
    { 'cache-control': 'no-cache' },
  );
  const leaveAndReturn = async () => {
    const left = frame.contentDocument;
    page.location.assign(echo({ body: 'Elsewhere', 'content-type': 'text/html' }));
    await oneEvent(frame, 'load');
    page.history.back();
    await until(() => frame.contentDocument !== left && $('form > *')?.value);
  };
  return { $, leaveAndReturn, data: () => `${new URLSearchParams([...new FormData($('form'))])}` };
}

describe('after Back loads the page anew', () => {
  it('a search has its text and its value-field choice, until the text changes', async () => {
    const { $, leaveAndReturn, data } = await openForm(
      '<search-anchor name="city" value-field="id" view="docked" required><option value="7">London</option></search-anchor>',
    );
    $('search-anchor').focus();
    await type('lon');
    await until(() => part($('search-anchor'), 'item'));
    await press('ArrowDown', 'Enter');
    await leaveAndReturn();
    const search = $('search-anchor');
    expect([search.value, data(), search.checkValidity()]).to.eql(['London', 'city=7', true]);
    search.value = 'Lond';
    expect([data(), search.checkValidity()]).to.eql(['city=', false]);
  });

  it('a field has its text, but not its password', async () => {
    const { $, leaveAndReturn, data } = await openForm(
      '<debounced-input name="user"></debounced-input><debounced-input name="secret" type="password"></debounced-input>',
    );
    $('debounced-input').focus();
    await press('a', 'Tab', 'b');
    expect(data()).to.equal('user=a&secret=b');
    await leaveAndReturn();
    expect(data()).to.equal('user=a&secret=');
  });
});
