// npm test: sets the machine up, then runs every check. With --quick, only the tests of the source,
// in Node and Chromium; further arguments then pick the files whose path holds them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installPackages } from './install.js';
import { ENGINE_NAMES, ensureBrowsers } from './test/browsers.js';
import { ensureServers, SERVER_NAMES } from './test/servers.js';

const isQuick = process.argv.includes('--quick');
const filters = process.argv.slice(2).filter((argument) => !argument.startsWith('--'));
const scratch = mkdtempSync(join(tmpdir(), 'attune-test-'));
const total = { passed: 0, failed: 0 };

/**
 * A step that fails with no failed test to show for it counts as one failure. Steps run side by side,
 * so each prints when it ends.
 */
async function step(title, args, env) {
  const tallyFile = join(scratch, title);
  const start = Date.now();
  writeFileSync(tallyFile, '');
  const child = spawn(process.execPath, args, {
    env: { ...process.env, TEST_TALLY: tallyFile, ...env },
  });
  const output = [];
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => output.push(chunk));
  const [status] = await once(child, 'close');
  console.log(
    `\n== ${title}, ${Math.round((Date.now() - start) / 1000)} s\n${Buffer.concat(output)}`,
  );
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
  return step(title, ['--import=tsx', '--test', '--test-concurrency=1', ...reporters, ...files]);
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
const needsBuild = (file) => /^test\/(pages\/|servers\/|package\/|release\/names)/.test(file);
const drivesChromium = (file) => inNode(file) && /^test\/(pages|servers)\//.test(file);
const serverOf = (file) => SERVER_NAMES.find((name) => file.startsWith(`test/servers/${name}`));
const builds = !isQuick || (filters.length > 0 && files.some(needsBuild));
const runnable = files.filter(
  (file) =>
    (builds || !needsBuild(file)) && (engines.includes('chromium') || !drivesChromium(file)),
);
missing.push(...ensureServers([...new Set(runnable.map(serverOf).filter(Boolean))]));
const chosen = runnable.filter((file) => !missing.some(({ name }) => name === serverOf(file)));

async function checkSource() {
  await step('Format', ['node_modules/prettier/bin/prettier.cjs', '--check', '.']);
  await step('Lint', ['node_modules/eslint/bin/eslint.js', '--max-warnings=0', '.']);
  await step('Generated files', ['scripts/manifest.js', '--check']);
}

function browserTests(engine, files) {
  if (!files.length) return;
  const args = ['node_modules/@web/test-runner/dist/bin.js', ...files];
  return step(`Tests in ${engine}`, args, { TEST_ENGINE: engine });
}

/** Each job keeps more than a core busy, so more lanes would only slow each other on a small machine. */
function runInTwoLanes(jobs) {
  const lane = async () => {
    while (jobs.length) await jobs.shift()();
  };
  return Promise.all([lane(), lane()]);
}

const browserFiles = chosen.filter((file) => !inNode(file));
const nodeFiles = chosen.filter(inNode);
const ofPackage = (file) => file.startsWith('test/package/');
const ofPages = (file) => drivesChromium(file) && !serverOf(file);
const ofSource = (file) => !drivesChromium(file) && !ofPackage(file);

await Promise.all([
  !isQuick && checkSource(),
  builds && step('Types and build', ['scripts/build.js']),
  browserFiles.length && step('Source for browsers', ['scripts/test/source-bundle.js']),
]);
// WebKit, among the longest, starts first and the shortest job last, so the lanes end close together.
await runInTwoLanes([
  ...engines.toReversed().map((engine) => () => browserTests(engine, browserFiles)),
  () => nodeTests('Tests of whole pages', nodeFiles.filter(ofPages)),
  () => nodeTests('Tests of the package', nodeFiles.filter(ofPackage)),
  () => nodeTests('Tests on real servers', nodeFiles.filter(serverOf)),
  () => nodeTests('Tests in Node', nodeFiles.filter(ofSource)),
]);

for (const { name, advice } of missing) {
  console.log(`\n${process.env.CI ? 'Failed' : 'Skipped'}: ${name} is missing; ${advice}.`);
  if (process.env.CI) total.failed++;
}
rmSync(scratch, { recursive: true });
console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed || !total.passed ? 1 : 0;
