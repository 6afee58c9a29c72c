import { appendFileSync } from 'node:fs';

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** A reporter for Web Test Runner that only adds up results, for the closing line. */
export const countTests = () => ({
  stop({ sessions }) {
    if (!process.env.TEST_TALLY) return;
    const tests = sessions
      .flatMap(({ testResults }) => testsOf(testResults))
      .filter(({ skipped }) => !skipped);
    const passed = tests.filter((test) => test.passed).length;
    appendFileSync(
      process.env.TEST_TALLY,
      `${JSON.stringify({ passed, failed: tests.length - passed })}\n`,
    );
  },
});
