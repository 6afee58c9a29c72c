// What one character comes to in a search: the letters that people type for it.

/** Accents, vowel points, the nukta, joiners, variation selectors and skin tones. */
const SILENT_MARKS =
  /[\u0300-\u036f\u093c\u09bc\u0640\p{Cf}\p{VS}\p{EMod}]|(?=\p{Mn})[\u0591-\u08ff]/gu;
/** The range holds apostrophes that Unicode counts as letters. */
const NON_LETTERS = /[^\p{L}\p{N}\p{M}\p{ExtPict}\p{RI}]|[\u02b9-\u02bf]/gu;

/** Letters that Unicode does not decompose, each followed by what people type for it. */
const LATIN = 'ßss æae œoe þth øo łl đd ðd ħh ıi əe ǝe ŧt ŋn ɓb ɗd ƙk ƴy ɛe ɔo';
/** A letter's form at the end of a word is not yet there while the word is being typed. */
const FINAL_FORMS = 'ςσ ךכ םמ ןנ ףפ ץצ';
/** Arabic, Persian and Urdu keyboards each have their own form of these. */
const ARABIC = 'کك ڪك یي ىي ےي ېي ةه ۃه ہه ھه ەه ٱا';
const OTHERS = 'ґг ँं ぁあ ぃい ぅう ぇえ ぉお っつ ゃや ゅゆ ょよ ゎわ ゕか ゖけ';
/** Hangul letters that take two keys. */
const TWO_KEYS =
  'ㄳㄱㅅ ㄵㄴㅈ ㄶㄴㅎ ㄺㄹㄱ ㄻㄹㅁ ㄼㄹㅂ ㄽㄹㅅ ㄾㄹㅌ ㄿㄹㅍ ㅀㄹㅎ ㅄㅂㅅ ㅘㅗㅏ ㅙㅗㅐ ㅚㅗㅣ ㅝㅜㅓ ㅞㅜㅔ ㅟㅜㅣ ㅢㅡㅣ';
/** Those that close a syllable, from U+11A8. The same key opens the next one, once a vowel follows. */
const CLOSING = 'ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ';

const SPELLINGS = new Map(
  [LATIN, FINAL_FORMS, ARABIC, OTHERS, TWO_KEYS.normalize('NFKD')]
    .flatMap((pairs) => pairs.split(' '))
    .map((pair) => [pair[0], pair.slice(1)]),
);

const KATAKANA_TO_HIRAGANA = -0x60;

const shift = (character: string, by: number) =>
  String.fromCodePoint(character.codePointAt(0)! + by);

/** Unicode keeps each script's digits in a row, from zero. */
function digitValue(digit: string): number {
  let before = 0;
  while (/\p{Nd}/u.test(shift(digit, -before - 1))) before++;
  return before % 10;
}

/** Without accents or width. */
export const withoutMarks = (character: string): string =>
  character.normalize('NFKD').replace(SILENT_MARKS, '');

/** Takes a text without marks. Spaces and punctuation give nothing. */
export const lettersOf = (plain: string): string =>
  plain
    .toLowerCase()
    .replace(NON_LETTERS, '')
    .replace(/\p{Nd}/gu, (digit) => `${digitValue(digit)}`)
    .replace(/[ァ-ヶヽヾ]/g, (kana) => shift(kana, KATAKANA_TO_HIRAGANA))
    .replace(/[\u11a8-\u11c2]/g, (jamo) => CLOSING[jamo.charCodeAt(0) - 0x11a8].normalize('NFKD'))
    .replace(/./g, (letter) => SPELLINGS.get(letter) ?? letter);

export const isDigit = (unit: number): boolean => unit >= 48 && unit <= 57;

/** The consonant before such a unit opens a Hangul syllable. */
export const isHangulVowel = (unit: number): boolean => unit >= 0x1161 && unit <= 0x1175;
