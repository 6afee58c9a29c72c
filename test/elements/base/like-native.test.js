// Where HTML has a counterpart, each test takes the same steps on it.
import '../../../src/index.ts';
import { fail, handleErrors } from '../../support/actions.js';
import { openFrame } from '../../support/frame.js';
import {
  clock,
  controlOf,
  expect,
  finishMotion,
  hasFocus,
  is,
  isShown,
  mount,
  part,
  parts,
  record,
  recordSubmits,
  settle,
  SKINS,
  styleOf,
  textOf,
  until,
} from '../../support/page.js';
import { mountSearch } from '../../support/search.js';
import { click, hover, press, type } from '../../support/user.js';

const dataOf = (form) => `${new URLSearchParams(new FormData(form))}`;
const inForm = (markup) => `<form id="form">${markup}</form>`;
const OPTIONS = '<option value="1">Paris</option><option value="2" selected>Lyon</option>';

describe('a picker @form', () => {
  const picker = (content, properties) =>
    mountSearch('name="city" value-field="id"', { content, around: inForm, ...properties });

  it('shows and posts its selected option, and a reset restores it, as a <select> does', async () => {
    const { search, form } = await picker(OPTIONS);
    form.insertAdjacentHTML('beforeend', `<select name="native">${OPTIONS}</select>`);
    expect([search.value, dataOf(form)]).to.eql(['Lyon', 'city=2&native=2']);
    search.select();
    await press('p', 'ArrowDown', 'Enter');
    form.elements.native.value = '1';
    expect(dataOf(form)).to.equal('city=1&native=1');
    form.reset();
    expect([search.value, dataOf(form)]).to.eql(['Lyon', 'city=2&native=2']);
  });

  it('takes a selected option that comes late, but not over what was typed', async () => {
    const { search, form } = await picker('');
    search.innerHTML = OPTIONS;
    await settle();
    expect(dataOf(form)).to.equal('city=2');
    search.select();
    await type('x');
    search.innerHTML = '<option value="3" selected>Nice</option>';
    await settle();
    expect(search.value).to.equal('x');
  });

  it('keeps a selected option that is hidden, and one for remote data, with no request', async () => {
    const asked = [];
    const { search, form } = await picker('<option value="9" selected hidden>Old</option>', {
      source: (query) => (asked.push(query), []),
    });
    await settle();
    expect([search.value, dataOf(form), asked]).to.eql(['Old', 'city=9', []]);
  });

  it('chooses the one title that is typed in full', async () => {
    const { search, form } = await picker(
      '<option value="1">Paris</option><option value="2">Parish</option>',
    );
    const [submits, choices] = [recordSubmits(form), record(search, 'item-select')];
    await type('paris');
    await press('Enter', 'Tab');
    expect([submits, choices.map(({ item }) => item.id)]).to.eql([['city=1'], ['1']]);
  });

  it('chooses such a title from remote data, though the user has left by then', async () => {
    const { form } = await picker('', { source: () => [{ id: 7, title: 'Ab' }] });
    await press('a', 'b', 'Tab');
    await settle();
    expect(dataOf(form)).to.equal('city=7');
  });

  it('chooses neither of two namesakes, and shows that', async () => {
    const { search, input } = await picker(
      '<option value="1">Ab</option><option value="2">Ab</option>',
    );
    await press('a', 'b');
    await settle();
    expect(is(search, 'user-invalid')).to.equal(false);
    await press('Tab');
    expect([textOf(part(search, 'error')), input.ariaInvalid, is(search, 'user-invalid')]).to.eql([
      'Choose an item from the list',
      'true',
      true,
    ]);
  });

  it('offers no option that is disabled or hidden, or whose group is', async () => {
    const { rows } = await picker(
      '<optgroup disabled><option>Aa</option></optgroup><optgroup hidden><option>Ab</option></optgroup><option hidden>Ac</option><option disabled>Ad</option><option>Ae</option>',
    );
    await type('a');
    expect(rows()).to.eql(['Ae']);
  });
});

