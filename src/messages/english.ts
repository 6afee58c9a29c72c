import { commonStrings } from './common.js';

/** Text, or one text per plural form of `{count}`. */
export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

/** For `<debounced-input>`. */
export const inputStrings = {
  showPassword: 'Show password',
  hidePassword: 'Hide password',
  checking: 'Checking…',
  checkFailed: 'Could not check this',
  valid: 'Looks good',
};

/** For `<search-anchor>` and `<search-select>`. */
export const searchStrings = {
  choiceRequired: 'Choose an item from the list',
  search: 'Search',
  startSearching: 'Start searching',
  searchFor: 'Search for “{query}”',
  noResults: 'No results for “{query}”',
  resultCount: { one: '{count} result', other: '{count} results' },
  queryTooLong: 'The search text is too long',
  historyHint: 'Recent search. Press Delete to remove it.',
  clearHistory: 'Clear history',
};

/** For `<async-form>` and `<async-dialog>`. */
export const formStrings = {
  recordNotSaved: 'Not saved: “{query}”',
  checkField: 'Check “{query}”',
  stillWaiting: 'Still waiting for the server…',
  refused: 'The server did not accept this.',
  signedOut: 'You have been signed out. Sign in, then try again.',
  signIn: 'Sign in',
  forbidden: 'The server refused this. The page may have expired.',
  conflict: 'This was changed elsewhere in the meantime.',
  reload: 'Reload',
  unconfirmed: 'Sent, but not confirmed',
  mayBeSaved: 'It may have been saved. Check before you send it again.',
  alreadyCreated: 'This has already been saved as a new record.',
  createAnother: 'Create another',
  openPage: 'Open',
  tooLargeToUpload: 'Too large for the server',
  fileChanged: '“{query}” has changed. Choose it again.',
  draftIsOld: 'Storage was full, so your latest edits are missing.',
  cutShort: 'The server’s answer was cut short.',
  tooLarge: 'The server’s answer is too large.',
  notAPage: 'The server’s answer is not a page.',
  otherSite: 'The answer came from another site.',
  draftFound: 'You have unsaved edits from earlier.',
  restore: 'Restore',
  discard: 'Discard',
  notRestored: 'Not restored: {query}',
  leaveQuestion: 'Leave without saving?',
  leave: 'Leave',
};

/** For `<async-dialog>`. */
export const dialogStrings = {
  discardQuestion: 'Discard your changes?',
  keepEditing: 'Keep editing',
  loadFailed: 'This could not be loaded.',
  notRefreshed: 'Saved, but this page is out of date.',
};

/** For `<search-select>` and `<async-upload>`. */
export const itemStrings = {
  itemChosen: '{query} selected',
  chipHint: 'Press Delete to remove it.',
  addItem: 'Add “{query}”',
  removeItem: 'Remove {query}',
  itemAdded: '{query} added',
  itemRemoved: '{query} removed',
  itemsAdded: '{count} added',
  itemsRemoved: '{count} removed',
  addingItem: 'Adding “{query}”…',
  notAdded: 'Not added: {query}',
  selectAll: 'Select all',
  selectLoaded: 'Select all that have loaded ({count})',
  showMore: 'Show {count} more',
  mostItems: 'You can choose up to {count}',
  noItems: 'Nothing to choose from',
};

/** For `<async-upload>`. */
export const uploadStrings = {
  chooseFile: 'Choose a file',
  chooseFiles: 'Choose files',
  dropHere: 'or drop here',
  wrongType: 'Not an accepted type of file',
  largerThan: 'Larger than {query}',
  isFolder: 'This folder cannot be added',
  uploaded: '{query} uploaded',
  uploadFailed: 'Upload failed',
  tooLargeToUpload: 'Too large for the server',
  uploadsAwaited: 'Waiting for the uploads…',
  uploadsFailed: 'Retry or remove the files that have failed',
};

export const english = /* @__PURE__ */ (() => ({
  ...commonStrings,
  ...inputStrings,
  ...searchStrings,
  ...formStrings,
  ...dialogStrings,
  ...itemStrings,
  ...uploadStrings,
}))();

export type MessageKey = keyof typeof english;
export type FullTable = Record<MessageKey, Message>;

/** Every word is optional, so that a table still fits when a release adds one. */
export type Messages = Partial<FullTable>;
