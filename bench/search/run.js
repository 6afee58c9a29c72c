import { execFileSync } from 'node:child_process';
import { aptInstall } from '../../scripts/test/browsers.js';
import { figure, printTable } from '../report.js';
import { hasWordLists } from './corpora.js';
import { engines, proseEngines } from './engines.js';

const percent = ({ first, topFive }) => `${first.toFixed(1)} / ${topFive.toFixed(1)}`;

/** A column of costs. A peer's also says how many times ours it is. */
const cost = (read, rank = read) => ({
  rank,
  cell: (result, ours) =>
    result === ours
      ? figure(read(result))
      : `${figure(read(result))} (${figure(read(result) / read(ours))}×)`,
});

const accuracy = (name) => ({
  rank: (result) => -result[name].first,
  cell: (result) => percent(result[name]),
});

const COSTS = {
  'build ms': cost(({ build }) => build),
  MB: cost(({ memory }) => memory),
  'keystroke median ms': cost(({ keystroke }) => keystroke.median),
  'keystroke p95 ms': cost(({ keystroke }) => keystroke.p95),
  // Not finding a typo is quick, so this is timed in the setting that finds most.
  'typo p95 ms': cost(({ typos }) => typos.p95, accuracy('typos').rank),
};

/** Each cell is of the engine's best setting for that column, and names it. */
function compare(title, measured, columns) {
  const [ours] = measured.Attune;
  const rows = Object.entries(measured).map(([engine, results]) => [
    engine,
    ...Object.values(columns).map(({ rank, cell }) => {
      const [best] = results.toSorted((a, b) => rank(a) - rank(b));
      return `${cell(best, ours)}${best.setting && ` _${best.setting}_`}`;
    }),
  ]);
  printTable(title, ['', ...Object.keys(columns)], rows);
}

function forEachSetting(table, measure) {
  return Object.fromEntries(
    Object.entries(table).map(([engine, settings]) => [
      engine,
      Object.keys(settings).map((setting) => ({ setting, ...measure(engine, setting) })),
    ]),
  );
}

export function benchmarkSearch(seed) {
  if (!hasWordLists()) aptInstall(['wamerican', 'codespell']);
  if (!hasWordLists())
    throw new Error('Install wamerican and codespell, or set BENCH_WORDS and BENCH_MISSPELLINGS');
  const node = ['--expose-gc', '--max-old-space-size=4096', 'bench/search/measure.js'];
  const measure = (suite, engine = 'Attune', setting = '', ownSeed = seed) =>
    JSON.parse(execFileSync(process.execPath, [...node, suite, engine, setting, ownSeed]));

  const cities = forEachSetting(engines, (...which) => ({
    ...measure('cities', ...which),
    spelling: measure('spelling', ...which),
  }));
  compare('135,233 city names: cost', cities, COSTS);
  compare('Accuracy: first / top 5, %', cities, {
    'no accents': accuracy('accents'),
    'one typo': accuracy('typos'),
    'real misspellings': accuracy('spelling'),
  });

  const others = [1, 2].map((step) => measure('cities', 'Attune', '', +seed + step));
  printTable(
    'Attune after one typo, on two more seeds',
    ['first / top 5, %'],
    others.map(({ typos }) => [percent(typos)]),
  );

  const { prefixes, names } = measure('popularity');
  printTable(
    'Attune with population as popularity: first / top 5, %',
    ['biggest city with a prefix', 'name in full'],
    [[prefixes, names].map(percent)],
  );

  const prose = forEachSetting(proseEngines, (...which) => measure('prose', ...which));
  compare(`${prose.Attune[0].pages} READMEs: first / top 5, %`, prose, {
    'two keywords': accuracy('keywords'),
    'two words of the description': accuracy('description'),
    'hits for an absent word': cost(({ noise }) => noise),
  });

  const { hard, build, memory, keystroke } = measure('tenfold');
  printTable(
    'Attune at ten times the names; hard queries in ms',
    ['build ms', 'MB', 'keystroke p95 ms', ...Object.keys(hard)],
    [[build, memory, keystroke.p95, ...Object.values(hard)].map(figure)],
  );

  const packages = forEachSetting(engines, (...which) => measure('packages', ...which));
  compare(`${packages.Attune[0].count} Debian packages with descriptions`, packages, {
    ...COSTS,
    'one typo': accuracy('typos'),
  });

  const products = forEachSetting(engines, (...which) => measure('catalogue', ...which));
  compare('50,000 products with four fields: cost', products, COSTS);
  compare('Accuracy: first / top 5, %', products, {
    'words across fields': accuracy('scattered'),
    'one typo': accuracy('typos'),
  });
}
