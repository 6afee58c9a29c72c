import { oneEvent } from '@open-wc/testing';
import { openFrame } from '../../support/frame.js';
import { expect, is, part, until } from '../../support/page.js';
import { echo } from '../../support/server.js';
import { press, type } from '../../support/user.js';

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
    await until(
      () =>
        frame.contentDocument !== left &&
        $('form > *')?.value &&
        frame.contentDocument.readyState === 'complete',
    );
  };
  return { $, leaveAndReturn, data: () => `${new URLSearchParams([...new FormData($('form'))])}` };
}

describe('after Back loads the page anew @form', () => {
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

  it('a field has no text where an <input> has none, by autocomplete="off"', async () => {
    const { $, leaveAndReturn, data } = await openForm(
      `<debounced-input name="kept"></debounced-input><input name="native" autocomplete="off" value="x">
      <debounced-input name="field" autocomplete="off" value="x"></debounced-input><search-anchor name="search" autocomplete="off" view="docked"></search-anchor>`,
    );
    $('debounced-input').focus();
    await press('a', 'Tab', 'b', 'Tab', 'c', 'Tab', 'd');
    expect(data()).to.equal('kept=a&native=b&field=c&search=d');
    await leaveAndReturn();
    expect(data()).to.equal('kept=a&native=x&field=x&search=');
  });

  for (const way of ['bare', 'wrapped']) {
    it(`${way} selects, switches, choices and sliders have what the user picked`, async () => {
      const options = '<option>a</option><option>b</option>';
      const radios =
        '<input type="radio" name="r" value="a" checked><input type="radio" name="r" value="b">';
      const { $, leaveAndReturn, data } = await openForm(
        way === 'bare'
          ? `<search-select name="s" view="docked">${options}</search-select><async-switch name="t"></async-switch>
            <async-choice name="r" value="a">${options}</async-choice><debounced-slider name="v"></debounced-slider>`
          : `<search-select view="docked"><select name="s">${options}</select></search-select><async-switch><input type="checkbox" name="t"></async-switch>
            <async-choice>${radios}</async-choice><debounced-slider><input type="range" name="v"></debounced-slider>`,
      );
      $('search-select').focus();
      await press(' ', 'ArrowDown', 'Enter', 'Tab', ' ', 'Tab', 'ArrowDown', 'Tab', 'End');
      expect(data()).to.equal('s=b&t=on&r=b&v=100');
      await leaveAndReturn();
      await until(
        () => is($('async-switch'), 'checked') && part($('search-select'), 'input').value === 'b',
      );
      expect(data()).to.equal('s=b&t=on&r=b&v=100');
    });
  }

  it('a wrapped field shows the text that the browser gave back to its child', async () => {
    const { $, leaveAndReturn, data } = await openForm(
      '<debounced-input label="Name"><input name="user"></debounced-input>',
    );
    $('input').focus();
    await press('a');
    await leaveAndReturn();
    await until(() => is($('debounced-input'), 'populated'));
    expect(data()).to.equal('user=a');
  });
});
