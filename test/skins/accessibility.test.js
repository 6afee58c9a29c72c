import 'axe-core/axe.min.js';
import { showConfirm, showToast } from '../../src/index.ts';
import { fail, handleErrors, never } from '../support/actions.js';
import { contrastInPlace } from '../support/color.js';
import { fileOf, holdUploads, pick } from '../support/files.js';
import {
  clock,
  expect,
  finishMotion,
  hasFocus,
  is,
  mount,
  part,
  parts,
  until,
  rest,
  settle,
  SKINS,
} from '../support/page.js';
import { CITIES } from '../support/search.js';
import { clearOverlays, confirmAtRest, toastsAtRest } from '../support/overlays.js';
import { hover, press } from '../support/user.js';

const { axe } = window;
/** A scheme changes colours alone, and axe is slow, so one engine checks the second. */
const IS_CHROMIUM = navigator.userAgent.includes('Chrome');
const SCHEMES = IS_CHROMIUM ? ['light', 'dark'] : ['light'];
const VARIANTS = ['filled', 'tonal', 'elevated', 'outlined', 'text'];

const nameOf = (element) => (element.getRootNode().host ?? element).cloneNode().outerHTML;

async function findings(root) {
  await clock.tick(600);
  for (const element of root.querySelectorAll('*')) if (element.shadowRoot) finishMotion(element);
  // With no skin, the colours of buttons are the browser's own.
  const rules = {
    'color-contrast': { enabled: !root.matches('[platform=none], :has([platform=none])') },
  };
  // The markup is the same in every engine and scheme, so its rules run in one of each.
  const checksMarkup = IS_CHROMIUM && getComputedStyle(root).colorScheme !== 'dark';
  const chosen = checksMarkup ? { rules } : { runOnly: ['color-contrast'] };
  const { violations, incomplete } = await axe.run(root, { ...chosen, elementRef: true });
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, any }) => `${id} ${target.flat().join(' ')} ${any[0]?.message ?? ''}`),
  );
  if (!rules['color-contrast'].enabled) return found;
  // axe cannot judge text on a gradient, which every button's overlay is, and it skips icons.
  const undecided = incomplete.find(({ id }) => id === 'color-contrast')?.nodes ?? [];
  const buttons = [...root.querySelectorAll('async-button, debounced-button')]
    .filter((button) => !is(button, 'disabled'))
    .map((button) => part(button, 'button'));
  const weak = [...undecided.map(({ element }) => element), ...buttons]
    .filter((element) => !element.getRootNode().host?.disabled)
    .map((element) => [element, contrastInPlace(element)])
    .filter(([, ratio]) => ratio < 4.5)
    .map(([element, ratio]) => `contrast ${ratio.toFixed(2)} in ${nameOf(element)}`);
  return [...found, ...new Set(weak)];
}

const scope = (skin, scheme, markup) =>
  mount(
    `<main platform="${skin}" style="color-scheme:${scheme};background:light-dark(#fff,#121212);color:CanvasText;min-height:95vh">${markup}</main>`,
  );

for (const [state, variable, action] of [
  ['ready', 'accent', undefined],
  ['success', 'success', () => {}],
  ['error', 'error', fail],
]) {
  it(`the check finds white on white in a button that shows ${state}`, async () => {
    const { root, button } = await scope(
      'material',
      'light',
      `<style>:state(${state})::part(button) { color: #fff }</style>
      <async-button id="button" style="--attune-${variable}:#fff">Save</async-button>`,
    );
    handleErrors(root);
    if (action) await Object.assign(button, { action }).run();
    expect((await findings(root)).join()).to.include('contrast 1.0');
  });
}

