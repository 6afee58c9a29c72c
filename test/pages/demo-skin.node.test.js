import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { hasSkin } from '../../scripts/tags.js';

const sheets = readdirSync('demo/skins/poster').map((it) =>
  readFileSync(`demo/skins/poster/${it}`, 'utf8'),
);
const css = sheets.join('').replace(/\/\*[^]*?\*\//g, '');
const elements = JSON.parse(readFileSync('custom-elements.json', 'utf8'))
  .modules.flatMap((module) => module.declarations)
  .filter((declaration) => declaration.tagName);

const found = (pattern, text = css) => [...text.matchAll(pattern)].map((match) => match[1]);

describe('the demo’s Poster skin', () => {
  const patterns = {
    cssParts: /\[part~='([^']+)'/g,
    cssStates: /:state\(([^)]+)\)/g,
    attributes: /\[(?!part~)([\w-]+)/g,
    cssProperties: /(--(?:attune|_)[\w-]*)/g,
  };

  for (const [kind, pattern] of Object.entries(patterns)) {
    it(`uses only ${kind} that the manifest lists`, () => {
      const listed = elements.flatMap((element) => element[kind] ?? []).map(({ name }) => name);
      assert.notDeepEqual(found(pattern), []);
      assert.deepEqual(
        found(pattern).filter((name) => !listed.includes(name)),
        [],
      );
    });
  }

  it('dresses every element', () => {
    const source = readFileSync('demo/skins/poster.js', 'utf8');
    assert.deepEqual(
      elements
        .map((it) => it.tagName)
        .filter((tag) => hasSkin(tag) && !source.includes(`'${tag}':`)),
      [],
    );
  });

  it('selects no class, id or tag', () => {
    const rest = found(/([^{};]+)\{/g)
      .join(' ')
      .replace(/\[.*?\]|:state\(.*?\)|::?[\w-]+/g, '');
    assert.doesNotMatch(rest, /\w/);
  });

  it('reads the public variables and sets none', () => {
    assert.doesNotMatch(css, /--attune-[\w-]+\s*:/);
  });
});
