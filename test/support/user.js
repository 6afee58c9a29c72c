// What a user does: real keys and a real pointer, through the browser's driver.
import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import { clock, finishMotion } from './page.js';

export async function type(text) {
  // One by one: WebDriver holds all the keys of a text down, and so drops a doubled letter.
  for (const key of text) await sendKeys({ type: key });
  await clock.tick(0);
}

/** Presses keys in turn. `Shift+Tab` is a chord. */
export async function press(...keys) {
  for (const key of keys) {
    await executeServerCommand('chord', key.split('+'));
    await clock.tick(0);
  }
}

function centreOf(element) {
  // Nobody aims at a row that has yet to come into view.
  const list = element.closest('[part~=surface]')?.getRootNode().host;
  if (list) finishMotion(list);
  const { left, top, width, height } = element.getBoundingClientRect();
  const frame =
    element.ownerDocument === document ? undefined : element.ownerDocument.defaultView.frameElement;
  const { x = 0, y = 0 } = frame?.getBoundingClientRect() ?? {};
  return [Math.round(x + left + width / 2), Math.round(y + top + height / 2)];
}

export const hover = (target) =>
  sendMouse({ type: 'move', position: Array.isArray(target) ? target : centreOf(target) });

export async function hold(target) {
  await hover(target);
  await sendMouse({ type: 'down' });
  await clock.tick(0);
}

export async function release() {
  await sendMouse({ type: 'up' });
  await clock.tick(0);
}

/** Clicks an element's centre, or a point. */
export async function click(target) {
  await sendMouse({ type: 'click', position: Array.isArray(target) ? target : centreOf(target) });
  await clock.tick(0);
}
