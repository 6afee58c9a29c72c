// A real tap at the centre of each visible control has to reach it, in each state of each element.
import assert from 'node:assert/strict';
import { pressAt } from '../support/devices.js';
import { describeScenes } from './visit.js';

const SLOWEST_RESPONSE_MS = 2500;

/** Each leads on from the one before. */
function statesOf({ page, stage }) {
  async function pressFirst() {
    const { targets } = await stage.inspect(0);
    const target = targets.find(({ takesText }) => takesText) ?? targets[0];
    if (target) await pressAt(page, target.point);
  }
  async function type(text) {
    if (!(await stage.inspect(0)).isTyping) await pressFirst();
    await page.keyboard.type(text);
  }
  const respond = async () => {
    for (let i = 0; i < 2; i++) await stage.wait(SLOWEST_RESPONSE_MS);
  };
  const enter = () => page.keyboard.press('Enter');
  return {
    'at rest': () => {},
    'with an error': () => stage.toggleError(),
    'pressed, and waiting': () => stage.toggleError().then(pressFirst),
    'after a failure': respond,
    'tried again': async () => {
      await stage.setFailureRate(0);
      const { targets } = await stage.inspect(0);
      const retry = targets.find(({ name }) => name.includes('retry'));
      await (retry ? pressAt(page, retry.point) : pressFirst());
      await respond();
    },
    'with text': () => type('l').then(respond),
    'with other data': () => stage.changeData(),
    'with a toast': () =>
      page.evaluate(`void Attune.showToast({ message: 'Sent', action: 'Undo' })`),
    'sent, and waiting': () => stage.setFailureRate(1).then(enter),
    'sent in vain': respond,
    'backed out of': () => page.keyboard.press('Escape'),
  };
}

async function sweep(visitor, { tag, name }) {
  const { page, stage } = visitor;
  const misses = [];
  /** A state that has the same controls in the same places as an earlier one is that state again. */
  const layouts = new Set();
  await stage.show(tag, name, 1, 1);
  for (const [state, enter] of Object.entries(statesOf(visitor))) {
    await enter();
    await stage.wait(250);
    const controls = await stage.beginSweep();
    assert.ok(controls.length, `${state}: there is nothing to press`);
    for (const [i, control] of layouts.has(`${controls}`) ? [] : controls.entries()) {
      const point = await stage.aimAt(i);
      if (point) await pressAt(page, point);
      const miss = point && (await stage.findMiss(i));
      if (miss) misses.push(`${state}: a press on ${control} reached ${miss}`);
    }
    layouts.add(`${controls}`);
    await stage.endSweep();
  }
  assert.deepEqual(misses, []);
}

// With a mouse, a press goes where the walks' hit test says. A finger's is moved to what is near.
describeScenes('a tap reaches each control', ['phone'], sweep);
