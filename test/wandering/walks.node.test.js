// Random walks through every element, as a hurried person takes them, checked after each step.
// WALK_SEED takes other walks, and ATTUNE_BUNDLE names another build of attune.js.
import assert from 'node:assert/strict';
import { seeded } from '../../bench/random.js';
import { pressAt } from '../support/devices.js';
import { QUERIES } from './data.js';
import { describeScenes } from './visit.js';

/** Each does one thing, and says what. `view` is what the last step left. */
function movesOf({ page, stage }, random) {
  async function press({ name, point }, count = 1) {
    await pressAt(page, point, count);
    return `press ${name}${count > 1 ? ' twice' : ''}`;
  }
  const pressAny = (count) => (view) =>
    view.targets.length ? press(random.pick(view.targets), count) : 'nothing to press';
  const pressOwn = (view) => {
    const own = view.targets.filter(({ isOwn }) => isOwn);
    return pressAny(1)(own.length ? { targets: own } : view);
  };
  const key = (names) => async () => {
    const name = random.pick(names);
    await page.keyboard.press(name);
    return name;
  };
  async function type(view) {
    const field = view.targets.find(({ takesText }) => takesText);
    if (!view.isTyping) return field ? press(field) : pressOwn(view);
    const text = random.pick(QUERIES);
    if (random.below(4)) await page.keyboard.press('a', { commands: ['SelectAll'], text: '' });
    await page.keyboard.type(text);
    return `type "${text}"`;
  }
  const byCode = (name) => () => stage[name]().then(() => name);
  return [
    ...[type, type, type, type],
    ...[pressOwn, pressOwn, pressAny(1), pressAny(2)],
    // A phone's Back is the same close request as Escape.
    ...[key(['Escape']), key(['Escape'])],
    key(['Enter', 'ArrowDown', 'Backspace']),
    byCode('toggleError'),
    byCode('changeData'),
  ];
}

async function walk(visitor, { tag, name, steps }, seed) {
  const random = seeded(seed);
  const moves = movesOf(visitor, random);
  const taken = [];
  await visitor.stage.show(tag, name, seed);
  let view = await visitor.stage.inspect(0);
  while (!view.fault && taken.length < steps) {
    const pause = random.pick([0, 100, 600, 2500]);
    taken.push(`${await random.pick(moves)(view)}, wait ${pause}`);
    view = await visitor.stage.inspect(pause);
  }
  assert.equal(
    view.fault,
    undefined,
    `With seed ${seed}, it ${view.fault}, after:\n${taken.join('\n')}`,
  );
}

const FIRST_SEED = +(process.env.WALK_SEED ?? 0);

describeScenes('a walk finds no fault', ['phone', 'desktop'], (visitor, scene, number) =>
  walk(visitor, scene, FIRST_SEED + number),
);