for (const tag of ['debounced-input', 'search-anchor']) {
  for (const [way, markup] of Object.entries({
    bare: (attributes, own = '') =>
      `<${tag} id="it" view="docked" name="q" ${attributes} ${own}></${tag}>`,
    wrapped: (attributes, own = '') =>
      `<${tag} id="it" view="docked" ${attributes}><input name="q" ${own}></${tag}>`,
  })) {
    describe(`the errors of a ${way} <${tag}> @form`, () => {
      const shown = (it) => [
        textOf(part(it, 'error')),
        controlOf(it).ariaInvalid === 'true',
        is(it, 'user-invalid'),
      ];

      it('show a server’s message as text, which blocks nothing and goes at the next edit', async () => {
        const { it, form } = await mount(inForm(markup('error="<b>No</b>"')));
        const submits = recordSubmits(form);
        it.value = 'a';
        form.requestSubmit();
        await settle();
        expect([shown(it), submits]).to.eql([['<b>No</b>', true, true], ['q=a']]);
        it.focus();
        await type('b');
        expect([shown(it), it.error]).to.eql([['', false, false], '']);
        it.setAttribute('error', '<b>No</b>');
        await clock.tick(0);
        expect(shown(it)[0]).to.equal('<b>No</b>');
      });

      it('keep a server’s message through the reset that follows a React form action', async () => {
        const { it, form } = await mount(inForm(markup('')));
        it.error = 'No';
        form.reset();
        await settle();
        expect(shown(it)).to.eql(['No', true, true]);
      });

      it('show a custom error', async () => {
        const { it } = await mount(markup(''));
        it.setCustomValidity('No');
        await clock.tick(0);
        expect(shown(it)).to.eql(['No', true, true]);
      });

      it('pass aria-invalid on', async () => {
        const { it } = await mount(markup('aria-invalid="true"'));
        expect(controlOf(it).ariaInvalid).to.equal('true');
      });

      it('replace the browser’s bubble at a refused submit, but not at a quiet check', async () => {
        for (const submit of [
          ({ go }) => click(go),
          ({ last }) => (last.focus(), press('Enter')),
          ({ form }) => form.requestSubmit(),
          ({ form }) => form.reportValidity(),
        ]) {
          const page = await mount(
            inForm(
              `${markup('', 'required')}<input id="last" required><button id="go">Go</button>`,
            ),
          );
          const bubbles = [];
          page.form.addEventListener(
            'invalid',
            (event) => bubbles.push(!event.defaultPrevented),
            true,
          );
          page.form.checkValidity();
          await settle();
          expect([shown(page.it)[2], hasFocus(controlOf(page.it))]).to.eql([false, false]);
          await submit(page);
          await settle();
          expect([shown(page.it)[2], hasFocus(controlOf(page.it)), bubbles], `${submit}`).to.eql([
            true,
            true,
            [true, true, false, false],
          ]);
          page.root.remove();
        }
      });

      it('leave the focus to a native field that is invalid before it', async () => {
        const { it, first, go } = await mount(
          inForm(`<input id="first" required>${markup('', 'required')}<button id="go">Go</button>`),
        );
        await click(go);
        expect([hasFocus(first), shown(it)[2]]).to.eql([true, true]);
      });
    });
  }
}

for (const skin of SKINS) {
  it(`a search with an error looks it in ${skin}`, async () => {
    const { good, bad } = await mount(
      `<p platform="${skin}" style="--attune-error:rgb(200, 0, 0)"><search-anchor id="good"></search-anchor><search-anchor id="bad" error="No"></search-anchor></p>`,
    );
    const colors = [styleOf(bad, 'bar').borderTopColor, styleOf(bad, 'error').color];
    expect(colors).to.eql(Array(2).fill('rgb(200, 0, 0)'));
    expect(colors).not.to.include(styleOf(good, 'bar').borderTopColor);
  });
}

