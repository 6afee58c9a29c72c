// npm test: sets the machine up, then runs every check. With --quick, only the tests of the source,
// in Node and Chromium; further arguments then pick the files whose path holds them.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installPackages } from './install.js';
import { ENGINE_NAMES, ensureBrowsers } from './test/browsers.js';

const isQuick = process.argv.includes('--quick');
const filters = process.argv.slice(2).filter((argument) => !argument.startsWith('--'));
const scratch = mkdtempSync(join(tmpdir(), 'attune-test-'));
const tallyFile = join(scratch, 'tally');
const total = { passed: 0, failed: 0 };

/** A step that fails with no failed test to show for it counts as one failure. */
function step(title, args, env) {
  console.log(`\n== ${title}`);
  writeFileSync(tallyFile, '');
  const { status } = spawnSync(process.execPath, args, {
    stdio: 'inherit',
    env: { ...process.env, TEST_TALLY: tallyFile, ...env },
  });
  const { passed = 0, failed = 0 } = JSON.parse(readFileSync(tallyFile, 'utf8') || '{}');
  total.passed += passed;
  total.failed += status === 0 ? failed : Math.max(1, failed);
}

function nodeTests(title, files) {
  if (!files.length) return;
  const reporters = ['spec', './scripts/test/node-reporter.js'].flatMap((reporter) => [
    `--test-reporter=${reporter}`,
    '--test-reporter-destination=stdout',
  ]);
  step(title, ['--import=tsx', '--test', '--test-concurrency=1', ...reporters, ...files]);
}

installPackages();
const wanted = isQuick ? ['chromium'] : ENGINE_NAMES;
const missing = ensureBrowsers(wanted);
const engines = wanted.filter((name) => !missing.some((engine) => engine.name === name));

const files = readdirSync('test', { recursive: true })
  .map((file) => `test/${file.replaceAll('\\', '/')}`)
  .filter(
    (file) =>
      file.endsWith('.test.js') && (!filters.length || filters.some((part) => file.includes(part))),
  );
const inNode = (file) => file.endsWith('.node.test.js');
const needsBuild = (file) => /^test\/(pages\/|package\/|release\/names)/.test(file);
const drivesChromium = (file) => inNode(file) && file.startsWith('test/pages/');
const builds = !isQuick || (filters.length > 0 && files.some(needsBuild));
const chosen = files.filter(
  (file) =>
    (builds || !needsBuild(file)) && (engines.includes('chromium') || !drivesChromium(file)),
);

if (!isQuick) {
  step('Format', ['node_modules/prettier/bin/prettier.cjs', '--check', '.']);
  step('Lint', ['node_modules/eslint/bin/eslint.js', '--max-warnings=0', '.']);
  step('Generated files', ['scripts/manifest.js', '--check']);
}
if (builds) step('Types and build', ['scripts/build.js']);
nodeTests('Tests in Node', chosen.filter(inNode));
const browserFiles = chosen.filter((file) => !inNode(file));
for (const engine of browserFiles.length ? engines : []) {
  step(`Tests in ${engine}`, ['node_modules/@web/test-runner/dist/bin.js', ...browserFiles], {
    TEST_ENGINE: engine,
  });
}

for (const { name, advice } of missing) {
  console.log(`\n${process.env.CI ? 'Failed' : 'Skipped'}: ${name} is missing; ${advice}.`);
  if (process.env.CI) total.failed++;
}
rmSync(scratch, { recursive: true });
console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed || !total.passed ? 1 : 0;
