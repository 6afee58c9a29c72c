// Writes dist/placeholders.css: each skin's figures, read from its sheets, after the rules that use them.
import { readFileSync, writeFileSync } from 'node:fs';
import { minifyCss } from './sheets.js';
import { readSheets } from './skin-css.js';

const SELECTORS = {
  material: ":root, [platform='material' i], [platform='android' i]",
  cupertino: "[platform='cupertino' i], [platform='ios' i], [platform='macos' i]",
  fluent: "[platform='fluent' i], [platform='windows' i]",
};
const SIZES = { small: ":host([size='small'])", medium: ':host', large: ":host([size='large'])" };
const SEGMENTED = ':host(:state(segmented))';
const TOUCH = '@media (pointer: coarse)';

const part = (name) => `[part~='${name}']`;
const lengthsIn = (value) => value?.match(/-?[\d.]+(rem|px)?/g) ?? [];

/** Lengths that are not there count as none. */
function sum(...lengths) {
  const given = lengths.filter(Boolean);
  const unit = given.every((it) => it.endsWith('px')) ? 'px' : 'rem';
  const amounts = given.map(
    (it) => parseFloat(it) / (unit === 'rem' && it.endsWith('px') ? 16 : 1),
  );
  return amounts.reduce((total, amount) => total + amount, 0) + unit;
}

function buttonFigures(skin) {
  const read = readSheets(skin, 'async-button');
  const button = part('button');
  const textSize = (host) =>
    read('font-size', `${host} ${button}`) ?? lengthsIn(read('--_body', host))[0];
  const sizes = Object.entries(SIZES).flatMap(([size, host]) => [
    [size, read('--_size', host)],
    [
      `${size}-text`,
      (size === 'medium' ? undefined : textSize(host)) ??
        read('font-size', button) ??
        textSize(':host'),
    ],
    [`${size}-padding`, read('--_padding', host)],
  ]);
  return {
    font: /--attune-font, (.*), system-ui/.exec(read('--_font', ':host'))[1],
    weight: read('font-weight', button) ?? lengthsIn(read('font', button))[0],
    tracking: read('letter-spacing', button) ?? 'normal',
    ...Object.fromEntries(sizes),
    'plain-padding': read('--_padding', ":host([variant='text'])") ?? 'initial',
    'icon-pull':
      read(
        'margin-inline-start',
        `:host(:state(has-icon):not(:state(icon-only))) ${part('icon')}`,
      ) ?? '0',
    'least-width': read('--_least-width', ':host') ?? '0rem',
    'small-least-width': read('--_least-width', SIZES.small) ?? '0rem',
  };
}

const lineOf = (read) => lengthsIn(read('--_body', ':host'))[1];

const noteLineOf = (read) =>
  read('line-height', part('supporting')) ?? lengthsIn(read('font', part('supporting')))[1];

/** The height that a label adds: above the box, inside it, or none if it is on the outline. */
function labelOf(read) {
  const labelled = `${part('label')} + ${part('field')}`;
  const [above, inside] = [read('padding-bottom', part('label')), read('padding-top', labelled)];
  if (above) return sum(lineOf(read), above);
  if (!inside) return '0rem';
  const plainPadding = `-${read('padding-block', part('input'))}`;
  return sum(
    inside,
    ...lengthsIn(read('padding-block', labelled, part('input'))),
    plainPadding,
    plainPadding,
  );
}

function fieldFigures(skin) {
  const read = readSheets(skin, 'debounced-input');
  const headroom = read('padding-top', part('container')) ?? '0rem';
  return {
    headroom,
    bar: readSheets(skin, 'search-anchor')('min-height', part('bar')),
    field: sum(read('min-height', part('field')), headroom),
    line: lineOf(read),
    label: labelOf(read),
    note: sum(noteLineOf(read), read('padding-top', part('supporting'))),
  };
}

function controlFigures(skin) {
  const [choice, progress] = ['async-choice', 'async-progress'].map((tag) => readSheets(skin, tag));
  const row = choice('--_row', ':host');
  const edge = choice('padding', SEGMENTED, part('group'));
  return {
    row,
    option: choice('--_row', ':host(:not(:state(segmented)))') ?? row,
    segments: choice('--_row', SEGMENTED) ?? row,
    'segments-edge': sum(edge, edge),
    'row-note': noteLineOf(choice),
    'options-note': sum(noteLineOf(choice), lengthsIn(choice('padding', part('supporting')))[0]),
    rail: progress('--_rail', ':host'),
    'rail-label': sum(lineOf(progress), progress('gap', part('container'))),
    ring: progress('--_ring', ':host'),
    'drop-area': readSheets(skin, 'async-upload')('min-height', part('area')),
  };
}

function ruleOf([skin, selectors]) {
  const figures = Object.entries({
    ...buttonFigures(skin),
    ...fieldFigures(skin),
    ...controlFigures(skin),
  });
  const [lacking] = figures.find(([, value]) => !value) ?? [];
  if (lacking)
    throw new Error(`The ${skin} skin's sheets no longer give the placeholders' "${lacking}"`);
  const lines = figures.map(([name, value]) => `  --_attune-${name}: ${value};`);
  const touchBar = readSheets(skin, 'search-anchor')('min-height', part('bar'), TOUCH);
  if (touchBar) lines.push(`  ${TOUCH} {`, `    --_attune-bar: ${touchBar};`, '  }');
  return `:where(${selectors}) {\n${lines.join('\n')}\n}\n`;
}

export function writePlaceholders() {
  const rules = Object.entries(SELECTORS).map(ruleOf);
  const css = [readFileSync('themes/placeholders.css', 'utf8'), ...rules].join('\n');
  writeFileSync('dist/placeholders.css', minifyCss(css, 'placeholders.css'));
}