describe('a bare <debounced-input>, beside an <input> @form', () => {
  const pair = async (attributes, more = '') =>
    mount(
      inForm(
        `<debounced-input id="ours" ${attributes}></debounced-input><input id="native" ${attributes}>${more}`,
      ),
    );

  for (const attributes of ['type="number" value="19.99"', 'type="time" value="09:30:15"']) {
    it(`counts steps from ${attributes}`, async () => {
      const { form, ours, native } = await pair(attributes);
      for (const field of [ours, native]) field.stepUp(2);
      expect([form.checkValidity(), ours.value, ours.valueAsNumber]).to.eql([
        true,
        native.value,
        native.valueAsNumber,
      ]);
    });
  }

  it('has valueAsNumber, valueAsDate and readOnly', async () => {
    const { ours, native } = await pair('type="date"');
    const results = [ours, native].map((field) => {
      field.valueAsNumber = 864e5;
      const first = field.value;
      field.valueAsDate = new Date(0);
      field.readOnly = true;
      return [
        first,
        field.value,
        +field.valueAsDate,
        field.hasAttribute('readonly'),
        field.willValidate,
      ];
    });
    expect(results[0]).to.eql(results[1]);
  });

  it('passes showPicker() on, which a read-only field refuses', async () => {
    const { ours, native } = await pair('type="date" readonly');
    for (const field of [ours, native]) {
      expect(() => field.showPicker())
        .to.throw()
        .with.property('name', 'InvalidStateError');
    }
  });

  it('has the suggestions of its list, as they change', async () => {
    const { ours, native, all } = await pair(
      'list="all"',
      '<datalist id="all"><option value="a"></datalist>',
    );
    all.append(new Option('b'));
    await clock.tick(0);
    const values = ({ list }) => [...list.options].map(({ value }) => value);
    expect([ours.list, values(controlOf(ours))]).to.eql([native.list, values(native)]);
  });

  it('submits on Enter at the same stops of a date, and not on its calendar button', async () => {
    const { ours, native, form } = await pair('type="date"', '<button>Go</button>');
    const submits = recordSubmits(form);
    const outcomes = [];
    for (const field of [ours, native]) {
      const submitted = [];
      for (field.focus(); hasFocus(field) && !submitted.includes(0); await press('Tab')) {
        await press('Enter');
        submitted.push(submits.splice(0).length);
      }
      await press('Escape');
      outcomes.push(submitted);
    }
    expect(outcomes[0]).to.eql(outcomes[1]).and.include(1);
  });

  it('presses an image button on Enter', async () => {
    const { ours, native, image, form } = await pair(
      '',
      '<input id="image" type="image"><button>Go</button>',
    );
    const clicks = record(image, 'click');
    recordSubmits(form);
    for (const field of [ours, native]) {
      field.focus();
      await press('Enter');
    }
    expect(clicks).to.have.length(2);
  });
});

describe('a bare button, beside a <button> @form', () => {
  for (const tag of ['async-button', 'debounced-button', 'button']) {
    const button = (attributes, more) =>
      mount(`<${tag} id="it" delay="0" ${attributes}>Go</${tag}>${more}`);

    it(`<${tag}> toggles its popovertarget, by a press and by code`, async () => {
      const { it, menu } = await button('popovertarget="menu"', '<p id="menu" popover>Menu</p>');
      const seen = [];
      for (const act of [() => click(it), () => press('Enter'), () => it.click()]) {
        await act();
        it.focus();
        await settle();
        seen.push(menu.matches(':popover-open'));
      }
      expect(seen).to.eql([true, false, true]);
    });

    it(`<${tag}> gives its command, where the browser has commands`, async () => {
      const { it, box } = await button(
        'commandfor="box" command="show-modal"',
        '<dialog id="box"></dialog>',
      );
      await click(it);
      expect(box.open).to.equal('commandForElement' in HTMLButtonElement.prototype);
    });

    it(`<${tag}> is a toggle with aria-pressed`, async () => {
      const { it } = await button('aria-pressed="false"', '');
      it.ariaPressed = 'true';
      await clock.tick(0);
      expect((it.shadowRoot ? controlOf(it) : it).ariaPressed).to.equal('true');
    });
  }

  it('closes the dialog of its form, with its value, once its action has succeeded', async () => {
    const { it, box } = await mount(
      '<dialog id="box"><form method="dialog"><async-button id="it" type="submit" value="ok"></async-button></form></dialog>',
    );
    handleErrors(it);
    box.showModal();
    const seen = [];
    for (const action of [fail, () => {}]) {
      it.action = action;
      await click(it);
      await settle();
      seen.push([box.open, box.returnValue]);
    }
    expect(seen).to.eql([
      [true, ''],
      [false, 'ok'],
    ]);
  });

  for (const skin of SKINS) {
    it(`keeps its focus variables under the pointer in ${skin}`, async () => {
      const { it, first } = await mount(
        `<input id="first"><async-button id="it" platform="${skin}" style="--attune-button-focus-color:rgb(1, 2, 3);--attune-button-hover-radius:1px"></async-button>`,
      );
      first.focus();
      await press('Tab');
      await hover(it);
      finishMotion(it);
      expect(styleOf(it, 'button')).to.include({
        color: 'rgb(1, 2, 3)',
        borderTopLeftRadius: '1px',
      });
    });
  }
});

