import '../../src/index.ts';
import { alpha, contrast, hex, overlayOf } from '../support/color.js';
import {
  clock,
  expect,
  finishMotion,
  mount,
  part,
  parts,
  settle,
  styleOf,
} from '../support/page.js';
import { hold, hover, press, release, type } from '../support/user.js';

async function show(skin, scheme = 'light') {
  await hover([700, 5]);
  const page =
    await mount(`<div platform="${skin}" style="color-scheme:${scheme};width:400px"><input id="first">
    <async-button id="button">Save</async-button><async-button id="raised" variant="elevated">Up</async-button>
    <async-button id="off" variant="elevated" disabled>Off</async-button><async-button id="busy" loading></async-button>
    <debounced-input id="input" label="Name"></debounced-input>
    <search-anchor id="search" view="docked"><option>Aa</option><option data-subtitle="x">Ab</option></search-anchor></div>`);
  await settle();
  const look = (element, name) => (finishMotion(element), styleOf(element, name));
  const height = (element, name) => Math.round(part(element, name).getBoundingClientRect().height);
  const open = async () => {
    page.search.focus();
    await type('a');
    await press('ArrowDown');
    return parts(page.search, 'option').map((row) => row.offsetHeight);
  };
  const tab = () => (page.first.focus(), press('Tab'));
  return { ...page, look, height, open, tab };
}

const fontOf = ({ fontFamily, fontSize, fontWeight }) => [
  fontFamily.split(',')[0].replaceAll('"', ''),
  fontSize,
  fontWeight,
];
const isPill = (style, height) => parseFloat(style.borderTopLeftRadius) >= height / 2;

for (const [skin, heights] of Object.entries({
  material: [32, 40, 56],
  cupertino: [34, 44, 52],
  fluent: [24, 32, 40],
})) {
  it(`${skin} has three sizes of button`, async () => {
    const sized = (size) =>
      `<debounced-button platform="${skin}" size="${size}">Go</debounced-button>`;
    const { root } = await mount(['small', 'medium', 'large'].map(sized).join(''));
    expect([...root.children].map(({ offsetHeight }) => offsetHeight)).to.eql(heights);
  });
}

describe('Material', () => {
  it('has its accents and search bar colours', async () => {
    for (const [scheme, accent, bar] of [
      ['light', '#6750a4', '#ece6f0'],
      ['dark', '#d0bcff', '#2b2930'],
    ]) {
      const { button, search, look } = await show('material', scheme);
      expect([
        hex(look(button, 'button').backgroundColor),
        hex(look(search, 'bar').backgroundColor),
      ]).to.eql([accent, bar]);
    }
  });

  it('has its buttons', async () => {
    const { button, raised, off, look, height, tab } = await show('material');
    expect([
      fontOf(look(button, 'button')),
      height(button, 'button'),
      isPill(look(button, 'button'), 40),
    ]).to.eql([['Roboto', '14px', '500'], 40, true]);
    const disabled = look(off, 'button');
    expect([alpha(disabled.color), alpha(disabled.backgroundColor), disabled.boxShadow]).to.eql([
      38,
      12,
      'none',
    ]);
    const resting = look(raised, 'button').boxShadow;
    await hover(raised);
    expect(look(raised, 'button').boxShadow).not.to.equal(resting);
    expect(alpha(overlayOf(look(raised, 'button')))).to.equal(8);
    await hold(raised);
    expect(alpha(overlayOf(look(raised, 'button')))).to.equal(12);
    await release();
    await tab();
    expect(look(button, 'button')).to.include({ outlineWidth: '3px', outlineOffset: '2px' });
  });

  it('has its field, whose label floats', async () => {
    const { input, look, height } = await show('material');
    expect([
      height(input, 'field'),
      look(input, 'field').borderTopLeftRadius,
      look(input, 'input').fontSize,
      look(input, 'label').fontSize,
    ]).to.eql([56, '4px', '16px', '16px']);
    input.focus();
    expect([look(input, 'label').fontSize, look(input, 'outline').borderTopWidth]).to.eql([
      '12px',
      '2px',
    ]);
  });

  it('has its search', async () => {
    const { search, look, height, open } = await show('material');
    expect([
      height(search, 'bar'),
      isPill(look(search, 'bar'), 56),
      await open(),
      look(search, 'bar').borderTopLeftRadius,
      look(search, 'panel').borderBottomLeftRadius,
    ]).to.eql([56, true, [56, 72], '28px', '28px']);
    search.view = 'fullscreen';
    await clock.tick(0);
    finishMotion(search);
    expect(height(search, 'header')).to.equal(72);
  });
});

