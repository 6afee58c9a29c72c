// npm test, npm run test:full and npm run test:quick. Each installs what it needs.
// Further arguments pick the files whose path has one of them.
import { readdirSync } from 'node:fs';
import { installPackages } from './install.js';
import { ENGINE_NAMES, ensureBrowsers } from './test/browsers.js';
import { ensureServers, SERVER_NAMES } from './test/servers.js';
import { nodeStep, runAll, step, total } from './test/steps.js';
import { browserRun, drivesChromium, inNode, needsBuild, tierOf } from './test/tiers.js';

const tier = ['full', 'quick'].find((name) => process.argv.includes(`--${name}`)) ?? 'default';
const filters = process.argv.slice(2).filter((argument) => !argument.startsWith('--'));
const startedAt = Date.now();

installPackages();
const wanted = tier === 'quick' ? ['chromium'] : ENGINE_NAMES;
const missing = ensureBrowsers(wanted);
const isThere = (name) => !missing.some((it) => it.name === name);

const files = readdirSync('test', { recursive: true })
  .map((file) => `test/${file.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('.test.js'))
  .filter((file) =>
    filters.length
      ? filters.some((it) => file.includes(it))
      : tier !== 'quick' || !needsBuild(file),
  )
  .sort();
const serverOf = (file) => SERVER_NAMES.find((name) => file.startsWith(`test/servers/${name}`));
const ofTier = files.filter((file) => inNode(file) && [tierOf(file), 'quick'].includes(tier));
missing.push(...ensureServers([...new Set(ofTier.map(serverOf).filter(Boolean))]));
const nodeFiles = ofTier.filter(
  (file) => isThere(serverOf(file)) && (isThere('chromium') || !drivesChromium(file)),
);
const browserRuns = wanted
  .filter(isThere)
  .map((engine) => browserRun(engine, tier, files))
  .filter((run) => run.files.length);

const browserFiles = browserRuns.flatMap((run) => run.files);
const checksSource = tier === 'default' && !filters.length;
const builds = checksSource || [...nodeFiles, ...browserFiles].some(needsBuild);

async function prepare() {
  if (browserFiles.length) await step('Source for browsers', ['scripts/test/source-bundle.js']);
  if (!checksSource) return;
  await step('Format', ['node_modules/prettier/bin/prettier.cjs', '--check', '--cache', '.']);
  await step('Lint', ['node_modules/eslint/bin/eslint.js', '--max-warnings=0', '.']);
  await step('Generated files', ['scripts/manifest.js', '--check']);
}

async function build() {
  // The build is also the check of the types, so npm test never skips it.
  await step('Types and build', [checksSource ? 'scripts/build.js' : 'scripts/prepare.js']);
  // Once, as the tests that use them run side by side.
  if (nodeFiles.some((file) => file.startsWith('test/package/')))
    await step('Tarball', ['scripts/test/prebuild.js', 'tarball']);
  if (nodeFiles.some((file) => file.startsWith('test/pages/demo-')))
    await step('Demo', ['scripts/test/prebuild.js', 'demo']);
}

const browserStep = ({ engine, files, titles }) =>
  step(`Tests in ${engine}`, ['node_modules/@web/test-runner/dist/bin.js', ...files], {
    TEST_ENGINE: engine,
    TEST_TITLES: titles,
  });

await Promise.all([prepare(), builds && build()]);
// The long jobs start first, so that the lanes end close together.
const built = nodeFiles.filter(needsBuild);
const isLong = (file) => /^test\/(package|servers|wandering)\//.test(file);
await runAll([
  ...browserRuns.map((run) => () => browserStep(run)),
  ...[...built.filter(isLong), ...built.filter((file) => !isLong(file))].map(
    (file) => () => nodeStep(file, [file]),
  ),
  () =>
    nodeStep(
      'Tests in Node',
      nodeFiles.filter((file) => !needsBuild(file)),
    ),
]);

for (const { name, advice } of missing) {
  console.log(`\n${process.env.CI ? 'Failed' : 'Skipped'}: ${name} is missing; ${advice}.`);
  if (process.env.CI) total.failed++;
}
if (total.failedSteps.length) console.log(`\nFailed: ${total.failedSteps.join(', ')}`);
console.log(`\nTook ${Math.round((Date.now() - startedAt) / 1000)} s`);
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed || !total.passed ? 1 : 0;