describe('a search @form', () => {
  it('does not submit when a listener of the form prevents Enter', async () => {
    const { form, search } = await mountSearch('', { around: inForm });
    const [submits, events] = [recordSubmits(form), record(search, 'search-submit')];
    form.addEventListener('keydown', (event) => event.key === 'Enter' && event.preventDefault());
    await press('a', 'Enter');
    expect([submits, events]).to.eql([[], []]);
  });

  it('goes back to an earlier text at Undo', async () => {
    const { search } = await mountSearch('history-limit="0"', { items: ['Lima', 'Oslo'] });
    const texts = new Set(['']);
    search.addEventListener('input', () => texts.add(search.value));
    await press('l', 'ArrowDown', 'Enter', 'Control+a', 'Backspace', 'o', 'ArrowDown', 'Enter');
    const earlier = [...texts].filter((text) => text !== 'Oslo');
    // WebKitGTK's test browser has no key for it.
    document.execCommand('undo');
    expect(earlier).to.include(search.value);
  });

  it('closes at a press in a neighbouring frame', async () => {
    const { frame } = await openFrame('<p style="height:400px">Other</p>');
    frame.style.height = '100px';
    const { search } = await mountSearch();
    await click(search);
    await type('lon');
    await click(frame);
    await until(async () => (await clock.tick(0), !search.open));
  });

  it('hides its list while the bar is scrolled out of a box', async () => {
    const { search, element: box } = await mountSearch('', {
      items: ['Lima'],
      around: (it) =>
        `<div style="margin-top:200px;height:90px;overflow:auto">${it}<p style="height:400px"></p></div>`,
    });
    await type('l');
    for (const [top, expected] of [
      [150, false],
      [0, true],
    ]) {
      box.scrollTop = top;
      finishMotion(search);
      await until(() => isShown(part(search, 'list')) === expected);
    }
  });

  for (const skin of SKINS) {
    it(`shows the ends of two long titles in ${skin}`, async () => {
      const start = 'Quarterly report on the regional maintenance of signals and points, ';
      const { search } = await mountSearch(`platform="${skin}" style="width:400px"`, {
        items: ['A1', 'B2'].map((end) => ({ title: start + end, category: 'Reports' })),
      });
      await type('q');
      const isWhole = (it) =>
        it.scrollWidth <= it.clientWidth && it.scrollHeight <= it.clientHeight + 1;
      expect(parts(search, 'title').map(isWhole)).to.eql([true, true]);
    });
  }

  it('is not expanded while no rows show', async () => {
    const { search, input } = await mountSearch();
    await press('ArrowDown');
    expect([search.open, input.ariaExpanded]).to.eql([true, 'false']);
  });

  for (const [shortcut, keys] of [
    ['ctrl+backspace', 'Control+Backspace'],
    ['ctrl+space', 'Control+ '],
  ]) {
    it(`opens at ${shortcut}`, async () => {
      const { search, next } = await mountSearch(`shortcut="${shortcut}"`);
      next.focus();
      await press(keys);
      expect(search.open).to.equal(true);
    });
  }
});