describe('Cupertino', () => {
  it('has its buttons and spinner', async () => {
    const { button, raised, busy, look, height, tab } = await show('cupertino');
    const rest = look(button, 'button');
    expect([
      rest.fontSize,
      height(button, 'button'),
      isPill(rest, 44),
      rest.fontFamily.includes('Inter'),
    ]).to.eql(['17px', 44, true, true]);
    expect(contrast('#fff', rest.backgroundColor)).to.be.within(4.5, 4.8);
    expect(look(raised, 'button').backdropFilter).to.include('blur');
    expect([
      part(busy, 'indicator').getAttribute('d').match(/m/gi).length,
      styleOf(busy, 'spinner').animationTimingFunction,
    ]).to.eql([8, 'steps(8)']);
    await hold(button);
    expect([
      Number(look(button, 'button').scale) < 1,
      alpha(overlayOf(look(button, 'button'))) > 0,
    ]).to.eql([true, true]);
    await release();
    await tab();
    expect(alpha(look(button, 'button').outlineColor)).to.be.within(50, 90);
  });

  it('has its field and search', async () => {
    const { input, search, look, height, open } = await show('cupertino');
    const [label, field] = ['label', 'field'].map((name) =>
      part(input, name).getBoundingClientRect(),
    );
    expect([
      height(input, 'field'),
      label.top > field.top,
      look(input, 'field').borderTopLeftRadius,
      height(search, 'bar'),
      isPill(look(search, 'bar'), 44),
    ]).to.eql([64, true, '24px', 44, true]);
    expect(look(search, 'bar').backdropFilter).to.equal('blur(16px) saturate(1.8)');
    expect((await open())[0]).to.equal(52);
    search.view = 'fullscreen';
    await clock.tick(0);
    expect([look(search, 'list').borderTopLeftRadius, height(search, 'close')]).to.eql([
      '24px',
      44,
    ]);
  });
});

describe('Fluent', () => {
  it('has its buttons', async () => {
    const { button, look, height, tab } = await show('fluent');
    const fill = () => hex(look(button, 'button').backgroundColor);
    expect([fontOf(look(button, 'button')), look(button, 'button').lineHeight]).to.eql([
      ['Segoe UI', '14px', '600'],
      '20px',
    ]);
    expect([height(button, 'button'), look(button, 'button').borderTopLeftRadius, fill()]).to.eql([
      32,
      '4px',
      '#0f6cbd',
    ]);
    await hover(button);
    expect(fill()).to.equal('#115ea3');
    await hold(button);
    expect(fill()).to.equal('#0c3b5e');
    await release();
    await tab();
    expect([hex(look(button, 'button').outlineColor), look(button, 'button').boxShadow]).to.eql([
      '#000000',
      'rgb(255, 255, 255) 0px 0px 0px 1px',
    ]);
  });

  it('has its dark accents', async () => {
    const { button, input, look } = await show('fluent', 'dark');
    const underline = getComputedStyle(part(input, 'field'), '::after');
    expect([
      hex(look(button, 'button').backgroundColor),
      hex(underline.borderBottomColor),
      underline.borderBottomWidth,
    ]).to.eql(['#115ea3', '#479ef5', '2px']);
  });

  it('has its field and search', async () => {
    const { input, search, look, height, open } = await show('fluent');
    const field = look(input, 'field');
    expect([
      height(input, 'field'),
      field.borderTopLeftRadius,
      hex(field.borderTopColor),
      hex(field.borderBottomColor),
    ]).to.eql([32, '4px', '#d1d1d1', '#616161']);
    expect([
      height(search, 'bar'),
      (await open())[0],
      look(search, 'option').borderTopLeftRadius,
    ]).to.eql([32, 32, '4px']);
    expect(look(search, 'panel').boxShadow).to.equal(
      'rgba(0, 0, 0, 0.12) 0px 0px 2px 0px, rgba(0, 0, 0, 0.14) 0px 8px 16px 0px',
    );
    expect(hex(getComputedStyle(part(search, 'active'), '::before').backgroundColor)).to.equal(
      '#0f6cbd',
    );
  });
});
