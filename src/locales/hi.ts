// Model-translated.
import type { FullTable } from '../messages/english.js';
import { registerMessages } from '../messages/registry.js';

registerMessages('hi', {
  go: 'शुरू करें',
  loading: 'लोड हो रहा है',
  cancel: 'रद्द करें',
  success: 'सफल',
  error: 'त्रुटि',
  aborted: 'रद्द किया गया',
  formIncomplete: 'पहले फ़ॉर्म पूरा करें',
  clear: 'मिटाएँ',
  showPassword: 'पासवर्ड दिखाएँ',
  hidePassword: 'पासवर्ड छिपाएँ',
  checking: 'जाँच हो रही है…',
  checkFailed: 'जाँच नहीं हो सकी',
  valid: 'सही है',
  retry: 'फिर कोशिश करें',
  required: 'यह फ़ील्ड भरें',
  choiceRequired: 'सूची से कोई विकल्प चुनें',
  search: 'खोजें',
  close: 'बंद करें',
  startSearching: 'खोजना शुरू करें',
  searchFor: '“{query}” खोजें',
  noResults: '“{query}” के लिए कोई परिणाम नहीं',
  resultCount: '{count} परिणाम',
  searchFailed: 'खोज विफल रही',
  queryTooLong: 'खोज का पाठ बहुत लंबा है',
  historyHint: 'हाल की खोज। हटाने के लिए Delete दबाएँ।',
  clearHistory: 'इतिहास मिटाएँ',
} satisfies FullTable);
