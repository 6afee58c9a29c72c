import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';

const PROJECTS = [
  ...['vue', 'angular', 'svelte', 'react'].map((name) => `demo/frameworks/${name}`),
  'test/package/consumer',
];

for (const folder of PROJECTS) {
  it(`the lock file of ${folder} suits any registry and any build`, () => {
    const { packages } = JSON.parse(readFileSync(`${folder}/package-lock.json`, 'utf8'));
    const addresses = Object.values(packages).flatMap(({ resolved }) => resolved ?? []);
    assert.deepEqual(addresses, ['file:../../../.cache/attune-elements.tgz']);
    assert.equal(
      packages['node_modules/attune-elements'].integrity,
      undefined,
      'Delete the integrity of attune-elements: it changes with each build.',
    );
  });
}
