/** Puts `lines` in the place of `removed`, which starts at `line` and is empty for an insertion. */
export interface Edit {
  file: string;
  line: number;
  removed: string[];
  lines: string[];
}

export function applyEdit(text: string, { line, removed, lines }: Edit): string {
  return text
    .split('\n')
    .toSpliced(line - 1, removed.length, ...lines)
    .join('\n');
}

export function indentationOf(line = ''): string {
  return /^[ \t]*/.exec(line)?.[0] ?? '';
}
