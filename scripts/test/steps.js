// Runs the steps of a test run side by side, and adds up their results.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';

/** Each job keeps a core busy, so more lanes would only slow each other. */
const LANES = Math.max(2, Math.min(availableParallelism(), 6));

const scratch = mkdtempSync(join(tmpdir(), 'attune-test-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

export const total = { passed: 0, failed: 0, failedSteps: [] };

/** Prints when it ends. A step that fails with no failed test to show for it counts as one failure. */
export async function step(title, args, env) {
  const tallyFile = join(scratch, encodeURIComponent(title));
  const start = Date.now();
  writeFileSync(tallyFile, '');
  const child = spawn(process.execPath, args, {
    env: { ...process.env, TEST_TALLY: tallyFile, ...env },
  });
  const output = [];
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => output.push(chunk));
  const [status] = await once(child, 'close');
  const { passed = 0, failed = 0 } = JSON.parse(readFileSync(tallyFile, 'utf8') || '{}');
  const seconds = Math.round((Date.now() - start) / 1000);
  console.log(`== ${title}, ${seconds} s${passed ? ` (${passed} tests)` : ''}`);
  if (status !== 0) console.log(`${Buffer.concat(output)}`);
  if (status !== 0) total.failedSteps.push(title);
  total.passed += passed;
  total.failed += status === 0 ? failed : Math.max(1, failed);
}

export function nodeStep(title, files) {
  if (!files.length) return;
  const reporters = ['spec', './scripts/test/node-reporter.js'].flatMap((reporter) => [
    `--test-reporter=${reporter}`,
    '--test-reporter-destination=stdout',
  ]);
  // Its hooks slow every import down, so only the tests that read the source have them.
  const readsSource = files.some((file) => /\.ts'|demo/.test(readFileSync(file, 'utf8')));
  const hooks = readsSource ? ['--import=tsx'] : [];
  return step(title, [...hooks, '--test', '--test-concurrency=1', ...reporters, ...files]);
}

/** Starts the jobs in their order. */
export function runAll(jobs) {
  const lane = async () => {
    while (jobs.length) await jobs.shift()();
  };
  return Promise.all(Array.from({ length: LANES }, lane));
}
