import { execFileSync } from 'node:child_process';
import { aptInstall } from '../../scripts/test/browsers.js';
import { figure, printTable } from '../report.js';
import { hasWordLists } from './corpora.js';

const ENGINES = ['Attune', 'FlexSearch', 'uFuzzy', 'MiniSearch', 'Fuse'];

const percent = ({ first, topFive }) => `${first.toFixed(1)} / ${topFive.toFixed(1)}`;

/** A cost, and for a peer how many times ours it is. */
const cost = (read) => (result, ours) =>
  result === ours
    ? figure(read(result))
    : `${figure(read(result))} (${figure(read(result) / read(ours))}×)`;

const COSTS = {
  'build ms': cost(({ build }) => build),
  MB: cost(({ memory }) => memory),
  'keystroke p95 ms': cost(({ keystroke }) => keystroke),
  'slip p95 ms': cost(({ slips }) => slips.p95),
};

function compare(title, results, columns) {
  const rows = results.map((result, i) => [
    ENGINES[i],
    ...Object.values(columns).map((cell) => cell(result, results[0])),
  ]);
  printTable(title, ['', ...Object.keys(columns)], rows);
}

export function benchmarkSearch(seed) {
  if (!hasWordLists()) aptInstall(['wamerican', 'codespell']);
  if (!hasWordLists())
    throw new Error('Install wamerican and codespell, or set BENCH_WORDS and BENCH_MISSPELLINGS');
  const measure = (suite, engine) =>
    JSON.parse(
      execFileSync(process.execPath, [
        '--expose-gc',
        'bench/search/measure.js',
        suite,
        engine,
        seed,
      ]),
    );

  const cities = ENGINES.map((engine) => ({
    ...measure('cities', engine),
    spelling: measure('spelling', engine),
  }));
  compare('135,233 city names: cost', cities, COSTS);
  compare('Accuracy: first / top 5, %', cities, {
    'no accents': ({ accents }) => percent(accents),
    'one slip': ({ slips }) => percent(slips),
    'real misspellings': ({ spelling }) => percent(spelling),
  });
  compare(
    '50,000 products with four fields',
    ENGINES.map((engine) => measure('catalogue', engine)),
    {
      ...COSTS,
      'words across fields': ({ scattered }) => percent(scattered),
      'one slip': ({ slips }) => percent(slips),
    },
  );

  const { hard, build, memory, keystroke } = measure('tenfold', 'Attune');
  printTable(
    'Attune at ten times the names; hard queries in ms',
    ['build ms', 'MB', 'keystroke p95 ms', ...Object.keys(hard)],
    [[build, memory, keystroke, ...Object.values(hard)].map(figure)],
  );
}
