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
