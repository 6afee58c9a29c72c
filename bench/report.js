export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

export const figure = (value) =>
  value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 1 ? 3 : 2);

/** Prints a Markdown table, ready for the docs. */
export function printTable(title, header, rows) {
  const widths = header.map((_, i) =>
    Math.max(3, ...[header, ...rows].map((row) => `${row[i] ?? ''}`.length)),
  );
  const line = (row) =>
    `| ${widths.map((width, i) => `${row[i] ?? ''}`.padEnd(width)).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(`\n${title}\n\n${[header, rule, ...rows].map(line).join('\n')}`);
}

export const median = (runs, key) =>
  percentile(
    runs.map((run) => run[key]),
    0.5,
  );

/** Each row is a name and its figures. The first is ours, and the others get their ratio to it. */
export function printRatios(title, columns, rows) {
  const [, ...ours] = rows[0];
  const ratio = (value, i) => (ours[i] ? ` (${figure(value / ours[i])}×)` : '');
  const cells = ([name, ...values], row) => [
    name,
    ...values.map((it, i) => figure(it) + (row ? ratio(it, i) : '')),
  ];
  printTable(title, ['', ...columns], rows.map(cells));
}
