import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { sheetsModule } from './scripts/build/sheets.js';
import { countTests } from './scripts/test/browser-reporter.js';
import { chordPlugin } from './scripts/test/chord-plugin.js';
import { freePort } from './scripts/test/free-port.js';
import { launchers } from './scripts/test/launchers.js';
import { fixtureApi } from './test/support/fixture-api.js';

/** Serves `x.css?sheets` as a module, as the build does. */
const sheets = () => ({
  name: 'sheets',
  resolveMimeType: ({ query }) => ('sheets' in query ? 'js' : undefined),
  transform: ({ query, body }) => ('sheets' in query ? sheetsModule(body) : undefined),
});

const api = fixtureApi();

export default {
  files: ['test/**/*.test.js', '!**/*.node.test.js'],
  browsers: [await launchers[process.env.TEST_ENGINE ?? 'chromium']()],
  concurrency: 1,
  // Engines start side by side, and would each find the default port free.
  port: await freePort(),
  // Lit's development build warns of misuse, and is what users have under a dev server.
  nodeResolve: { exportConditions: ['browser', 'development'] },
  plugins: [
    sheets(),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    sendKeysPlugin(),
    sendMousePlugin(),
    chordPlugin(),
  ],
  middleware: [
    (context, next) => {
      if (!context.path.startsWith('/api/')) return next();
      context.respond = false;
      context.status = 200;
      return api(context.req, context.res);
    },
  ],
  reporters: [defaultReporter({ reportTestProgress: !!process.stdout.isTTY }), countTests()],
  testFramework: { config: { timeout: 30_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 900_000,
};
