const project = (testEnvironment, file) => ({
  displayName: testEnvironment,
  testEnvironment,
  testMatch: [`**/${file}`],
  // Jest runs CommonJS, and these are ES modules.
  transformIgnorePatterns: [
    '/node_modules/(?!(attune-elements|lit|lit-html|lit-element|@lit|@lit-labs)/)',
  ],
});

export default { projects: [project('node', 'timers.spec.js'), project('jsdom', '*.spec.js')] };
