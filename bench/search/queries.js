const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

export const unaccented = (text) => text.normalize('NFD').replace(/\p{M}/gu, '');
export const plain = (text) => unaccented(text).toLowerCase();

/** Each prefix of each text, as it is typed. */
export const keystrokes = (texts) =>
  texts.flatMap((text) => [...plain(text)].map((_, i, all) => all.slice(0, i + 1).join('')));

/** Swaps, drops, adds or changes one letter, at any place. */
export function typo(text, random) {
  for (;;) {
    const at = random.below(text.length);
    const [before, letter, after] = [text.slice(0, at), text[at], text.slice(at + 1)];
    const mistyped = random.pick([
      before + after.slice(0, 1) + letter + after.slice(1),
      before + after,
      before + random.pick(LETTERS) + letter + after,
      before + random.pick(LETTERS) + after,
    ]);
    if (/\p{L}/u.test(letter) && mistyped !== text) return mistyped;
  }
}

export function hardQueries(names, random) {
  const words = names.flatMap((name) => plain(name).split(' ')).filter((word) => word.length < 9);
  return {
    'one letter': [...LETTERS, '7', 'ж', '(', '-'],
    '1,000 characters': ['a'.repeat(1000), random.sample(LETTERS, 1000).join('')],
    '100 words': [random.sample(words, 100).join(' '), random.sample(LETTERS, 100).join(' ')],
    '`a e`': ['a e'],
    'two letters': Array.from({ length: 20 }, () => random.sample(LETTERS, 2).join(' ')),
    'no match': ['qzxjvkwq', 'xqzzy wvkkj', random.sample(LETTERS, 12).join('')],
  };
}

/** Seeks the slowest query: it keeps the slowest so far, and changes, adds or repeats letters and words at random. */
export function slowestQuery(timeOf, names, random, rounds = 400) {
  const word = () => plain(random.pick(names)).slice(0, 1 + random.below(9));
  const changes = [
    word,
    (query) => typo(`${query}a`, random),
    (query) => `${query} ${word()}`,
    (query) => `${query} ${query}`,
    (query) => query.slice(0, 1 + random.below(query.length)),
  ];
  let slowest = [{ query: 'a', ms: 0 }];
  for (let round = 0; round < rounds; round++) {
    const query = random.pick(changes)(random.pick(slowest).query).slice(0, 1000);
    if (slowest.some((it) => it.query === query)) continue;
    slowest = [...slowest, { query, ms: timeOf(query) }].sort((a, b) => b.ms - a.ms).slice(0, 8);
  }
  return slowest.map(({ query }) => query);
}

const wordsOf = (text) => plain(text).match(/\b[a-z]{4,}\b/g) ?? [];

function pickTwo(words, random) {
  const first = random.pick(words);
  return `${first} ${random.pick(words.filter((word) => word !== first))}`;
}

/** For each page, two of the ten words that it has most, and other pages least (tf-idf). */
export function keywordQueries(pages, random) {
  const counts = pages.map(({ body }) => {
    const count = new Map();
    // Addresses and tags are not what a page is about.
    for (const word of wordsOf(body.replace(/\S*:\/\/\S*|<[^<>]*>/g, ' '))) {
      count.set(word, (count.get(word) ?? 0) + 1);
    }
    return count;
  });
  const pagesWith = new Map();
  for (const word of counts.flatMap((count) => [...count.keys()])) {
    pagesWith.set(word, (pagesWith.get(word) ?? 0) + 1);
  }
  const weight = ([word, count]) => count * Math.log(pages.length / pagesWith.get(word));
  return pages.map((wanted, i) => {
    const best = [...counts[i]].sort((a, b) => weight(b) - weight(a)).slice(0, 10);
    return {
      wanted,
      query: pickTwo(
        best.map(([word]) => word),
        random,
      ),
    };
  });
}

/** For each page, two words of its author's description, which is not searched, that it has. */
export function descriptionQueries(pages, random) {
  return pages.flatMap((wanted) => {
    const own = new Set(wordsOf(wanted.body));
    const words = [...new Set(wordsOf(wanted.description))].filter((word) => own.has(word));
    return words.length < 2 ? [] : { wanted, query: pickTwo(words, random) };
  });
}

/** Words of four to nine letters that are nowhere in the pages. */
export function absentWords(pages, words, count, random) {
  const text = plain(pages.map(({ title, body }) => `${title} ${body}`).join(' '));
  const usable = words.filter(({ length }) => length >= 4 && length <= 9);
  return random
    .sample(usable, count * 2)
    .filter((word) => !text.includes(word))
    .slice(0, count);
}
