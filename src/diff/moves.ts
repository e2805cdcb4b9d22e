import { unique } from '../collections.js';
import { findMethod } from '../model/members.js';
import { memberSymbol, splitSymbol } from '../model/symbols.js';
import { foldCase } from '../php/names.js';
import { callablePieces, classPieces, filePieces, pairPieces, type Side } from './moved-code.js';
import { movedRoutes } from './moved-routes.js';

/** What became of the base's symbols and files in the head. */
export class Moves {
  /** Head symbols by the folded symbol of the base. */
  private readonly classes = new Map<string, string>();
  private readonly callables = new Map<string, string>();
  private readonly handlers = new Map<string, string>();
  private readonly headFiles = new Map<string, string>();
  private readonly baseFiles = new Map<string, string>();

  constructor(
    private readonly base: Side,
    head: Side,
  ) {
    const [baseClasses, headClasses] = [classPieces(base), classPieces(head)];
    for (const [gone, added] of pairPieces(baseClasses, headClasses)) {
      this.classes.set(foldCase(gone.symbol), added.symbol);
    }
    const carried = (symbol: string) => this.withMovedClass(symbol);
    for (const [gone, added] of pairPieces(callablePieces(base), callablePieces(head), carried)) {
      this.callables.set(foldCase(gone.symbol), added.symbol);
    }

    const fileOfClass = new Map(headClasses.map(({ symbol, file }) => [foldCase(symbol), file]));
    for (const { symbol, file } of baseClasses) {
      const headFile = fileOfClass.get(foldCase(carried(symbol)));
      const isRenamed =
        headFile && !head.codebase.isInput(file) && !base.codebase.isInput(headFile);
      if (isRenamed) this.moveFile(file, headFile);
    }
    const unmoved = filePieces(base).filter(({ file }) => !this.headFiles.has(file));
    const unexplained = filePieces(head).filter(({ file }) => !this.baseFiles.has(file));
    for (const [gone, added] of pairPieces(unmoved, unexplained))
      this.moveFile(gone.file, added.file);

    for (const [old, now] of movedRoutes(base.catalogue.endpoints, head.catalogue.endpoints)) {
      this.handlers.set(foldCase(old.handler), now.handler);
    }
  }

  /** The symbols that one of the base may have in the head: itself first, then where it went. */
  successorsOf(symbol: string): string[] {
    const key = foldCase(symbol);
    const successors = [
      symbol,
      this.withMovedClass(symbol),
      this.callables.get(key),
      this.withRenamedOrigin(symbol),
      this.handlers.get(key),
      this.headFiles.get(symbol),
    ];
    return unique(successors.filter((successor) => successor !== undefined));
  }

  /** A class or a member, under the name that its class has in the head. */
  withMovedClass(symbol: string): string {
    if (this.classes.size === 0) return symbol;
    const [holder, member] = splitSymbol(symbol);
    const moved = this.classes.get(foldCase(holder)) ?? holder;
    return member === undefined ? moved : memberSymbol(moved, member);
  }

  fileInHead(baseFile: string): string {
    return this.headFiles.get(baseFile) ?? baseFile;
  }

  fileInBase(headFile: string): string {
    return this.baseFiles.get(headFile) ?? headFile;
  }

  private moveFile(from: string, to: string): void {
    this.headFiles.set(from, to);
    this.baseFiles.set(to, from);
  }

  /** A method that is renamed in a parent or a trait is renamed in each class that has it. */
  private withRenamedOrigin(symbol: string): string | undefined {
    const [holder, member] = splitSymbol(symbol);
    if (member === undefined || this.callables.size === 0) return undefined;
    const phpClass = this.base.codebase.findClass(holder);
    const origin = phpClass && findMethod(phpClass, member)?.declaredIn;
    const moved = origin && this.callables.get(foldCase(memberSymbol(origin.name, member)));
    const newName = moved && splitSymbol(moved)[1];
    return newName && memberSymbol(this.withMovedClass(holder), newName);
  }
}
