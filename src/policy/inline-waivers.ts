import type { Codebase } from '../model/codebase.js';
import { memberSymbol } from '../model/symbols.js';
import type { Directive, FileFacts } from '../php/facts.js';

const MARK = /signal-gate-ignore/;
const DIRECTIVE = /^signal-gate-ignore\b\s*([\w.-]*)\s*(?::(.*))?/;

export interface InlineWaiver {
  rule: string;
  /** The declaration that it stands in or above, or else the file. */
  symbol: string;
  reason: string;
  file: string;
  line: number;
  /** The one line that it waives, unless it stands on the head of a declaration. */
  onlyLine?: number;
}

/** The `signal-gate-ignore` comments in these files. */
export function inlineWaivers(codebase: Codebase, files: readonly string[]): InlineWaiver[] {
  return files
    .filter((file) => codebase.content(file).contains(MARK))
    .flatMap((file) => {
      const facts = codebase.bodies(file);
      return (facts.directives ?? []).flatMap((directive) => parse(directive, facts, file));
    });
}

function parse(
  { text, line, codeLine }: Directive,
  facts: FileFacts,
  file: string,
): InlineWaiver[] {
  const match = DIRECTIVE.exec(text.trim());
  if (!match) return [];
  const [, rule = '', reason = ''] = match;
  const methods = facts.classes.flatMap((holder) =>
    holder.methods.map((method) => ({ ...method, name: memberSymbol(holder.name, method.name) })),
  );
  const around = [...methods, ...facts.functions, ...facts.classes].find(
    ({ startLine, endLine }) => startLine <= codeLine && codeLine <= endLine,
  );
  const onlyLine = around && codeLine <= around.line ? undefined : codeLine;
  return [{ rule, symbol: around?.name ?? file, reason: reason.trim(), file, line, onlyLine }];
}
