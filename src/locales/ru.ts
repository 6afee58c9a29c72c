// Model-translated.
import type { FullTable } from '../messages/english.js';
import { registerMessages } from '../messages/registry.js';

registerMessages('ru', {
  go: 'Выполнить',
  loading: 'Загрузка',
  cancel: 'Отмена',
  success: 'Готово',
  error: 'Ошибка',
  aborted: 'Отменено',
  formIncomplete: 'Сначала заполните форму',
  clear: 'Очистить',
  showPassword: 'Показать пароль',
  hidePassword: 'Скрыть пароль',
  checking: 'Проверка…',
  checkFailed: 'Не удалось проверить',
  valid: 'Всё верно',
  retry: 'Повторить',
  required: 'Заполните это поле',
  choiceRequired: 'Выберите вариант из списка',
  search: 'Поиск',
  close: 'Закрыть',
  startSearching: 'Начните поиск',
  searchFor: 'Искать «{query}»',
  noResults: 'По запросу «{query}» ничего не найдено',
  resultCount: {
    one: '{count} результат',
    few: '{count} результата',
    many: '{count} результатов',
    other: '{count} результата',
  },
  searchFailed: 'Не удалось выполнить поиск',
  queryTooLong: 'Слишком длинный запрос',
  historyHint: 'Недавний запрос. Нажмите Delete, чтобы удалить его.',
  clearHistory: 'Очистить историю',
} satisfies FullTable);
