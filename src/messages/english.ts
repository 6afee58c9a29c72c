/** Text, or one text per plural form of `{count}`. */
export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

export const english = {
  go: 'Go',
  loading: 'Loading',
  cancel: 'Cancel',
  success: 'Success',
  error: 'Error',
  aborted: 'Cancelled',
  formIncomplete: 'Complete the form first',
  clear: 'Clear',
  showPassword: 'Show password',
  hidePassword: 'Hide password',
  checking: 'Checking…',
  checkFailed: 'Could not check this',
  valid: 'Looks good',
  retry: 'Retry',
  required: 'Fill in this field',
  choiceRequired: 'Choose an item from the list',
  search: 'Search',
  close: 'Close',
  startSearching: 'Start searching',
  searchFor: 'Search for “{query}”',
  noResults: 'No results for “{query}”',
  resultCount: { one: '{count} result', other: '{count} results' },
  searchFailed: 'Search failed',
  queryTooLong: 'The search text is too long',
  historyHint: 'Recent search. Press Delete to remove it.',
  clearHistory: 'Clear history',
  saving: 'Saving…',
  saved: 'Saved',
  notSaved: 'Not saved',
  failed: 'That did not work. Please try again.',
  confirm: 'Confirm',
  addItem: 'Add “{query}”',
  removeItem: 'Remove {query}',
  itemAdded: '{query} added',
  itemRemoved: '{query} removed',
  mostItems: 'You can choose up to {count}',
  noItems: 'Nothing to choose from',
};

export type MessageKey = keyof typeof english;
export type FullTable = Record<MessageKey, Message>;

/** Every word is optional, so that a table still fits when a release adds one. */
export type Messages = Partial<FullTable>;
