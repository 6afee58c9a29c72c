// Our elements around markup as servers write it.
import '../../../src/index.ts';
import {
  clock,
  expect,
  hasFocus,
  is,
  mount,
  part,
  recordSubmits,
  settle,
  SKINS,
  takeWarnings,
} from '../../support/page.js';
import { seenTexts } from '../../support/seen-text.js';
import { click, press, type } from '../../support/user.js';

const textsIn = (root) => seenTexts(root).map(({ text }) => text);
const sizeOf = (element) => [element.offsetWidth, element.offsetHeight];
const refused = (html) => `<div class="field_with_errors">${html}</div>`;
const LABEL = '<label for="native">Name</label>';
const PAGE_STYLES =
  '<style>.field_with_errors { display: table; padding: 9px } label { display: block; margin: 9px }</style>';

describe('a control inside other elements', () => {
  for (const [tag, control, keys, posted] of [
    ['debounced-input', '<input id="native" name="q">', ['x'], 'q=x'],
    ['debounced-input', '<textarea id="native" name="q"></textarea>', ['x'], 'q=x'],
    ['search-anchor view="docked"', '<input id="native" name="q">', ['x'], 'q=x'],
    [
      'search-select',
      '<select id="native" name="q"><option>a</option><option>b</option></select>',
      ['ArrowDown', 'Enter'],
      'q=b',
    ],
    ['async-checkbox', '<input id="native" type="checkbox" name="q">', [], 'q=on'],
    ['debounced-slider', '<input id="native" type="range" name="q">', ['End'], 'q=100'],
  ]) {
    const around = (content, skin) =>
      `<${tag} platform="${skin}">${content}</${tag.split(' ')[0]}>`;

    it(`is the control of <${tag}>, and marked invalid by Rails: ${control}`, async () => {
      const { element: form } = await mount(
        `<form>${around(refused(LABEL) + refused(control), 'fluent')}</form>`,
      );
      const field = form.firstElementChild;
      expect([is(field, 'wrapped'), is(field, 'user-invalid')]).to.eql([true, true]);
      expect((field.shadowRoot.querySelector('input') ?? form.q).ariaInvalid).to.equal('true');
      await click(part(field, 'field') ?? part(field, 'bar') ?? part(field, 'row'));
      await press(...keys);
      expect(`${new URLSearchParams(new FormData(form))}`).to.equal(posted);
    });

    for (const skin of SKINS) {
      it(`looks as a child of <${tag}> does in ${skin}: ${control}`, async () => {
        const looks = [];
        for (const content of [
          LABEL + control,
          refused(LABEL) + refused(control),
          `<p>${LABEL}${control}</p>`,
          `<label>Name ${control}</label>`,
        ]) {
          const { element, root } = await mount(around(content, skin) + PAGE_STYLES);
          looks.push([sizeOf(element), textsIn(element)]);
          root.remove();
        }
        for (const look of looks) expect(look).to.eql(looks[0]);
      });
    }
  }

  it('belongs to the nearest of our elements', async () => {
    const { element, inner } = await mount(
      '<debounced-button><async-button id="inner"><button>Go</button></async-button></debounced-button>',
    );
    expect([is(element, 'wrapped'), is(inner, 'wrapped')]).to.eql([false, true]);
  });
});

