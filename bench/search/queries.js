const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

export const unaccented = (text) => text.normalize('NFD').replace(/\p{M}/gu, '');
export const plain = (text) => unaccented(text).toLowerCase();

/** Each prefix of each text, as it is typed. */
export const keystrokes = (texts) =>
  texts.flatMap((text) => [...plain(text)].map((_, i, all) => all.slice(0, i + 1).join('')));

/** Swaps, drops, adds or changes one letter, at any place. */
export function slip(text, random) {
  for (;;) {
    const at = random.below(text.length);
    const [before, letter, after] = [text.slice(0, at), text[at], text.slice(at + 1)];
    const slipped = random.pick([
      before + after.slice(0, 1) + letter + after.slice(1),
      before + after,
      before + random.pick(LETTERS) + letter + after,
      before + random.pick(LETTERS) + after,
    ]);
    if (/\p{L}/u.test(letter) && slipped !== text) return slipped;
  }
}

export function hardQueries(names, random) {
  const words = names.flatMap((name) => plain(name).split(' ')).filter((word) => word.length < 9);
  return {
    'one letter': [...LETTERS, '7', 'ж', '(', '-'],
    '1,000 characters': ['a'.repeat(1000), random.sample(LETTERS, 1000).join('')],
    '100 words': [random.sample(words, 100).join(' '), random.sample(LETTERS, 100).join(' ')],
    'no match': ['qzxjvkwq', 'xqzzy wvkkj', random.sample(LETTERS, 12).join('')],
  };
}
