import { appendFileSync } from 'node:fs';

/** A reporter for `node --test` that only adds up results, for the closing line. */
// eslint-disable-next-line require-yield -- it prints nothing
export default async function* countTests(events) {
  const tally = { passed: 0, failed: 0 };
  for await (const { type, data } of events) {
    if (data?.details?.type === 'suite' || data?.skip) continue;
    if (type === 'test:pass') tally.passed++;
    if (type === 'test:fail') tally.failed++;
  }
  appendFileSync(process.env.TEST_TALLY, `${JSON.stringify(tally)}\n`);
}
