// The ranking rules, the slow and obvious way, for lower-case words with single spaces.
const GROUPS = ['aeiouy', 'cksz', 'mn', 'dt', 'bp', 'fv', 'gj'];

const gap = (usual, text, at) =>
  text[at] === text[at - 1] ? 6 : usual - GROUPS[0].includes(text[at]);
const change = (a, b) =>
  a === b ? 0 : GROUPS.some((group) => group.includes(a) && group.includes(b)) ? 8 : 10;

/** The cost of the whole needle against each prefix of the text. */
function costs(needle, text, budget) {
  const allowed = Math.min(budget, [0, 0, 0, 7, 10][needle.length] ?? needle.length * 3);
  const rows = [[0]];
  for (let j = 1; j <= needle.length; j++) rows[0][j] = rows[0][j - 1] + gap(10, needle, j - 1);
  for (let i = 1; i <= text.length; i++) {
    const row = [];
    for (let j = 0; j <= needle.length; j++) {
      const ways = [rows[i - 1][j] + gap(7, text, i - 1)];
      if (j)
        ways.push(
          row[j - 1] + gap(10, needle, j - 1),
          rows[i - 1][j - 1] + change(text[i - 1], needle[j - 1]),
        );
      if (i > 1 && j > 1 && text[i - 1] === needle[j - 2] && text[i - 2] === needle[j - 1])
        ways.push(rows[i - 2][j - 2] + 7);
      const cost = Math.min(...ways);
      row[j] =
        cost > Math.min(allowed, text[0] === needle[0] ? Infinity : 14, Math.max(10, i * 5.5))
          ? Infinity
          : cost;
    }
    if (row.every((cost) => cost === Infinity)) break;
    rows.push(row);
  }
  return rows.map((row, i) => (i ? row[needle.length] : Infinity));
}

const penalty = (cost) => cost && 1 + cost * 0.04;

/** The number of words from the first on whose initials spell the needle, if they do. */
function initials(needle, words) {
  let spelled = 0;
  let leftOut = 0;
  for (const [i, word] of words.entries()) {
    if (word[0] === needle[spelled]) {
      leftOut = 0;
      if (++spelled === needle.length) return i + 1;
    } else if (!i || word.length > 3 || ++leftOut > 2) break;
  }
}

/** Of the endings, these letters can spell only one. */
function stems(needle) {
  const stem = needle.endsWith('en') ? needle.slice(0, -2) : '';
  return [stem, stem.replace(/(.)\1$/, '$1')].filter(({ length }) => length > 2);
}

/** Each match of the typed words, run together, in a text. */
function matchesIn(typed, text, isTitle, budget) {
  const needle = typed.join('');
  const words = text.split(' ');
  return words.flatMap((word, first) => {
    const rest = words.slice(first);
    const ends = rest.map((_, i) => rest.slice(0, i + 1).join('').length);
    const found = costs(needle, rest.join(''), budget).map((cost, length) => [length, cost]);
    if (budget) {
      const spells = typed.length === 1 && needle.length > 1 && (isTitle || !first);
      const count = spells && initials(needle, rest);
      if (count) found.push([ends[count - 1], 1]);
      for (const stem of stems(needle)) {
        if (rest.join('').startsWith(stem) && ends.includes(stem.length))
          found.push([stem.length, 11]);
      }
    }
    const atStart = found.map(([length, cost]) => {
      const isWhole = !first && length === ends.at(-1);
      const endsWord = ends.includes(length);
      let value = isWhole ? 1 : first ? 0.6 : 0.8;
      if (cost && !endsWord) value *= 0.8;
      if (ends.filter((end) => end < length).length !== typed.length - 1) value *= 0.85;
      return { value, cost, endsWord, isName: isTitle && isWhole };
    });
    const inside = { value: 0.4 * (typed.length > 1 ? 0.85 : 1), cost: 0, isInside: true };
    return [...atStart, ...(word.includes(needle, 1) ? [inside] : [])];
  });
}

/** Every item that matches, with its score as `SearchIndex` reports it. */
export function scoreAll(items, weights, query) {
  const typed = query.split(' ');
  const distinct = typed.length > 1 ? [...new Set(typed)] : [];
  const heaviest = Math.max(...Object.values(weights));
  const matches = (item, words, budget) =>
    Object.entries(weights).flatMap(([field, weight]) =>
      [item[field] ?? []]
        .flat()
        .flatMap((text) => matchesIn(words, text, field === 'title', budget))
        .map((match) => ({ ...match, value: (match.value * weight) / heaviest })),
    );
  const best = (found, share = 1) =>
    Math.max(...found.map(({ value, cost }) => value * share - penalty(cost)));
  const sum = (scores) => (scores.length ? scores.reduce((a, b) => a + b) : -Infinity);

  const allWords = (item, budget) =>
    sum(
      distinct.map((word) => {
        const found = matches(item, [word], budget);
        return best(
          found.filter(({ isInside }) => !isInside || word.length > 2),
          0.74 / distinct.length,
        );
      }),
    );

  function mostWords(item) {
    const scores = distinct.map((word) => {
      const plain = matches(item, [word], word.length > 3 ? 10 : 0).filter(
        ({ endsWord, cost, isInside }) => endsWord || (!cost && !isInside && word.length > 2),
      );
      return best(plain, (0.74 * word.length) / distinct.join('').length);
    });
    const missing = scores.filter((score) => score === -Infinity).length;
    if (missing * 2 > distinct.length) return -Infinity;
    return sum(scores.map((score) => Math.max(score, -2.5)));
  }

  const startsIn = (item, words) => matches(item, words, 0).filter(({ isInside }) => !isInside);
  const atStarts = items.map((item) =>
    Math.max(
      best(startsIn(item, typed)),
      distinct.every((word) => startsIn(item, [word]).length) ? allWords(item, 0) : -Infinity,
    ),
  );
  const ceiling = Math.min(0.45, ...atStarts.filter((score) => score > 0).map(Math.fround));
  const asName = ({ isName, cost, value }) =>
    isName && cost > 1 && cost <= 8 && typed.join('').length > 4
      ? ceiling * value * 0.999 ** cost
      : -Infinity;

  function within(budget) {
    const wordBudget = distinct.some(({ length }) => length > 2) ? budget : 0;
    return hits((item) => {
      const found = matches(item, typed, budget);
      return Math.max(best(found), ...found.map(asName), allWords(item, wordBudget));
    });
  }

  const hits = (score) =>
    items
      .map((item) => ({ item, score: Math.exp(Math.fround(score(item)) - 1) }))
      .filter(({ score }) => score > 0);

  const close = within(10);
  const needsMore = typed.length > 1 ? !close.length : !within(0).length;
  const found = needsMore ? within(27) : close;
  return found.length || distinct.length < 2 ? found : hits(mostWords);
}
