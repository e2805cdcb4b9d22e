import type { Codebase } from '../../model/codebase.js';
import type { Token } from '../../php/lexer/tokens.js';
import { resolveClassName, sameName, shortName } from '../../php/names.js';
import type { Edit } from './edit.js';
import type { Fixer } from './fixer.js';
import { type Declared, deprecationAt, findDeclared, statedReplacement } from './replacement.js';
import { isName, nextOnLevel, SourceFile } from './source-file.js';

const ARGUMENT_NAME = /^\w+(?=\s*:(?!:))/;

export const useReplacement: Fixer = {
  kind: 'use-replacement',
  advice: 'Use the replacement that the deprecation names.',
  rules: ['no-deprecated-use'],
  propose({ file, line, target }, { head: { codebase } }) {
    const old = target === null ? undefined : findDeclared(target, codebase);
    if (!old) return [];
    const source = new SourceFile(codebase, file);
    const uses = source.tokensOn(line).filter((token) => spells(token, old, source));
    // Of two on a line, one may be another class's member of the same name.
    const [use] = uses;
    if (!use || uses.length > 1) return [];
    const template = deprecationAt(old)?.replacement ?? '';
    if (template.includes('%')) return fillTemplate(template, use, old, source);
    const replacement = statedReplacement(old);
    if (!replacement) return [];
    const names = (callAt(use, source)?.values ?? []).flatMap(
      (value) => ARGUMENT_NAME.exec(value) ?? [],
    );
    const fits = names.every((name) => replacement.parameters.some((one) => one.name === name));
    return fits ? rename(use, old, replacement, source) : [];
  },
};

function spells(token: Token, { kind, name, holder }: Declared, source: SourceFile): boolean {
  if (holder) return source.isMemberName(token) && sameName(token.text, name);
  if (!isName(token) || source.isMemberName(token)) return false;
  return kind === 'class'
    ? sameName(resolveClassName(token.text, source.namesAt(token.line)), name)
    : sameName(shortName(token.text), shortName(name));
}

function rename(use: Token, old: Declared, replacement: Declared, source: SourceFile): Edit[] {
  const { kind, name, holder } = replacement;
  if (!holder) {
    const isGlobal = !name.includes('\\');
    const spelling = kind === 'class' ? source.spellClass(name, use.line) : `\\${name}`;
    return [source.replace(use.start, use.end, kind !== 'class' && isGlobal ? name : spelling)];
  }
  if (isOwnMember(replacement, old, source.codebase)) {
    return [source.replace(use.start, use.end, name)];
  }
  // A member of another class is in reach only where no object is needed.
  const operator = source.before(use);
  const className = operator?.text === '::' ? source.before(operator) : undefined;
  if (!className || !isName(className) || !replacement.isStatic) return [];
  const code = `${source.spellClass(holder.name, use.line)}::${name}`;
  return [source.replace(className.start, use.end, code)];
}

function isOwnMember({ name, facts }: Declared, { holder }: Declared, codebase: Codebase): boolean {
  return findDeclared(`${holder?.name}::${name}`, codebase)?.facts === facts;
}

/** JetBrains' `replacement`, where it is a call: `%class%->add(%parameter0%, 1)`. */
function fillTemplate(template: string, use: Token, old: Declared, source: SourceFile): Edit[] {
  const call = old.holder ? /^%class%(?:->|::)(\w+\(.*\))$/ : /^([\w\\]+\(.*\))$/;
  const text = call.exec(template.replaceAll('%name%', shortName(old.name)))?.[1];
  const { values, end } = callAt(use, source) ?? {};
  if (text === undefined || !values || !end) return [];
  const isPositional = values.every(
    (value) => !ARGUMENT_NAME.test(value) && !value.startsWith('...'),
  );

  let isComplete = true;
  const code = text.replace(/%(\w+)%/g, (placeholder, name: string, offset: number) => {
    if (name === 'parametersList') return values.join(', ');
    const value = isPositional ? values[Number(/^parameter(\d+)$/.exec(name)?.[1])] : undefined;
    if (value === undefined) isComplete = false;
    const isWholeArgument =
      /[(,]\s*$/.test(text.slice(0, offset)) &&
      /^\s*[,)]/.test(text.slice(offset + placeholder.length));
    return isWholeArgument || /^\$?\w+$/.test(value ?? '') ? `${value}` : `(${value})`;
  });
  return isComplete ? [source.replace(use.start, end, code)] : [];
}

/** The text of each argument after a name, and the offset at which the call ends. */
function callAt({ next: open }: Token, source: SourceFile) {
  const close = open?.type === '(' ? nextOnLevel(open.next, [')']) : undefined;
  if (!open || !close) return undefined;
  const values: string[] = [];
  for (let start = open; start !== close;) {
    const end = nextOnLevel(start.next, [',', ')']) ?? close;
    const last = source.before(end);
    if (start.next && last && last !== start)
      values.push(source.text.slice(start.next.start, last.end));
    start = end;
  }
  return { values, end: close.end };
}
