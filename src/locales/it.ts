// Model-translated.
import type { FullTable } from '../messages/english.js';
import { registerMessages } from '../messages/registry.js';

registerMessages('it', {
  go: 'Vai',
  loading: 'Caricamento',
  cancel: 'Annulla',
  success: 'Fatto',
  error: 'Errore',
  aborted: 'Annullato',
  formIncomplete: 'Completa prima il modulo',
  clear: 'Cancella',
  showPassword: 'Mostra password',
  hidePassword: 'Nascondi password',
  checking: 'Verifica in corso…',
  checkFailed: 'Verifica non riuscita',
  valid: 'Va bene',
  retry: 'Riprova',
  required: 'Compila questo campo',
  choiceRequired: 'Scegli una voce dall’elenco',
  search: 'Cerca',
  close: 'Chiudi',
  startSearching: 'Inizia a cercare',
  searchFor: 'Cerca “{query}”',
  noResults: 'Nessun risultato per “{query}”',
  resultCount: { one: '{count} risultato', other: '{count} risultati' },
  searchFailed: 'Ricerca non riuscita',
  queryTooLong: 'Il testo da cercare è troppo lungo',
  historyHint: 'Ricerca recente. Premi Canc per rimuoverla.',
  clearHistory: 'Cancella cronologia',
} satisfies FullTable);
