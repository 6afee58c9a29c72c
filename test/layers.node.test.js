import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ESLint } from 'eslint';

const eslint = new ESLint();

for (const [layer, code] of [
  ['controllers', "import '../elements/shared/define.js';"],
  ['skins', "import '../controllers/skin.js';"],
  ['search', "import '../skins/registry.js';"],
  ['timing', "import '../search/fold.js';"],
  ['elements', "import '../../themes/dress.js';"],
  ['search', "import 'lit';"],
  ['actions', "import 'lit';"],
  ['actions', "import '../controllers/debounce.js';"],
  ['checks', "import '../timing/clock.js';"],
  ['timing', 'document.normalize();'],
  ['controllers', 'setTimeout(() => {});'],
]) {
  test(`the linter refuses ${code} in ${layer}`, async () => {
    const [{ messages }] = await eslint.lintText(code, { filePath: `src/${layer}/sample.ts` });
    assert.match(messages.map(({ ruleId }) => ruleId).join(), /no-restricted-/);
  });
}

for (const code of [
  "import './debouncer.js';",
  "export type { Debouncer } from './debouncer.js';",
  "import type { DebouncePool } from './pool.js'; export type Pool = DebouncePool;",
]) {
  test(`the linter sees the circle that ${code} would close`, async () => {
    const [{ messages }] = await eslint.lintText(code, { filePath: 'src/timing/scheduler.ts' });
    assert.deepEqual(
      messages.map(({ ruleId }) => ruleId),
      ['attune/no-import-circle'],
    );
  });
}

test('Lit, Floating UI and idiomorph are the only runtime dependencies', () => {
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  assert.deepEqual(Object.keys(dependencies), ['@floating-ui/dom', 'idiomorph', 'lit']);
});
