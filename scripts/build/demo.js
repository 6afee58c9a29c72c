import { buildDemo } from '../../demo/server/build.js';
import { isFresh } from './freshness.js';

export const DEMO_FOLDER = 'demo/dist';

/** Builds the demo, unless nothing has changed since the last build. */
export async function ensureDemo() {
  const sources = ['demo', 'docs', 'src', 'themes', 'scripts'];
  if (!isFresh(`${DEMO_FOLDER}/index.html`, sources)) await buildDemo(DEMO_FOLDER);
}
