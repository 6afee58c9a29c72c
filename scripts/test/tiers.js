// Which test runs in `npm test`, which is the default tier, and which in `npm run test:full`. None runs in both.
import { readFileSync } from 'node:fs';

/** In a title, these mark what engines do differently. Such a test runs in all of them by default. */
const EVERY_ENGINE = '@(focus|keys|form|dialog)\\b';
/** It marks a test that other engines would only repeat. */
const ONE_ENGINE = '@chromium\\b';

/** Beyond their tagged tests, these are about logic and data, which other engines would only repeat. */
const LOGIC = [
  /^test\/(controllers|messages|release|search)\//,
  /^test\/elements\/search-/,
  /^test\/elements\/async-form\/(http-clients|records|schema|values)/,
  /^test\/elements\/base\/(endless-waits|mid-wait|monkey|observables|parts|saving|settings)/,
];

export const inNode = (file) => file.endsWith('.node.test.js');
export const drivesChromium = (file) =>
  inNode(file) && /^test\/(pages|servers|touch|wandering)\//.test(file);
export const needsBuild = (file) =>
  drivesChromium(file) || /^test\/(pages\/|package\/|release\/names)/.test(file);

/** Of the tests that Node runs, whole pages, servers and users' projects are slow. A sample of them runs by default. */
export function tierOf(file) {
  const isSlow = /^test\/(pages\/|servers\/|package\/|wandering\/taps)/.test(file);
  const isSample = /(journey|package\/(install|size|lock-files))\.node/.test(file);
  return isSlow && !isSample ? 'full' : 'default';
}

/** The browser files that an engine loads in a tier, and a pattern for the titles that it runs. */
export function browserRun(engine, tier, all) {
  const files = all.filter((file) => !inNode(file));
  if (engine === 'chromium') return { engine, files: tier === 'full' ? [] : files, titles: '' };
  const isDefault = tier === 'default';
  const isTagged = (file) => new RegExp(EVERY_ENGINE).test(readFileSync(file, 'utf8'));
  const isRepeated = (file) => !LOGIC.some((pattern) => pattern.test(file));
  return {
    engine,
    files: files.filter(isDefault ? isTagged : isRepeated),
    titles: `^(?!.*${ONE_ENGINE})(?${isDefault ? '=' : '!'}.*${EVERY_ENGINE})`,
  };
}
