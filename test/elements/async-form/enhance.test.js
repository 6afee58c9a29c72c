import '../../../src/index.ts';
import { aboveForm, holdSaves, mountForm, append } from '../../support/async-form.js';
import { clock, expect, hasFocus, is, mount, part, settle, textOf } from '../../support/page.js';
import { seenTexts } from '../../support/seen-text.js';
import { click, press, type } from '../../support/user.js';

const enhance = (fields, attributes = '') => mountForm(fields, `enhance ${attributes}`);
const wrapperOf = (control) => control.closest('[data-attune-enhanced]');
const tagsIn = (form) =>
  [...form.querySelectorAll('[data-attune-enhanced]')].map((it) => it.localName);
const textsIn = (root) => seenTexts(root).map(({ text }) => text);
const row = (name, more = '') =>
  `<div><label for="${name}">Name:</label>${more}<input id="${name}" name="${name}"></div>`;

describe('enhance', () => {
  it('gives each stock control its element, and only the first button the primary look', async () => {
    const { form } = await enhance(`<input maxlength="5"><textarea></textarea><select></select>
      <input type="checkbox"><input type="checkbox" role="switch"><input type="checkbox" switch>
      <p><label><input type="radio" name="r">a</label><label><input type="radio" name="r">b</label></p>
      <p><input type="checkbox" name="c"> a <input type="checkbox" name="c"> b</p>
      <input type="range"><input type="submit"><button class="btn-danger">Delete</button>
      <input type="file"><input type="color"><input type="hidden"><button type="button">Help</button>`);
    expect(tagsIn(form).join(' ')).to.equal(
      'debounced-input debounced-input search-select async-checkbox async-switch async-switch async-choice async-choice debounced-slider async-button async-button async-upload',
    );
    const buttons = [...form.querySelectorAll('async-button')];
    expect(buttons.map(({ variant, tone }) => `${variant} ${tone}`)).to.eql([
      'filled neutral',
      'outlined danger',
    ]);
    expect(part(form.firstElementChild, 'counter')).to.equal(null);
  });

  it('praises no text that only the server can judge', async () => {
    const { joined } = await enhance('<input id="joined" name="joined" required>');
    await append(joined, 'banana');
    await settle();
    expect([joined.value, is(wrapperOf(joined), 'user-valid')]).to.eql(['banana', false]);
  });

  it('takes the start of a choice and Tab, as the stock select does', async () => {
    const select = (id) =>
      `<select id="${id}" name="${id}"><option></option><option>Junior</option><option>Senior</option></select>`;
    const { ours, stock } = await enhance(
      `${select('ours')}<p data-native>${select('stock')}</p><input>`,
    );
    wrapperOf(ours).focus();
    for (let i = 0; i < 2; i++) {
      await type('Sen');
      await settle();
      await press('Tab');
    }
    expect([ours.value, stock.value]).to.eql(['Senior', 'Senior']);
  });

  it('shows the error of a file below its field, also where Django names the current one', async () => {
    const { cv, form } = await enhance(`<div><label for="cv">CV:</label>
      <ul class="errorlist"><li>Empty</li></ul>Currently: <a href="/a.pdf">a.pdf</a><br>
      Change: <input id="cv" name="cv" type="file"></div>`);
    expect(form.querySelector('ul').getBoundingClientRect().top).to.be.at.least(
      wrapperOf(cv).getBoundingClientRect().bottom,
    );
  });

  for (const [what, markup] of Object.entries({
    'is hidden':
      '<label for="a">A:</label><input id="a" hidden><textarea style="display: none"></textarea>',
    'a style sheet hides': '<style>.trap { display: none }</style><input class="trap">',
    'is off screen or clipped':
      '<input style="position: absolute; left: -9999px"><input style="opacity: 0"><input type="submit" style="position: absolute; clip: rect(0 0 0 0)">',
    'has a radio whose words go on':
      '<input type="radio" name="r"> a <input type="radio" name="r"> b <b>c</b>',
    'is inside data-native':
      '<div data-native><label>A: <input></label></div><select data-native></select>',
    'is a formset’s template': '<label for="a">A:</label><input id="a" name="set-__prefix__-a">',
    'is a component’s own': '<city-picker><input></city-picker><input role="combobox">',
    'has radios in the rows of a table':
      '<table><tr><td><input type="radio" name="r"></td></tr><tr><td><input type="radio" name="r"></td></tr></table>',
    'has prose among its radios':
      '<label><input type="radio" name="r">a</label><p>or else</p><label><input type="radio" name="r">b</label>',
    'shares a label or a Bootstrap group':
      '<label>From <input> to <input></label><div class="input-group"><input><button>Go</button></div>',
  })) {
    it(`leaves what ${what} as it is`, async () => {
      const { element, form } = await mountForm(markup);
      const stock = form.innerHTML;
      element.enhance = true;
      await settle();
      expect([is(element, 'enhanced'), form.innerHTML]).to.eql([true, stock]);
    });
  }

  it('leaves what is wrapped already, with its texts', async () => {
    const { form } = await enhance(
      '<div><debounced-input label="A"><input name="a"></debounced-input><p class="helptext">Help</p></div><input name="b">',
    );
    expect([tagsIn(form), textsIn(form)]).to.eql([['debounced-input'], ['A', 'Help']]);
    expect(wrapperOf(form.b).hint).to.equal('');
  });

  it('passes on data-attune-* as it changes, but no handler', async () => {
    const { a } = await enhance(
      '<input id="a" data-attune-delay="5" data-attune-clearable data-attune-onclick="x()">',
    );
    const wrapper = wrapperOf(a);
    expect([wrapper.delay, wrapper.clearable, wrapper.onclick]).to.eql([5, true, null]);
    a.removeAttribute('data-attune-clearable');
    await settle();
    expect([wrapperOf(a), wrapper.clearable]).to.eql([wrapper, false]);
  });

  it('keeps a text with a link where it is, markup as text, and a shared or unseen note alone', async () => {
    const { form, a, b } =
      await enhance(`<style>.later { display: none }</style><p id="both">For both</p>
      <div><label for="a">&lt;b&gt;:</label><input id="a" aria-describedby="both"><p class="helptext">See <a href="#">this</a></p></div>
      <div><label for="b">Pass <a href="#">Forgot?</a>:</label><input id="b" aria-describedby="both hint later">
        <small id="hint"><ul><li>Long</li><li>Rare</li></ul></small><small id="later" class="later">Not yet</small></div>`);
    expect(textsIn(form)).to.eql([
      'For both',
      '<b>',
      'See',
      'this',
      'Pass',
      'Forgot?',
      ':',
      'Long. Rare',
    ]);
    expect([wrapperOf(a).hint, wrapperOf(b).label]).to.eql(['', '']);
  });

  it('takes the text of a label that is around its control', async () => {
    const { form, a } = await enhance(
      '<label>Name: <input id="a"></label><label>Size: <select><option>S</option></select></label>',
    );
    expect(textsIn(form)).to.eql(['Name', 'Size']);
    await click(part(wrapperOf(a), 'field'));
    await type('x');
    expect(a.value).to.equal('x');
  });

  it('drops an error at an edit for good, until the server writes one anew', async () => {
    const error = '<ul class="errorlist"><li>Taken</li></ul>';
    const { form, a } = await enhance(
      row('a', error).replace('<input', '<input aria-invalid="true"'),
    );
    await append(a, 'x');
    form.append(document.createElement('input'));
    await settle();
    expect([textsIn(form), is(wrapperOf(a), 'user-invalid')]).to.eql([['Name'], false]);
    form.querySelector('ul').outerHTML = error;
    await settle();
    expect(textsIn(form)).to.eql(['Name', 'Taken']);
  });

  it('shows errors about no field in the form’s own box, and those of a row by their row', async () => {
    const list = (text) => `<ul class="errorlist nonfield"><li>${text}</li></ul>`;
    const { element, form } = await enhance(list('Closed') + row('a') + list('Twice') + row('b'));
    expect([aboveForm(element), textsIn(form)]).to.eql([['Closed'], ['Name', 'Twice', 'Name']]);
  });

  it('shows Bootstrap’s feedback once a script has validated the form', async () => {
    const { form } = await enhance(
      '<style>.invalid-feedback { display: none }</style><div><input required><div class="invalid-feedback">Say</div></div>',
    );
    expect(textsIn(form)).to.eql([]);
    form.classList.add('was-validated');
    await settle();
    expect(textsIn(form)).to.eql(['Say']);
  });

  it('enhances a row once, whether it is copied from a template or from an enhanced row', async () => {
    const { form, template } = await enhance(
      `${row('set-0-a')}<div id="template" hidden>${row('set-__prefix__-a')}</div>`,
    );
    template.insertAdjacentHTML('beforebegin', template.innerHTML.replaceAll('__prefix__', '1'));
    template.insertAdjacentHTML(
      'beforebegin',
      form.firstElementChild.outerHTML.replaceAll('-0-', '-2-'),
    );
    await settle();
    expect([tagsIn(form).length, textsIn(form)]).to.eql([3, ['Name', 'Name', 'Name']]);
    await append(form.elements['set-2-a'], 'x');
    expect(`${new URLSearchParams(new FormData(form))}`).to.equal(
      'set-0-a=&set-1-a=&set-2-a=x&set-__prefix__-a=',
    );
  });

  it('follows what scripts do: a new label, a hidden control, a message put beside it, its removal', async () => {
    const { form, a } = await enhance(row('a'));
    const shows = async (...texts) => {
      await settle();
      expect(textsIn(form)).to.eql(texts);
    };
    form.querySelector('label').textContent = 'Title';
    await shows('Title');
    a.insertAdjacentHTML('afterend', '<em>Check this</em>');
    await shows('Title', 'Check this');
    a.hidden = true;
    await shows('Title', 'Check this');
    expect([tagsIn(form), a.checkVisibility()]).to.eql([[], false]);
    a.hidden = false;
    await settle();
    a.remove();
    await settle();
    expect(tagsIn(form)).to.eql([]);
  });

  for (const control of ['<input id="a" name="a">', '<textarea id="a" name="a"></textarea>']) {
    it(`keeps the text, the focus and the caret as it comes and goes, and is no edit: ${control}`, async () => {
      const { element, a } = await mountForm(control, 'autosave');
      const saves = holdSaves(element);
      await append(a, 'ad');
      await press('ArrowLeft');
      for (const key of 'bc') {
        element.enhance = !element.enhance;
        await clock.tickAsync(0);
        await type(key);
      }
      await settle();
      saves[0].resolve();
      await settle();
      element.enhance = true;
      await settle();
      expect([hasFocus(a), a.selectionStart, saves.map(({ data }) => data)]).to.eql([
        true,
        3,
        ['a=abcd'],
      ]);
    });
  }

  it('keeps the focus of a select and of a radio', async () => {
    const { element, form, s, r } = await mountForm(
      '<select id="s"></select><label><input type="radio" name="r" id="r">a</label><label><input type="radio" name="r">b</label>',
    );
    for (const [control, holder] of [
      [s, 'search-select'],
      [r, '#r'],
    ]) {
      control.focus();
      element.enhance = true;
      await settle();
      expect(hasFocus(form.querySelector(holder))).to.equal(true);
      element.enhance = false;
      await settle();
      expect(hasFocus(control)).to.equal(true);
    }
  });

  it('keeps the order of Tab that tabindex gives, and lets it past a select', async () => {
    const { form } =
      await enhance(`<input name="a" tabindex="1"><select name="d" tabindex="0"></select>
      <select name="no" tabindex="-1"></select><input name="c" tabindex="3"><select name="b" tabindex="2"></select><input name="e">`);
    const visited = [];
    form.a.focus();
    for (let i = 0; i < 4; i++) {
      await press('Tab');
      const { activeElement: active } = document;
      visited.push((active.querySelector('select') ?? active).name);
    }
    expect(visited.join('')).to.equal('bcde');
  });

  it('lets a class of the page’s hide a control, and bring it back', async () => {
    const { form, a } = await enhance(
      `<style>.gone, .off .x { display: none }</style>${row('a')}<button class="x">Go</button>`,
    );
    for (const isHidden of [true, false]) {
      a.classList.toggle('gone', isHidden);
      form.classList.toggle('off', isHidden);
      await settle();
      expect([tagsIn(form).length, a.checkVisibility()]).to.eql([isHidden ? 0 : 2, !isHidden]);
    }
  });

  for (const [what, markup, texts] of [
    [
      'that are hidden',
      row(
        'a',
        '<style>.later { display: none }</style><div hidden><ul class="errorlist"><li>No</li></ul></div><p class="form-text later">No</p>',
      ),
      ['a Name'],
    ],
    [
      'that the parser has moved out of as_p',
      '<p><label for="a">A</label><input id="a" name="a"><span class="helptext"><ul><li>Long</li></ul></span></p><p><input name="b"><ul class="errorlist"><li>Bad</li></ul></p><p><input name="c"></p>',
      ['a A', 'a Long', 'b Bad'],
    ],
    [
      'of Devise and simple_form',
      '<div><label for="a">A</label><em>Six at least</em><br><input id="a" name="a"><span class="error">Short</span></div>',
      ['a A', 'a Short', 'a Six at least'],
    ],
    [
      'of a group of one',
      '<fieldset><legend>Groups:</legend><div><div><label><input type="checkbox" name="g" id="id_g_0"> Staff</label></div></div></fieldset>',
      ['g Groups', 'g Staff'],
    ],
    [
      'of Rails by whole words',
      '<div id="error_explanation"><ul><li>Users are few</li><li>User is gone</li></ul></div><div class="field_with_errors"><input name="user"></div>',
      ['user User is gone'],
    ],
    [
      'of Bootstrap’s that praise',
      '<div class="was-validated"><input name="a" required><p class="valid-feedback">No</p></div><div><input name="b" class="is-valid"><p class="valid-feedback">Yes</p></div>',
      ['Yes'],
    ],
    [
      'beside a prefix',
      '<label for="a">A</label><div class="input-group"><b class="input-group-text" id="unit">$</b><input id="a" name="a" aria-describedby="unit"></div>',
      ['a A', 'a $'],
    ],
  ]) {
    it(`places texts ${what}`, async () => {
      const { form } = await enhance(markup);
      expect(seenTexts(form).map(({ owner = '', text }) => `${owner} ${text}`.trim())).to.eql(
        texts,
      );
    });
  }

  it('puts errors in JSON on its elements', async () => {
    const { element, a } = await enhance(row('a'));
    element.setErrors({ a: 'is taken' });
    await settle();
    expect([textOf(part(wrapperOf(a), 'error')), hasFocus(a)]).to.eql(['is taken', true]);
  });

  it('takes a form that comes later', async () => {
    const { element } = await mount('<async-form enhance></async-form>');
    element.innerHTML = `<form>${row('a')}</form>`;
    await settle();
    expect(tagsIn(element)).to.eql(['debounced-input']);
  });
});
