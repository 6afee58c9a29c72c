// npm run bench [search] [page] [elements] [select] [settings] [forms] [schema] [enhance] [upload] [--seed=N]
import { execSync } from 'node:child_process';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { installPackages } from '../scripts/install.js';
import { ensureBrowsers } from '../scripts/test/browsers.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: 'string', default: '1' } },
});
const wants = (name) => !positionals.length || positionals.includes(name);

installPackages();
execSync('npm run --silent build', { stdio: 'inherit' });
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, seed ${values.seed}`);
console.log('In brackets: how many times Attune’s figure it is.');

if (wants('search')) (await import('./search/run.js')).benchmarkSearch(values.seed);
if (
  ['page', 'elements', 'select', 'settings', 'forms', 'schema', 'enhance', 'upload'].some(wants)
) {
  const [missing] = ensureBrowsers(['chromium']);
  if (missing) throw new Error(`Chromium is missing; ${missing.advice}`);
}
if (wants('elements')) await (await import('./elements.js')).benchmarkElements();
if (wants('page')) await (await import('./long-tasks.js')).benchmarkLongTasks();
if (wants('select')) await (await import('./select.js')).benchmarkSelect(values.seed);
if (wants('settings')) await (await import('./settings.js')).benchmarkSettingsPage();
if (wants('forms')) await (await import('./saves.js')).benchmarkSaves();
if (wants('forms')) await (await import('./forms.js')).benchmarkForms();
if (wants('schema')) await (await import('./schema.js')).benchmarkSchema();
if (wants('enhance')) await (await import('./enhance.js')).benchmarkEnhance();
if (wants('upload')) await (await import('./upload.js')).benchmarkUpload();
