// A program written against any release has to keep working.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { readSurface } from '../../scripts/release/surface.js';

const surface = readSurface();

const missingFrom = (current, released) =>
  Object.entries(released).flatMap(([heading, names]) =>
    names.filter((name) => !current[heading]?.includes(name)).map((name) => `${heading}: ${name}`),
  );

for (const file of readdirSync('test/release/names')) {
  const released = JSON.parse(readFileSync(`test/release/names/${file}`, 'utf8'));

  describe(`release ${file.replace('.json', '')}`, () => {
    it('has lost no name from the types or the manifest', () => {
      assert.deepEqual(missingFrom(surface, released), []);
    });

    it('has lost no export from the modules', async () => {
      const entries = released.entries.filter((entry) => !entry.includes('dist/'));
      for (const entry of entries.filter((it) => released[`values of ${it}`])) {
        const module = await import(entry.replace('.', 'attune-elements'));
        const lost = released[`values of ${entry}`].filter((name) => !module[name]);
        assert.deepEqual(lost, [], entry);
      }
    });

    it('would name what is lost', () => {
      const damaged = { ...surface, 'contents of Clock': ['now', 'setTimeout'] };
      assert.deepEqual(missingFrom(damaged, released), ['contents of Clock: clearTimeout']);
    });
  });
}