for (const skin of [...SKINS, 'none']) {
  // With no skin there are no colours of ours to check.
  for (const scheme of skin === 'none' ? ['light'] : SCHEMES) {
    describe(`axe finds nothing in ${skin} ${scheme}${skin === 'none' ? ' @chromium' : ''}`, () => {
      beforeEach(() => hover([790, 1]));
      afterEach(clearOverlays);

      it('buttons in each variant and state', async () => {
        const each = (attributes) =>
          VARIANTS.map(
            (it) => `<async-button variant="${it}" ${attributes}>Save</async-button>`,
          ).join(' ');
        const { root, reason } = await scope(
          skin,
          scheme,
          `${['', 'tone="danger"', 'loading loading-label="Saving"', 'disabled', 'loading', 'class="success"', 'class="error"', 'class="aborted"', 'class="progress" abortable'].map(each).join(' ')}
          <debounced-button aria-label="Add"><svg slot="icon"></svg></debounced-button><debounced-button id="reason" disabled disabled-reason="Why">No</debounced-button>`,
        );
        const actions = {
          success: () => {},
          error: fail,
          aborted: never,
          progress: ({ progress }) => (progress(0.5), never()),
        };
        handleErrors(root);
        for (const button of root.querySelectorAll('[class]')) {
          button.action = actions[button.className];
          button.run();
          if (button.className === 'aborted') button.abort();
        }
        reason.focus();
        await press('Enter');
        expect(await findings(root)).to.eql([]);
        for (const state of ['loading', 'success', 'error', 'aborted']) {
          expect(root.querySelectorAll(`:state(showing-${state})`), state).to.have.length.above(4);
        }
      });

      it('fields in each state', async () => {
        const { root, checking, failed, bad, good } = await scope(
          skin,
          scheme,
          `<debounced-input label="Plain" hint="Hint" placeholder="Text"></debounced-input>
          <debounced-input aria-label="Secret" type="password" value="a" clearable maxlength="9"></debounced-input>
          <label>Notes <debounced-input multiline></debounced-input></label><debounced-input label="Off" hint="Why" disabled></debounced-input>
          ${['checking', 'failed', 'bad', 'good'].map((id) => `<debounced-input id="${id}" label="${id}" required></debounced-input>`).join('')}`,
        );
        Object.assign(checking, { value: 'a', validator: never });
        Object.assign(failed, { value: 'a', validator: fail });
        for (const field of [checking, failed, bad]) field.validate();
        good.focus();
        await press('a');
        expect(await findings(root)).to.eql([]);
      });

      it('wrapped fields and buttons', async () => {
        const { root } = await scope(
          skin,
          scheme,
          `<debounced-input label="Name" hint="Hint"><input value="Ada"></debounced-input>
          <debounced-input error="No"><label for="notes">Notes</label><textarea id="notes">a</textarea></debounced-input>
          <search-anchor label="City" error="No"></search-anchor>
          <async-button><button>Save</button></async-button><async-button loading><button>Save</button></async-button>
          <debounced-button variant="text"><button disabled>Like</button></debounced-button>`,
        );
        expect(await findings(root)).to.eql([]);
      });

      it('small controls in each state', async () => {
        const options =
          '<option selected>Day</option><option>Week</option><option disabled>Year</option>';
        const each = (attributes) => `
          <async-switch ${attributes}>Email <a href="#">me</a></async-switch>
          <async-checkbox label="Agree" ${attributes}></async-checkbox>
          <async-choice label="Span" ${attributes}>${options}</async-choice>
          <async-choice aria-label="Span" variant="segmented" ${attributes}>${options}</async-choice>
          <debounced-slider label="Volume" ${attributes}></debounced-slider>`;
        const { root } = await scope(
          skin,
          scheme,
          `${['hint="Hint"', 'checked', 'indeterminate error="No"', 'disabled checked', 'class="saving"'].map(each).join('')}
          <async-switch label="Wrapped"><input type="checkbox"></async-switch>
          <async-checkbox><label><input type="checkbox" checked> Wrapped</label></async-checkbox>
          <async-choice label="Wrapped"><label><input type="radio" name="r" checked> One</label><label><input type="radio" name="r"> Two</label></async-choice>
          <debounced-slider label="Wrapped"><input type="range"></debounced-slider>
          <async-progress label="Upload" value="0.4"></async-progress><async-progress variant="ring"></async-progress>`,
        );
        for (const control of root.querySelectorAll('.saving')) {
          control.action = never;
          control.focus();
          await press('checked' in control ? ' ' : 'ArrowDown');
        }
        expect(await findings(root)).to.eql([]);
        expect(root.querySelectorAll(':state(showing-loading)')).to.have.length(5);
      });

      it('async-fieldset, bare, wrapped, refused and disabled', async () => {
        const fields = `<debounced-input label="Name" value="Ada" hint="Hint"></debounced-input>
          <debounced-input label="Day" type="date" error="No"></debounced-input>
          <search-select label="Size"><option selected>S</option></search-select><async-switch>On</async-switch>`;
        const { root } = await scope(
          skin,
          scheme,
          `<async-fieldset label="Bare" hint="Hint">${fields}</async-fieldset>
          <async-fieldset error="No"><fieldset><legend>Wrapped</legend>${fields}</fieldset></async-fieldset>
          <async-fieldset label="Off" disabled><async-switch>On</async-switch></async-fieldset>`,
        );
        expect(await findings(root)).to.eql([]);
      });

      it('async-dialog, with a form, and after a failed fetch', async () => {
        const { root, dialog } = await scope(
          skin,
          scheme,
          `<async-dialog id="dialog" label="Edit" open><debounced-input label="Name" hint="Hint"></debounced-input></async-dialog>`,
        );
        expect(await findings(root)).to.eql([]);
        dialog.src = '//elsewhere.invalid/';
        await until(() => part(dialog, 'retry'));
        expect(await findings(root)).to.eql([]);
      });

      it('async-upload, with rows in each state', async () => {
        const { root, direct, refusing } = await scope(
          skin,
          scheme,
          `<async-upload id="direct" label="Files" hint="Hint" multiple></async-upload>
          <async-upload id="refusing" accept=".txt" multiple error="No"><label for="f">Files</label><input id="f" type="file"></async-upload>
          <async-upload label="Off" disabled></async-upload>`,
        );
        const calls = holdUploads(direct);
        await pick(direct, ...'abcdefg'.split('').map((it) => fileOf(it)));
        await pick(refusing, fileOf('a.txt'), fileOf('a.exe'));
        calls[0].resolve('1');
        calls[1].reject(new Error('No'));
        calls[2].progress(0.5);
        await clock.tickAsync(0);
        parts(direct, 'cancel').at(-1).click();
        expect(await findings(root)).to.eql([]);
        expect(
          new Set(parts(root.querySelector('async-upload'), 'file').map((it) => it.part[1])).size,
        ).to.equal(4);
      });

      it('a form with errors, and each status', async () => {
        const form = '<async-form><form><label>Age <input name="age"></label></form></async-form>';
        const { root } = await scope(skin, scheme, form.repeat(4));
        const forms = [...root.querySelectorAll('async-form')];
        handleErrors(root);
        for (const [i, action] of [never, fail, () => {}].entries()) {
          Object.assign(forms[i], { action }).form.requestSubmit();
        }
        forms[3].setErrors({ age: 'Too low', base: 'Closed' });
        await clock.tickAsync(0);
        expect(await findings(root)).to.eql([]);
      });

      it('attune-toast and attune-confirm, in each tone', async () => {
        const { element: anchor } = await scope(skin, scheme, '');
        for (const tone of ['neutral', 'success', 'danger']) {
          showToast({ message: 'Deleted', action: 'Undo', duration: Infinity, tone, anchor });
          expect(await findings((await toastsAtRest())[0]), tone).to.eql([]);
          await clearOverlays();
          if (tone === 'success') continue;
          const action = () => Promise.reject('It is locked');
          showConfirm({ title: 'Delete?', message: 'For good.', tone, action, anchor });
          const dialog = await confirmAtRest();
          await part(dialog, 'confirm').run();
          await settle();
          finishMotion(part(dialog, 'confirm'));
          expect(await findings(dialog), tone).to.eql([]);
          await clearOverlays();
        }
      });

      it('selects, closed and open', async () => {
        const options = `<option selected>Lima</option><optgroup label="Asia"><option data-subtitle="Japan">Osaka</option><option disabled>Seoul</option></optgroup>`;
        const { root, single, tags } = await scope(
          skin,
          scheme,
          `<search-select id="single" label="City" hint="Hint" view="docked" clearable>${options}</search-select>
          <search-select id="tags" label="Tags" error="No" view="fullscreen" creatable><select multiple>${options}</select></search-select>
          <search-select aria-label="Off" disabled multiple>${options}</search-select>`,
        );
        expect(await findings(root), 'closed').to.eql([]);
        for (const [select, key] of [
          [single, 'ArrowDown'],
          [tags, 'o'],
        ]) {
          select.show();
          await press(key);
          await settle();
          expect(await findings(root), select.id).to.eql([]);
          await press('Escape');
          await rest(select);
        }
      });

      for (const [view, child] of [
        ['docked', ''],
        ['inline', ''],
        ['fullscreen', ''],
        ['docked', '<input>'],
      ]) {
        it(`the ${view} search${child && ', wrapped,'} in each state`, async () => {
          const { root, search } = await scope(
            skin,
            scheme,
            `<search-anchor id="search" view="${view}" label="City">${child}</search-anchor>`,
          );
          const states = {
            closed: () => (search.items = CITIES),
            start: () => search.show(),
            rows: () => (
              search.history.add('lond'),
              (search.value = 'lon'),
              press('ArrowDown', 'ArrowDown')
            ),
            groups: () => Object.assign(search, { grouped: true, snippetField: 'subtitle' }),
            empty: () => (search.value = 'qqq'),
            loading: () => (search.source = never),
            error: () => (search.source = fail),
          };
          for (const [state, enter] of Object.entries(states)) {
            await enter();
            await settle();
            expect(await findings(root), state).to.eql([]);
          }
        });
      }
    });
  }
}