for (const tag of ['async-button', 'debounced-button']) {
  describe(`<${tag}>`, () => {
    const edgeOf = (element) => {
      const { left, top, height } = part(element, 'button').getBoundingClientRect();
      return [Math.round(left + 6), Math.round(top + height / 2)];
    };

    for (const skin of SKINS) {
      it(`looks the same around a button, an input, a link and Rails’ button_to in ${skin}`, async () => {
        const sizes = [];
        for (const control of [
          '<button>Save</button>',
          '<input type="submit" value="Save">',
          '<a href="#">Save</a>',
          '<form><input type="hidden"><input type="submit" value="Save"></form>',
        ]) {
          const { element } = await mount(`<${tag} platform="${skin}">${control}</${tag}>`);
          const { color, backgroundColor, textDecorationLine } = getComputedStyle(
            element.querySelector('a, button, [value]'),
          );
          sizes.push([
            Math.round(element.offsetWidth / 3),
            element.offsetHeight,
            color,
            backgroundColor,
            textDecorationLine,
          ]);
        }
        for (const size of sizes) expect(size).to.eql(sizes[0]);
      });
    }

    it('submits by an <input>, with its value, from the edge of the box and by Enter', async () => {
      const { element: form } = await mount(
        `<form><input id="text"><${tag}><input type="submit" name="do" value="Save"></${tag}></form>`,
      );
      const submits = recordSubmits(form);
      await click(edgeOf(form.lastElementChild));
      await clock.tickAsync(2000);
      form.text.focus();
      await press('Enter');
      expect(submits).to.eql(['do=Save', 'do=Save']);
    });

    it('follows a link by pointer and by Enter, but not while it is disabled', async () => {
      const { element, link } = await mount(`<${tag}><a id="link" href="#there">Open</a></${tag}>`);
      let follows = 0;
      const count = (event) => {
        if (event.target === link && !event.defaultPrevented) follows++;
        event.preventDefault();
      };
      document.addEventListener('click', count);
      for (const isDisabled of [false, true]) {
        element.disabled = isDisabled;
        await clock.tickAsync(2000);
        await click(edgeOf(element));
        await clock.tickAsync(2000);
        link.focus();
        await press('Enter');
      }
      document.removeEventListener('click', count);
      expect([follows, link.ariaDisabled, element.checkValidity()]).to.eql([2, 'true', true]);
    });
  });
}

it('a file input in <debounced-input> can be used, and a warning names the element for it', async () => {
  const { element, file } = await mount(
    '<debounced-input label="Photo"><input id="file" type="file"></debounced-input>',
  );
  const transfer = new DataTransfer();
  transfer.items.add(new File(['x'], 'a.txt'));
  file.files = transfer.files;
  file.dispatchEvent(new Event('change', { bubbles: true }));
  await settle();
  const { left, top, height } = file.getBoundingClientRect();
  expect([
    file.files.length,
    document.elementFromPoint(left + 20, top + height / 2),
    is(element, 'populated'),
  ]).to.eql([1, file, true]);
  expect(takeWarnings().join()).to.include('<async-upload>');
});

describe('a control that leaves our element', () => {
  for (const [tag, markup] of [
    ['debounced-input', '<input id="native">'],
    ['async-checkbox', '<input id="native" type="checkbox">'],
    ['async-choice', '<input id="native" type="checkbox">'],
    ['search-select', '<select id="native"><option>a</option></select>'],
  ]) {
    it(`<${tag}> is as it was found`, async () => {
      const { root, element, native } = await mount(
        `<${tag} label="Name" required>${markup}</${tag}>`,
      );
      element.setCustomValidity('Wrong');
      await settle();
      root.append(native);
      await settle();
      const prototypes = [...native.children].map(
        (it) => Object.getPrototypeOf(it) === HTMLOptionElement.prototype,
      );
      const patches = Object.getOwnPropertyNames(native).filter((name) => !/^\d/.test(name));
      expect([native.outerHTML, patches, native.validity.valid]).to.eql([markup, [], true]);
      expect(prototypes).not.to.include(false);
    });
  }

  it('keeps another library’s patch, and is heard by the element that it goes to', async () => {
    const { root, first, second } = await mount(
      '<debounced-input id="first"></debounced-input><debounced-input id="second" label="B"></debounced-input>',
    );
    const input = document.createElement('input');
    const patch = { ...Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value') };
    Object.defineProperty(input, 'value', patch);
    for (const parent of [first, second]) {
      parent.append(input);
      await settle();
    }
    input.value = 'a';
    await settle();
    expect([is(second, 'populated'), input.ariaLabel]).to.eql([true, 'B']);
    input.focus();
    await type('b');
    expect([hasFocus(input), first.value]).to.eql([true, '']);
    root.append(input);
    await settle();
    expect(Object.getOwnPropertyDescriptor(input, 'value')).to.eql(patch);
  });
});
