// A wrapped control has to look as a bare one does, whatever the page's styles make of it.
import '../../src/index.ts';
import { paint } from '../support/color.js';
import { controlOf, expect, finishMotion, mount, part, SKINS } from '../support/page.js';
import { hover, press } from '../support/user.js';

const bootstrap = await (await fetch('/node_modules/bootstrap/dist/css/bootstrap.css')).text();
const tailwind = await (await fetch('/node_modules/tailwindcss/preflight.css')).text();
const SPOILER = `${tailwind} ${bootstrap} input, textarea, button, label { color: red !important; padding: 9px !important }`;

const field = (attributes, own) => [
  `<debounced-input label="Name" ${attributes} ${own}></debounced-input>`,
  `<debounced-input label="Name" ${attributes}><input class="form-control" ${own}></debounced-input>`,
];
const button = (attributes, own = '') => [
  `<async-button ${attributes} ${own}>Save</async-button>`,
  `<async-button ${attributes}><button class="btn btn-primary" ${own}>Save</button></async-button>`,
];

const PAIRS = [
  field('', 'placeholder="Text"'),
  field('hint="Hint" clearable', 'value="Ada" maxlength="9"'),
  field('error="No"', 'type="password" value="a"'),
  field('', 'type="date"'),
  field('', 'type="search" value="a"'),
  field('', 'disabled value="a"'),
  [
    '<debounced-input label="Name" multiline rows="4"></debounced-input>',
    '<debounced-input><label class="form-label">Name</label><textarea class="form-control" rows="4"></textarea></debounced-input>',
  ],
  [
    '<search-anchor label="City" error="No"></search-anchor>',
    '<search-anchor label="City" error="No"><input type="search" class="form-control"></search-anchor>',
  ],
  button(''),
  button('variant="outlined" size="large"'),
  button('style="width:200px"'),
  button('abortable'),
  button('', 'disabled'),
];

const STYLES = ['color', 'fontSize', 'fontFamily', 'fontWeight', 'letterSpacing'];
const BOX_STYLES = ['backgroundColor', 'borderTop', 'outline', 'boxShadow'];

function lookOf(element) {
  finishMotion(element);
  const origin = element.getBoundingClientRect();
  const describe = (node, styles) => {
    const { x, y, width, height } = node.getBoundingClientRect();
    const box = [x - origin.x, y - origin.y, width, height].map(Math.round);
    const style = getComputedStyle(node);
    return `${width && box} ${styles.map((name) => style[name])}`.replace(
      /\S+ none \S+px/g,
      'none',
    );
  };
  const native = controlOf(element);
  const look = { size: [origin.width, origin.height].map(Math.round) };
  for (const node of element.shadowRoot.querySelectorAll('[part]:not([part~=input])')) {
    // A label is a line of text when bare, and holds the page's button when wrapped.
    if (node.matches('[part~=button] > [part=label]')) continue;
    look[node.part[0]] = describe(node, [...STYLES, ...BOX_STYLES]);
  }
  if (part(element, 'button')) {
    look.label = STYLES.map((name) => getComputedStyle(native)[name]);
  } else {
    look.input = describe(native, [...STYLES, 'padding', 'caretColor', 'backgroundColor']);
    look.placeholder = native.placeholder && paint(getComputedStyle(native, '::placeholder').color);
  }
  return look;
}

for (const skin of SKINS) {
  it(`${skin} looks the same wrapped, under Bootstrap and Tailwind's reset, at rest and with the focus`, async () => {
    await hover([790, 1]);
    const { start, sheet, scope } = await mount(
      `<style id="sheet"></style><input id="start"><div id="scope" platform="${skin}" style="width:300px"></div>`,
    );
    sheet.textContent = SPOILER;
    for (const pair of PAIRS) {
      const looks = [];
      for (const markup of pair) {
        scope.innerHTML = markup;
        const element = scope.firstChild;
        start.focus();
        await element.updateComplete;
        const atRest = lookOf(element);
        await press('Tab');
        looks.push({ atRest, focused: lookOf(element) });
      }
      expect(looks[1], pair[1]).to.eql(looks[0]);
    }
  });
}

it('with no skin, the page’s styles hold', async () => {
  const { root } = await mount(
    `<div platform="none"><style>.own { color: rgb(1, 2, 3) }</style><debounced-input><input class="own"></debounced-input><async-button><button class="own">Go</button></async-button></div>`,
  );
  expect([...root.querySelectorAll('.own')].map((it) => getComputedStyle(it).color)).to.eql(
    Array(2).fill('rgb(1, 2, 3)'),
  );
});
