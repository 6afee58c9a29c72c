// Model-translated.
import type { FullTable } from '../messages/english.js';
import { registerMessages } from '../messages/registry.js';

registerMessages('es', {
  go: 'Ir',
  loading: 'Cargando',
  cancel: 'Cancelar',
  success: 'Hecho',
  error: 'Error',
  aborted: 'Cancelado',
  formIncomplete: 'Completa primero el formulario',
  clear: 'Borrar',
  showPassword: 'Mostrar contraseña',
  hidePassword: 'Ocultar contraseña',
  checking: 'Comprobando…',
  checkFailed: 'No se pudo comprobar',
  valid: 'Correcto',
  retry: 'Reintentar',
  required: 'Rellena este campo',
  choiceRequired: 'Elige un elemento de la lista',
  search: 'Buscar',
  close: 'Cerrar',
  startSearching: 'Empieza a buscar',
  searchFor: 'Buscar «{query}»',
  noResults: 'No hay resultados para «{query}»',
  resultCount: { one: '{count} resultado', other: '{count} resultados' },
  searchFailed: 'La búsqueda ha fallado',
  queryTooLong: 'El texto de búsqueda es demasiado largo',
  historyHint: 'Búsqueda reciente. Pulsa Supr para quitarla.',
  clearHistory: 'Borrar historial',
} satisfies FullTable);
