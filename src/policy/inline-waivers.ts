import type { Codebase } from '../model/codebase.js';
import { memberSymbol } from '../model/symbols.js';
import type { Directive, FileFacts } from '../php/facts.js';
import { codeAt, linesOf } from './source-lines.js';

const MARK = /signal-gate-ignore/;
const DIRECTIVE = /^signal-gate-ignore\b\s*([\w.-]*(?:\s*,\s*[\w.-]+)*)\s*(?::(.*))?/;
const YAML_FILE = /\.ya?ml$/;
const YAML_DIRECTIVE = /(?:^|\s)#\s*(signal-gate-ignore.*)/;
const YAML_CODE = /^\s*[^\s#]/;
const CONTINUATION = /^\s*(?:\??->|[)\]])/;

export interface InlineWaiver {
  rule: string;
  /** The declaration that it stands in or above, or else the file. */
  symbol: string;
  reason: string;
  file: string;
  line: number;
  /** The lines that it stands on or above: a statement, or the head of a declaration. */
  code: { from: number; to: number; text: string };
  /** It stands on the head of its symbol, and so waives all of that and not only those lines. */
  isOnHead: boolean;
}

/** The comment that waives a rule, as this file's language writes it. */
export function waiverComment(rule: string, file: string): string {
  return `${YAML_FILE.test(file) ? '#' : '//'} signal-gate-ignore ${rule}: why`;
}

/** The `signal-gate-ignore` comments in these PHP and YAML files. */
export function inlineWaivers(codebase: Codebase, files: readonly string[]): InlineWaiver[] {
  return files
    .filter((file) => codebase.content(file).mayMatter(MARK))
    .flatMap((file) => {
      const facts = YAML_FILE.test(file) ? undefined : codebase.bodies(file);
      const directives = facts ? facts.directives : yamlDirectives(linesOf(codebase, file));
      return (directives ?? []).flatMap((directive) => parse(directive, codebase, file, facts));
    });
}

function yamlDirectives(lines: string[]): Directive[] {
  return lines.flatMap((line, index) => {
    const text = YAML_DIRECTIVE.exec(line)?.[1];
    if (text === undefined) return [];
    const next = lines.findIndex((other, position) => position >= index && YAML_CODE.test(other));
    return [{ text, line: index + 1, codeLine: Math.max(next, index) + 1 }];
  });
}

function parse(
  { text, line, codeLine }: Directive,
  codebase: Codebase,
  file: string,
  facts?: FileFacts,
): InlineWaiver[] {
  const match = DIRECTIVE.exec(text.trim());
  if (!match) return [];
  const [, rules = '', reason = ''] = match;
  const around = facts && declarationAround(codeLine, facts);
  const isOnHead = around !== undefined && codeLine <= around.line;
  const [from, to] = isOnHead
    ? [around.startLine, around.line]
    : [codeLine, line === codeLine ? line : endOfStatement(linesOf(codebase, file), codeLine)];
  const code = { from, to, text: codeAt(codebase, file, from, to) };
  const common = { symbol: around?.name ?? file, reason: reason.trim(), file, line };
  return rules.split(',').map((rule) => ({ ...common, rule: rule.trim(), code, isOnHead }));
}

function declarationAround(line: number, { classes, functions }: FileFacts) {
  const methods = classes.flatMap((holder) =>
    holder.methods.map((method) => ({ ...method, name: memberSymbol(holder.name, method.name) })),
  );
  return [...methods, ...functions, ...classes].find(
    ({ startLine, endLine }) => startLine <= line && line <= endLine,
  );
}

/** The last line that continues this one. It goes by the layout, and enters no block. */
function endOfStatement(lines: string[], first: number): number {
  const depthOf = (text = '') => text.search(/\S/);
  const depth = depthOf(lines[first - 1]);
  const continues = (text: string) =>
    depthOf(text) > depth || (depthOf(text) === depth && CONTINUATION.test(text));
  let last = first;
  while (!/[;{]\s*$/.test(lines[last - 1] ?? '') && continues(lines[last] ?? '')) last++;
  return last;
}
