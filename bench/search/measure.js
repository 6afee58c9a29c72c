// Measures one engine on one corpus, in a process of its own so that memory figures are clean.
import { seeded } from '../random.js';
import { percentile } from '../report.js';
import * as corpora from './corpora.js';
import { attune, engines, proseEngines } from './engines.js';
import {
  absentWords,
  descriptionQueries,
  hardQueries,
  keystrokes,
  keywordQueries,
  plain,
  slowestQuery,
  typo,
  unaccented,
} from './queries.js';

const [suite, engine, setting, seed] = process.argv.slice(2);
const random = seeded(Number(seed));

/** Fuse takes up to seconds per query, so it gets the first few of the same queries. */
const share = (queries) =>
  engine === 'Fuse'
    ? queries.slice(0, queries.length / (['catalogue', 'packages'].includes(suite) ? 100 : 25))
    : queries;

function megabytes() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

function timed(work) {
  const start = performance.now();
  const result = work();
  return { result, ms: performance.now() - start };
}

function build(items) {
  const before = megabytes();
  const { result: search, ms } = timed(() => engines[engine][setting](items));
  return { search, build: ms, memory: megabytes() - before };
}

const spread = (times) => ({ median: percentile(times, 0.5), p95: percentile(times, 0.95) });

const latency = (search, queries) =>
  spread(share(queries).map((query) => timed(() => search(query)).ms));

/** How often a right item comes first and in the top five, in percent. */
function accuracy(search, cases, isRight = (item, { wanted }) => plain(item) === plain(wanted)) {
  const runs = share(cases).map((test) => {
    const { result, ms } = timed(() => search(test.query));
    return { ms, place: result.findIndex((item) => isRight(item, test)) };
  });
  const within = (top) =>
    (100 * runs.filter(({ place }) => place >= 0 && place < top).length) / runs.length;
  return {
    first: within(1),
    topFive: within(5),
    ...spread(runs.map(({ ms }) => ms)),
  };
}

const FLUSH = [...'bcdfghjk'].map((letter) => `zq${letter} zx${letter} q`);

const typosOf = (texts, count) =>
  random.sample(texts, count).map((wanted) => ({ wanted, query: typo(plain(wanted), random) }));

const suites = {
  cities() {
    const names = corpora.cityNames();
    const { search, ...cost } = build(names);
    const accented = random.sample(
      names.filter((name) => unaccented(name) !== name),
      500,
    );
    return {
      ...cost,
      keystroke: latency(search, keystrokes(random.sample(names, 150))),
      accents: accuracy(
        search,
        accented.map((wanted) => ({ wanted, query: plain(wanted) })),
      ),
      typos: accuracy(
        search,
        typosOf(
          names.filter((name) => name.match(/\p{L}/gu)?.length >= 6),
          1000,
        ),
      ),
    };
  },

  spelling() {
    const words = corpora.englishWords();
    return accuracy(build(words).search, random.sample(corpora.misspellings(words), 2000));
  },

  catalogue() {
    const items = corpora.catalogue(corpora.englishWords(), 50_000, random);
    const { search, ...cost } = build(items);
    const scattered = random.sample(items, 400).map(({ title, category }) => {
      const [brand, word] = title.split(' ');
      return { words: [word, category, brand], query: `${word} ${category} ${brand}` };
    });
    const hasWords = (item, { words }) =>
      words.every((word) => Object.values(item).flat().join(' ').split(' ').includes(word));
    return {
      ...cost,
      keystroke: latency(search, keystrokes(random.sample(items, 30).map(({ title }) => title))),
      scattered: accuracy(search, scattered, hasWords),
      typos: accuracy(
        search,
        typosOf(
          items.map(({ title }) => title),
          400,
        ),
        (item, { wanted }) => item.title === wanted,
      ),
    };
  },

  packages() {
    const items = corpora.packages();
    const titles = items.map(({ title }) => title);
    const { search, ...cost } = build(items);
    const typed = random
      .sample(items, 60)
      .map(({ title, subtitle }, i) => (i % 2 ? title : subtitle.slice(0, 25)));
    const isWanted = (item, { wanted }) => item.title === wanted;
    return {
      ...cost,
      count: items.length,
      keystroke: latency(search, keystrokes(typed)),
      typos: accuracy(
        search,
        typosOf(
          titles.filter((it) => it.match(/[a-z]/g)?.length >= 6),
          400,
        ),
        isWanted,
      ),
    };
  },

  popularity() {
    const cities = corpora.cities();
    const search = attune(cities, ['title'], 'population');
    const bySize = cities.toSorted((a, b) => b.population - a.population);
    const lettersOf = (text) => plain(text).replace(/[^\p{L}\p{N}]/gu, '');
    const biggest = new Map();
    for (const wanted of bySize.slice(0, 500)) {
      for (const query of keystrokes([wanted.title]).filter((it) => /^\p{L}{3,4}$/u.test(it))) {
        if (!biggest.has(query)) biggest.set(query, { query, wanted });
      }
    }
    const inFull = random.sample(cities, 5000).map((wanted) => ({ wanted, query: wanted.title }));
    return {
      prefixes: accuracy(search, [...biggest.values()], (item, { wanted }) => item === wanted),
      names: accuracy(
        search,
        inFull,
        (item, { query }) => lettersOf(item.title) === lettersOf(query),
      ),
    };
  },

  prose() {
    const pages = corpora.readmes();
    const search = proseEngines[engine][setting](pages, { title: 1.5, body: 0.3 });
    const isWanted = (page, { wanted }) => page === wanted;
    const noise = absentWords(pages, corpora.englishWords(), 1000, random).map(
      (word) => search(word).length,
    );
    return {
      pages: pages.length,
      keywords: accuracy(search, keywordQueries(pages, random), isWanted),
      description: accuracy(search, descriptionQueries(pages, random), isWanted),
      noise: noise.reduce((sum, hits) => sum + hits) / noise.length,
    };
  },

  tenfold() {
    const names = corpora.multiply(corpora.cityNames(), 10, random);
    const { search, ...cost } = build(names);
    const keystroke = latency(search, keystrokes(random.sample(names, 150)));
    // Other searches come between, so that nothing is left of the last of the same text.
    const afresh = (query) => {
      for (const other of FLUSH) search(other);
      return timed(() => search(query)).ms;
    };
    const median = (query) => percentile([query, query, query].map(afresh), 0.5);
    const sample = names.slice(0, 10_000);
    const sought = slowestQuery((query) => timed(() => search(query)).ms, sample, random);
    if (process.env.BENCH_LOG) console.error(sought);
    const hard = Object.entries({ ...hardQueries(sample, random), 'slowest found': sought }).map(
      ([kind, queries]) => [kind, Math.max(...queries.map(median))],
    );
    return { ...cost, keystroke, hard: Object.fromEntries(hard) };
  },
};

console.log(JSON.stringify(suites[suite]()));
