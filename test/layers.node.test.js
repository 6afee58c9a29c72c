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
  ['elements', "import '../../themes/buttons.js';"],
  ['search', "import 'lit';"],
  ['timing', 'document.normalize();'],
  ['controllers', 'setTimeout(() => {});'],
]) {
  test(`the linter refuses ${code} in ${layer}`, async () => {
    const [{ messages }] = await eslint.lintText(code, { filePath: `src/${layer}/sample.ts` });
    assert.match(messages.map(({ ruleId }) => ruleId).join(), /no-restricted-/);
  });
}

test('Lit and Floating UI are the only runtime dependencies', () => {
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  assert.deepEqual(Object.keys(dependencies), ['@floating-ui/dom', 'lit']);
});
