import { defaultReporter } from '@web/test-runner';
import { sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { countTests } from './scripts/test/browser-reporter.js';
import { chordPlugin } from './scripts/test/chord-plugin.js';
import { flakyDist } from './scripts/test/flaky-dist.js';
import { freePort } from './scripts/test/free-port.js';
import { launchers } from './scripts/test/launchers.js';
import { runnerPage } from './scripts/test/runner-page.js';
import { bundledSource } from './scripts/test/source-bundle.js';
import { fixtureApi } from './test/support/fixture-api.js';

const api = fixtureApi();

export default {
  files: ['test/**/*.test.js', '!**/*.node.test.js'],
  browsers: [await launchers[process.env.TEST_ENGINE ?? 'chromium']()],
  concurrency: 1,
  // Engines start side by side, and would each find the default port free.
  port: await freePort(),
  nodeResolve: true,
  plugins: [bundledSource(), sendKeysPlugin(), sendMousePlugin(), chordPlugin()],
  middleware: [
    flakyDist,
    (context, next) => {
      if (!context.path.startsWith('/api/')) return next();
      context.respond = false;
      context.status = 200;
      return api(context.req, context.res);
    },
  ],
  reporters: [defaultReporter({ reportTestProgress: !!process.stdout.isTTY }), countTests()],
  testFramework: { config: { timeout: 30_000 } },
  testRunnerHtml: runnerPage(process.env.TEST_TITLES),
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 900_000,
};
