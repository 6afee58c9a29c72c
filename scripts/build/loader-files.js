// Which of the loader's files a module goes into. Small files compress badly, so what most pages need
// together shares one.

const BUTTONS = ['async-button', 'debounced-button', 'attune-confirm', 'async-dialog'];
const SMALL_CONTROLS = ['async-switch', 'async-checkbox', 'async-choice', 'debounced-slider'];
const LISTS = ['search-anchor', 'search-select', 'lists'];
const FIELDS = ['debounced-input', 'async-upload', ...SMALL_CONTROLS, ...LISTS];

const distinct = (list) => [...new Set(list)];
const areAllIn = (group, users) => users.every((user) => group.includes(user));

function fileOfCode(users) {
  if (users.includes('async-button')) return areAllIn(BUTTONS, users) ? 'button' : 'core';
  if (areAllIn(SMALL_CONTROLS, users)) return 'small-controls';
  if (users.length === 1) return users[0];
  if (areAllIn(['async-form', 'async-dialog', 'pages'], users)) return 'async-form';
  if (areAllIn(LISTS, users)) return 'list';
  return areAllIn(FIELDS, users) ? 'fields' : 'common';
}

function fileOfSheet(users) {
  if (users.includes('async-button') || areAllIn(BUTTONS, users)) return 'core';
  if (users.length === 1 && users[0] === 'async-upload') return users[0];
  const isOfForms = users.some(
    (user) => user !== 'search-anchor' && [...FIELDS, 'async-form'].includes(user),
  );
  return isOfForms ? 'fields' : users[0];
}

/** `entries` are those that need the module, such as `async-form.fluent` or `locale.de`. */
export function fileOf(entries) {
  const users = distinct(
    entries.map((entry) => entry.split('.')[0].replace('async-toast', 'attune-toast')),
  );
  const [variant, ...others] = distinct(entries.map((entry) => entry.split('.')[1]));
  return variant && !others.length ? `${fileOfSheet(users)}.${variant}` : fileOfCode(users);
}
