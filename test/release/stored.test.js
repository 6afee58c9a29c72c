// What users stored with a release opens whole. Each file in stored/ was written by that release's build, in use.
import '../../src/index.ts';
import { expect, mount, part, parts, record, settle, textOf } from '../support/page.js';
import { click, press } from '../support/user.js';

describe('a history that release 6a267f4 stored', () => {
  const KEY = 'attune:history:cities';
  const STORED = String.raw`{"version":1,"entries":["c++","Kraków","42","a  b","القاهرة","👩‍👩‍👧 family","<b>\"quoted\" \\ text</b>","東京","São Paulo","lon"]}`;
  const { entries } = JSON.parse(STORED);

  it('opens whole, and keeps every entry when one is added', async () => {
    localStorage.setItem(KEY, STORED);
    const { element } = await mount(
      '<search-anchor history-key="cities" history-limit="11" view="inline" open></search-anchor>',
    );
    const shown = parts(element, 'history').map(textOf);
    expect(shown).to.eql(entries.map((entry) => textOf(new Text(entry))));
    expect([element.history.entries, localStorage.getItem(KEY)]).to.eql([entries, STORED]);
    element.focus();
    await press('x', 'Enter');
    expect(JSON.parse(localStorage.getItem(KEY)).entries).to.eql(['x', ...entries]);
  });
});

const stored = await (await fetch('/test/release/stored/8fddcf7.json')).json();

describe('what release 8fddcf7 stored', () => {
  const { now } = Date;
  beforeEach(() => Object.assign(localStorage, stored.localStorage));
  afterEach(() => {
    Date.now = now;
    sessionStorage.clear();
  });

  it('restores every field of a draft', async () => {
    const [{ savedAt }] = JSON.parse(localStorage['attune:draft:invoice']).drafts;
    // A draft expires after a week.
    Date.now = () => savedAt + 60_000;
    const { element } = await mount(stored.draft.markup);
    await click(part(element, 'restore'));
    expect([...new FormData(element.form)]).to.eql(stored.draft.posts);
    expect(parts(element, 'error')).to.eql([]);
  });

  it('lists a history, whose choices lead to their very items', async () => {
    const { element } = await mount(
      '<search-anchor history-key="cities" view="inline" open></search-anchor>',
    );
    const { items } = Object.assign(element, { items: stored.history.items });
    const chosen = record(element, 'item-select');
    const rows = parts(element, 'history').map((row) => textOf(row.querySelector('[part=text]')));
    expect(rows).to.eql(['東京', 'ParisTexas', 'KrakówPoland', '<b>"c++"']);
    element.focus();
    await press('ArrowDown', 'ArrowDown', 'Enter');
    await settle();
    expect(chosen).to.eql([{ item: items[1] }]);
  });
});
