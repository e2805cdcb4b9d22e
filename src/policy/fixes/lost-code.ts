import type { Token } from '../../php/lexer/tokens.js';
import { resolveClassName, sameName } from '../../php/names.js';
import type { Hunk, LineRange } from '../../source/hunks.js';
import type { Edit } from './edit.js';
import { isName, type SourceFile } from './source-file.js';
import {
  isEditOf,
  isSameCode,
  isSubsequence,
  statementsOn,
  type WholeLines,
} from './statements.js';

type Places = readonly { file: string; line: number }[];

const BEFORE_CLASS_NAME = ['T_ATTRIBUTE', 'T_NEW', 'T_INSTANCEOF'];
const AFTER_CLASS_NAME = ['T_DOUBLE_COLON', 'T_VARIABLE'];

/** One hunk of a change, and the ways to bring back a part of it without undoing the rest. */
export class LostCode {
  private readonly old: Token[];
  private readonly now: Token[];

  constructor(
    private readonly base: SourceFile,
    private readonly head: SourceFile,
    private readonly hunk: Hunk,
  ) {
    this.old = base.tokensOn(hunk.from.line, hunk.from.count);
    this.now = head.tokensOn(hunk.to.line, hunk.to.count);
  }

  /** Where one string was replaced by another, such as a role, and it had one of these words. */
  restoreWord(words: string[]): Edit[] {
    if (this.old.length !== this.now.length) return [];
    return this.old.flatMap((token, index) => {
      const other = this.now[index];
      const isSwapped = other?.type === token.type && other.text !== token.text;
      const isGuard = isSwapped && words.includes(token.text.slice(1, -1));
      return isGuard ? [this.head.replace(other.start, other.end, token.text)] : [];
    });
  }

  /** Brings back the statements and attributes that stood on some lines, together if it can. */
  restoreAt(places: Places, routes: Places): Edit[] {
    const lost = this.lostStatements(routes).filter((range) => this.covers(range, places));
    return [...lost.flatMap((statement) => this.undoEdit(statement)), ...this.reinsert(lost)];
  }

  restoreEach(routes: Places): Edit[] {
    return this.lostStatements(routes).flatMap((statement) => [
      ...this.undoEdit(statement),
      ...this.reinsert([statement]),
    ]);
  }

  /** Undoes the hunk, if all that it did was to delete a part of one statement or setting. */
  restoreAll(): Edit[] {
    const { from, to } = this.hunk;
    const ends = (tokens: Token[]) => tokens.filter(({ type }) => type === ';').length;
    const isSafe = this.base.isPhp
      ? isSubsequence(this.now, this.old) && ends(this.old) <= ends(this.now) + 1
      : to.count === 0 || (from.count === 1 && to.count === 1);
    return isSafe ? this.replace(to, from) : [];
  }

  /** A statement that was only edited takes the place of its new form, so as not to stand twice. */
  private undoEdit(old: WholeLines): Edit[] {
    const edited = statementsOn(this.head, this.hunk.to).find(({ tokens }) =>
      isEditOf(tokens, old.tokens),
    );
    return edited ? this.replace(edited, old) : [];
  }

  private replace({ line, count }: LineRange, old: LineRange): Edit[] {
    if (!this.fitsAt(old, line)) return [];
    const removed = this.head.linesFrom(line, count);
    return [{ file: this.head.file, line, removed, lines: this.linesOf(old) }];
  }

  /** At the first line of the hunk where all that they use is there. */
  private reinsert(ranges: LineRange[]): Edit[] {
    const { to } = this.hunk;
    const line = Array.from({ length: to.count + 1 }, (_, offset) => to.line + offset).find(
      (candidate) => ranges.every((range) => this.fitsAt(range, candidate)),
    );
    if (ranges.length === 0 || line === undefined) return [];
    const lines = ranges.flatMap((range) => this.linesOf(range));
    return [{ file: this.head.file, line, removed: [], lines }];
  }

  /** The whole statements and attributes that are gone, but none that declares a route. */
  private lostStatements(routes: Places): WholeLines[] {
    const remaining = statementsOn(this.head, this.hunk.to);
    return statementsOn(this.base, this.hunk.from).filter(
      (old) =>
        !this.covers(old, routes) &&
        !remaining.some(({ tokens }) => isSameCode(tokens, old.tokens)),
    );
  }

  private covers({ line, count }: LineRange, places: Places): boolean {
    return places.some(
      (place) => place.file === this.base.file && place.line >= line && place.line < line + count,
    );
  }

  /** The change may have renamed a variable, or dropped a member, that the old code uses. */
  private fitsAt(range: LineRange, line: number): boolean {
    const { base, head } = this;
    if (!base.isPhp) return true;
    const tokens = base.tokensOn(range.line, range.count);
    const variablesBefore = (source: SourceFile, end: number) => {
      const start = source.functionAt(end)?.startLine ?? 1;
      return new Set(source.tokensOn(start, end - start).map(({ text }) => text));
    };
    const [had, has] = [variablesBefore(base, range.line), variablesBefore(head, line)];
    const variables = tokens.filter(({ type, text }) => type === 'T_VARIABLE' && text !== '$this');
    const members = tokens.flatMap(
      ({ text, next }) => (text === '$this' && next?.next?.text) || [],
    );
    return (
      variables.every(({ text }) => !had.has(text) || has.has(text)) &&
      members.every((name) => !declaresMember(base, name) || declaresMember(head, name))
    );
  }

  /** As the base had them, but with the full name of a class whose import went with them. */
  private linesOf({ line, count }: LineRange): string[] {
    const { base, head } = this;
    const lines = base.linesFrom(line, count);
    for (const token of base.tokensOn(line, count).reverse()) {
      if (!this.isClassName(token)) continue;
      const meant = resolveClassName(token.text, base.namesAt(line));
      if (sameName(meant, resolveClassName(token.text, head.namesAt(this.hunk.to.line)))) continue;
      const column = token.start - base.text.lastIndexOf('\n', token.start) - 1;
      const text = lines[token.line - line] ?? '';
      lines[token.line - line] =
        text.slice(0, column) +
        head.spellClass(meant, this.hunk.to.line) +
        text.slice(column + token.text.length);
    }
    return lines;
  }

  private isClassName(token: Token): boolean {
    if (!isName(token) || this.base.isMemberName(token)) return false;
    return (
      BEFORE_CLASS_NAME.includes(this.base.before(token)?.type ?? '') ||
      AFTER_CLASS_NAME.includes(token.next?.type ?? '')
    );
  }
}

function declaresMember({ codebase, file }: SourceFile, name: string): boolean {
  return codebase
    .classesIn(file)
    .some(({ methods, properties }) =>
      [...methods, ...properties].some((one) => one.name === name),
    );
}
