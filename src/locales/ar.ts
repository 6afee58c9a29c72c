// Model-translated.
import type { FullTable } from '../messages/english.js';
import { registerMessages } from '../messages/registry.js';

registerMessages('ar', {
  go: 'تنفيذ',
  loading: 'جارٍ التحميل',
  cancel: 'إلغاء',
  success: 'تم بنجاح',
  error: 'خطأ',
  aborted: 'تم الإلغاء',
  formIncomplete: 'أكمل النموذج أولًا',
  clear: 'مسح',
  showPassword: 'إظهار كلمة المرور',
  hidePassword: 'إخفاء كلمة المرور',
  checking: 'جارٍ التحقق…',
  checkFailed: 'تعذّر التحقق',
  valid: 'صحيح',
  retry: 'إعادة المحاولة',
  required: 'املأ هذا الحقل',
  choiceRequired: 'اختر عنصرًا من القائمة',
  search: 'بحث',
  close: 'إغلاق',
  startSearching: 'ابدأ البحث',
  searchFor: 'البحث عن «{query}»',
  noResults: 'لا توجد نتائج عن «{query}»',
  resultCount: { one: 'نتيجة واحدة', two: 'نتيجتان', few: '{count} نتائج', other: '{count} نتيجة' },
  searchFailed: 'تعذّر البحث',
  queryTooLong: 'نص البحث طويل جدًا',
  historyHint: 'بحث سابق. اضغط على Delete لإزالته.',
  clearHistory: 'مسح السجل',
} satisfies FullTable);
