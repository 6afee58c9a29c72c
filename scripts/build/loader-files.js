// Which of the loader's files a module goes into. Small files compress badly, so what most pages need
// together shares one. What a module imports is needed by at least the same entries, so no files form a circle.
import { FEATURES } from './form-features.js';

const BUTTONS = ['async-button', 'debounced-button', 'attune-confirm', 'async-dialog'];
const SMALL_CONTROLS = ['async-switch', 'async-checkbox', 'async-choice', 'debounced-slider'];
const LISTS = ['search-anchor', 'search-select', 'search-index'];
const FIELDS = ['debounced-input', 'async-upload', ...SMALL_CONTROLS, ...LISTS];
const FORM = ['async-form', 'async-dialog', ...Object.keys(FEATURES)];
const OVERLAYS = ['attune-toast', 'async-toast', 'attune-confirm', 'async-dialog'];
/** These have their styles to themselves. */
const RARE = ['async-upload', 'async-fieldset', 'async-progress', 'search-anchor'];

const distinct = (list) => [...new Set(list)];
const areAllIn = (group, users) => users.every((user) => group.includes(user));

function fileOfCode(users) {
  if (users.includes('async-button')) return areAllIn(BUTTONS, users) ? 'button' : 'core';
  if (users.includes('registries')) return 'strings';
  if (areAllIn(SMALL_CONTROLS, users)) return 'small-controls';
  if (users.length === 1) return users[0];
  if (areAllIn(['autosave', 'schema'], users)) return 'pointer';
  if (areAllIn(['enhancer', 'pages', 'draft'], users)) return 'markup';
  if (areAllIn(FORM, users) && users.includes('async-form')) return 'async-form';
  if (areAllIn(OVERLAYS, users)) return 'overlays';
  if (areAllIn(['search-anchor', 'search-index'], users)) return 'text';
  if (areAllIn(LISTS, users)) return 'list';
  return areAllIn(FIELDS, users) ? 'fields' : 'common';
}

function fileOfSheet(users) {
  if (users.includes('async-button')) return 'core';
  if (users.length === 1 && users[0] === 'debounced-button') return 'core';
  if (areAllIn(OVERLAYS, users)) return 'overlays';
  return users.length === 1 && RARE.includes(users[0]) ? users[0] : 'fields';
}

/** `entries` are those that need the module, such as `async-form.fluent` or `locale.de`. */
export function fileOf(id, entries) {
  const families = distinct(entries.map((entry) => entry.split('.')[0]));
  // What the dialog's late code shares with others goes where it would without that.
  const users = families.filter(
    (it) => !['open-dialog', 'dialog-pages'].includes(it) || families.length === 1,
  );
  const [variant, ...others] = distinct(entries.map((entry) => entry.split('.')[1]));
  if (variant && !others.length) return `${fileOfSheet(users)}-styles.${variant}`;
  return id.includes('themes/shared/')
    ? `${fileOfSheet(users)}-styles`
    : `${fileOfCode(users)}-code`;
}
