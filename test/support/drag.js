import { hold, hover, release } from './user.js';

/** A point on a part, from 0 at its left edge to 1 at its right. */
export function pointOn(node, fraction) {
  const { left, top, width, height } = node.getBoundingClientRect();
  return [Math.round(left + width * fraction), Math.round(top + height / 2)];
}

export async function drag(node, from, to) {
  await hold(pointOn(node, from));
  await hover(pointOn(node, (from + to) / 2));
  await hover(pointOn(node, to));
  await release();
}
