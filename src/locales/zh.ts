// Model-translated.
import type { FullTable } from '../messages/english.js';
import { registerMessages } from '../messages/registry.js';

registerMessages('zh', {
  go: '执行',
  loading: '正在加载',
  cancel: '取消',
  success: '成功',
  error: '出错了',
  aborted: '已取消',
  formIncomplete: '请先填写表单',
  clear: '清除',
  showPassword: '显示密码',
  hidePassword: '隐藏密码',
  checking: '正在检查…',
  checkFailed: '无法检查',
  valid: '没有问题',
  retry: '重试',
  required: '请填写此项',
  choiceRequired: '请从列表中选择一项',
  search: '搜索',
  close: '关闭',
  startSearching: '开始搜索',
  searchFor: '搜索“{query}”',
  noResults: '没有找到与“{query}”相关的结果',
  resultCount: '{count} 条结果',
  searchFailed: '搜索失败',
  queryTooLong: '搜索内容过长',
  historyHint: '最近的搜索。按 Delete 键可移除。',
  clearHistory: '清除历史记录',
} satisfies FullTable);
