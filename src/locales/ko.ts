// Model-translated.
import type { FullTable } from '../messages/english.js';
import { registerMessages } from '../messages/registry.js';

registerMessages('ko', {
  go: '실행',
  loading: '불러오는 중',
  cancel: '취소',
  success: '완료',
  error: '오류',
  aborted: '취소됨',
  formIncomplete: '먼저 양식을 작성하세요',
  clear: '지우기',
  showPassword: '비밀번호 표시',
  hidePassword: '비밀번호 숨기기',
  checking: '확인 중…',
  checkFailed: '확인할 수 없습니다',
  valid: '문제없습니다',
  retry: '다시 시도',
  required: '이 항목을 입력하세요',
  choiceRequired: '목록에서 항목을 선택하세요',
  search: '검색',
  close: '닫기',
  startSearching: '검색어를 입력하세요',
  searchFor: '“{query}” 검색',
  noResults: '“{query}”에 대한 결과가 없습니다',
  resultCount: '결과 {count}개',
  searchFailed: '검색에 실패했습니다',
  queryTooLong: '검색어가 너무 깁니다',
  historyHint: '최근 검색어. 삭제하려면 Delete 키를 누르세요.',
  clearHistory: '기록 지우기',
} satisfies FullTable);
