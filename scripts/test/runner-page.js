/** Runs in the page. Web Test Runner counts a test that Mocha's `grep` leaves out as failed, so these are skipped. */
function runOnly(titles) {
  function beforeAll() {
    this.test.parent.eachTest((test) => (test.pending ||= !titles.test(test.fullTitle())));
  }
  window.__WTR_CONFIG__.testFrameworkConfig.rootHooks = { beforeAll };
}

/** The page of each browser test file. It runs the tests whose full title matches a pattern. */
export const runnerPage = (pattern) => (framework) =>
  `<!doctype html><html><head></head><body><script type="module">(${runOnly})(${new RegExp(pattern)})</script><script type="module" src="${framework}"></script></body></html>`;
