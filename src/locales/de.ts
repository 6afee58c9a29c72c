// Model-translated.
import type { FullTable } from '../messages/english.js';
import { registerMessages } from '../messages/registry.js';

registerMessages('de', {
  go: 'Los',
  loading: 'Wird geladen',
  cancel: 'Abbrechen',
  success: 'Erfolgreich',
  error: 'Fehler',
  aborted: 'Abgebrochen',
  formIncomplete: 'Bitte zuerst das Formular ausfüllen',
  clear: 'Leeren',
  showPassword: 'Passwort anzeigen',
  hidePassword: 'Passwort verbergen',
  checking: 'Wird geprüft…',
  checkFailed: 'Prüfung nicht möglich',
  valid: 'In Ordnung',
  retry: 'Erneut versuchen',
  required: 'Bitte dieses Feld ausfüllen',
  choiceRequired: 'Bitte einen Eintrag aus der Liste wählen',
  search: 'Suchen',
  close: 'Schließen',
  startSearching: 'Suche beginnen',
  searchFor: 'Nach „{query}“ suchen',
  noResults: 'Keine Ergebnisse für „{query}“',
  resultCount: { one: '{count} Ergebnis', other: '{count} Ergebnisse' },
  searchFailed: 'Suche fehlgeschlagen',
  queryTooLong: 'Der Suchtext ist zu lang',
  historyHint: 'Frühere Suche. Zum Entfernen Entf drücken.',
  clearHistory: 'Verlauf löschen',
} satisfies FullTable);
