// Model-translated.
import type { FullTable } from '../messages/english.js';
import { registerMessages } from '../messages/registry.js';

registerMessages('ja', {
  go: '実行',
  loading: '読み込み中',
  cancel: 'キャンセル',
  success: '完了しました',
  error: 'エラー',
  aborted: 'キャンセルしました',
  formIncomplete: '先にフォームを入力してください',
  clear: 'クリア',
  showPassword: 'パスワードを表示',
  hidePassword: 'パスワードを隠す',
  checking: '確認中…',
  checkFailed: '確認できませんでした',
  valid: '問題ありません',
  retry: '再試行',
  required: 'この項目を入力してください',
  choiceRequired: 'リストから選択してください',
  search: '検索',
  close: '閉じる',
  startSearching: '検索語を入力してください',
  searchFor: '「{query}」を検索',
  noResults: '「{query}」に一致する結果はありません',
  resultCount: '{count} 件の結果',
  searchFailed: '検索に失敗しました',
  queryTooLong: '検索語が長すぎます',
  historyHint: '最近の検索。Delete キーで削除できます。',
  clearHistory: '履歴を消去',
} satisfies FullTable);
