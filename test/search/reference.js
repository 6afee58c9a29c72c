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

function scoreText(typed, text, weight, budget, inside) {
  const needle = typed.join('');
  const words = text.split(' ');
  const scores = [-Infinity];
  words.forEach((word, first) => {
    const rest = words.slice(first);
    const ends = rest.map((_, i) => rest.slice(0, i + 1).join('').length);
    costs(needle, rest.join(''), budget).forEach((cost, length) => {
      let value = first ? 0.6 : length === ends.at(-1) ? 1 : 0.8;
      if (cost && !ends.includes(length)) value *= 0.8;
      if (ends.filter((end) => end < length).length !== typed.length - 1) value *= 0.85;
      scores.push(weight * value - (cost && 1 + cost * 0.04));
    });
    if (inside && word.includes(needle, 1))
      scores.push(weight * 0.4 * (typed.length > 1 ? 0.85 : 1));
  });
  return Math.max(...scores);
}

/** Every item that matches, with its score as `SearchIndex` reports it. */
export function scoreAll(items, weights, query) {
  const typed = query.split(' ');
  const distinct = [...new Set(typed)];
  const heaviest = Math.max(...Object.values(weights));
  const best = (item, words, share, budget, inside) =>
    Math.max(
      ...Object.entries(weights).flatMap(([field, weight]) =>
        [item[field] ?? []]
          .flat()
          .map((text) => scoreText(words, text, (share * weight) / heaviest, budget, inside)),
      ),
    );
  const within = (budget) =>
    items
      .map((item) => {
        const apart = distinct.map((word) =>
          best(item, [word], 0.74 / distinct.length, budget, word.length > 2),
        );
        const scattered = typed.length > 1 ? apart.reduce((sum, score) => sum + score) : -Infinity;
        return {
          item,
          score: Math.exp(Math.fround(Math.max(best(item, typed, 1, budget, true), scattered)) - 1),
        };
      })
      .filter(({ score }) => score > 0);
  const close = within(10);
  const needsMore = typed.length > 1 ? !close.length : !within(0).length;
  return needsMore ? within(27) : close;
}
