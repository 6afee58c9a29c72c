import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { before, describe, it } from 'node:test';
import { pack } from '../../scripts/build/tarball.js';
import { consumerProject, run } from './project.js';

describe("in our users' tools", () => {
  let folder;
  before(() => (folder = consumerProject()));

  /** Both runners write the same kind of report. */
  function passedFiles(command) {
    run(folder, `${command} --outputFile=report.json`);
    const { testResults } = JSON.parse(readFileSync(`${folder}/report.json`, 'utf8'));
    return testResults
      .filter(({ status }) => status === 'passed')
      .map(({ name }) => /(\w+)\.spec\.js$/.exec(name)[1])
      .sort();
  }

  it('publint has nothing to say', () => {
    assert.match(run(folder, `npx --no publint run "${resolve(pack())}" --strict`), /All good/);
  });

  it('are-the-types-wrong finds no problem for an ES module', () => {
    // A style sheet has no types, and a pattern is checked only by way of an example.
    const entries = '--exclude-entrypoints placeholders.css --include-entrypoints locales/de';
    run(folder, `npx --no attw "${resolve(pack())}" --profile esm-only ${entries}`);
  });

  for (const [environment, files] of Object.entries({
    node: ['timers'],
    jsdom: ['elements', 'saving', 'timers'],
    'happy-dom': ['elements', 'saving', 'timers'],
  })) {
    const subject = files.includes('elements') ? 'the elements and fake timers' : 'fake timers';

    it(`${subject} work in Vitest, in ${environment}`, () => {
      const command = `npm run vitest -- --project=${environment} --reporter=default --reporter=json`;
      assert.deepEqual(passedFiles(command), files);
    });

    if (environment === 'happy-dom') continue;
    it(`${subject} work in Jest, in ${environment}`, () => {
      assert.deepEqual(
        passedFiles(`npm run jest -- --selectProjects=${environment} --json`),
        files,
      );
    });
  }
});
