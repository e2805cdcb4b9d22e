/** A Markdown table whose columns also line up in a terminal. The first row is the heading. */
export function table(rows) {
  const cells = rows.map((row) => row.map(String));
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  const [heading, ...body] = cells;
  return [heading, widths.map((width) => '-'.repeat(width)), ...body].map(line).join('\n');
}

export function count(items, predicate) {
  return items.filter(predicate).length;
}
