const project = (environment, include) => ({
  test: { name: environment, environment, include, globals: true },
});

export default {
  test: {
    projects: [
      project('node', ['timers.spec.js']),
      project('jsdom', ['*.spec.js']),
      project('happy-dom', ['*.spec.js']),
    ],
  },
};
