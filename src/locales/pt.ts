// Model-translated.
import type { FullTable } from '../messages/english.js';
import { registerMessages } from '../messages/registry.js';

registerMessages('pt', {
  go: 'Ir',
  loading: 'Carregando',
  cancel: 'Cancelar',
  success: 'Sucesso',
  error: 'Erro',
  aborted: 'Cancelado',
  formIncomplete: 'Preencha o formulário primeiro',
  clear: 'Limpar',
  showPassword: 'Mostrar senha',
  hidePassword: 'Ocultar senha',
  checking: 'Verificando…',
  checkFailed: 'Não foi possível verificar',
  valid: 'Tudo certo',
  retry: 'Tentar novamente',
  required: 'Preencha este campo',
  choiceRequired: 'Escolha um item da lista',
  search: 'Pesquisar',
  close: 'Fechar',
  startSearching: 'Comece a pesquisar',
  searchFor: 'Pesquisar “{query}”',
  noResults: 'Nenhum resultado para “{query}”',
  resultCount: { one: '{count} resultado', other: '{count} resultados' },
  searchFailed: 'A pesquisa falhou',
  queryTooLong: 'O texto da pesquisa é longo demais',
  historyHint: 'Pesquisa recente. Pressione Delete para removê-la.',
  clearHistory: 'Limpar histórico',
} satisfies FullTable);