for (const skin of SKINS) {
  describe(`${skin} by keyboard and in other layouts`, () => {
    const ALL = `<debounced-input id="input" label="A long name for a field" type="password" hint="A hint" maxlength="9" value="a" clearable></debounced-input>
      <async-button id="button">A rather long label for a button</async-button><search-anchor id="search" view="inline" value="lon"></search-anchor>`;

    it('shows the focus at each Tab stop @focus', async () => {
      const { first, input, button, search } = await scope(
        skin,
        'light',
        `<input id="first">${ALL}`,
      );
      const looks = (element) => {
        finishMotion(element);
        return [...element.shadowRoot.querySelectorAll('[part]')]
          .flatMap((node) => [getComputedStyle(node), getComputedStyle(node, '::after')])
          .map((style) => [
            style.outlineStyle === 'none' || style.outlineWidth,
            style.borderTopWidth,
            style.clipPath,
          ])
          .join();
      };
      first.focus();
      for (const [element, name] of [
        [input, 'input'],
        [input, 'reveal'],
        [button, 'button'],
        [search, 'input'],
      ]) {
        const before = looks(element);
        await press('Tab');
        expect([hasFocus(part(element, name)), looks(element) !== before], name).to.eql([
          true,
          true,
        ]);
      }
    });

    it('mirrors for right-to-left', async () => {
      const { input, search } = await scope(skin, 'light', `<div dir="rtl">${ALL}</div>`);
      const left = (element, name) => part(element, name).getBoundingClientRect().left;
      expect([
        left(input, 'reveal') < left(input, 'input'),
        left(search, 'glyph-search') > left(search, 'input'),
      ]).to.eql([true, true]);
      Object.assign(search, { view: 'fullscreen', open: true });
      await settle();
      finishMotion(search);
      expect(left(search, 'close') > left(search, 'bar')).to.equal(skin !== 'cupertino');
    });

    it('fits small controls and chips into 320 px with 200 % text', async () => {
      const options =
        '<option selected>Every single day</option><option selected>Weekly</option><option>Never</option>';
      const { box, sheet, toggle } = await scope(
        skin,
        'light',
        `<style id="sheet"></style><div id="box" style="width:320px;padding:24px">
        <async-switch id="toggle">Send me a digest by email</async-switch><async-checkbox>I accept the terms</async-checkbox>
        <async-choice label="Digest">${options}</async-choice><async-choice variant="segmented">${options}</async-choice>
        <debounced-slider label="Volume of notifications"></debounced-slider><async-progress label="Upload"></async-progress>
        <search-select label="Digest" multiple clearable>${options}</search-select></div>`,
      );
      const width = part(toggle, 'rail').offsetWidth;
      sheet.textContent = 'html { font-size: 200% }';
      await until(() => box.querySelector(':state(crowded)'));
      expect([part(toggle, 'rail').offsetWidth, box.scrollWidth]).to.eql([width * 2, 368]);
    });

    it('doubles with 200 % text, and still fits 320 px', async () => {
      const { box, input, search, sheet } = await scope(
        skin,
        'light',
        `<style id="sheet"></style><div id="box" style="width:320px">${ALL}</div>`,
      );
      const height = part(input, 'field').offsetHeight;
      Object.assign(search, { items: CITIES, open: true });
      sheet.textContent = 'html { font-size: 200% }';
      await settle();
      expect(part(input, 'field').offsetHeight).to.be.closeTo(height * 2, 2);
      expect([
        box.scrollWidth,
        part(search, 'list').scrollWidth <= 320,
        part(input, 'input').offsetWidth > 80,
      ]).to.eql([320, true, true]);
    });
  });
}
