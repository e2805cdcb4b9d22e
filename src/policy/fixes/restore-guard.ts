import { groupBy, unique } from '../../collections.js';
import type { Guard } from '../../frameworks/records.js';
import { findMethod } from '../../model/members.js';
import { splitSymbol } from '../../model/symbols.js';
import type { Finding } from '../result.js';
import type { FixContext, Fixer } from './fixer.js';
import { formerEndpoints } from './former-endpoints.js';
import { LostCode } from './lost-code.js';
import { addMiddleware, middlewareOf } from './route-middleware.js';
import { SourceFile } from './source-file.js';

interface Place {
  file: string;
  line: number;
}

export const restoreGuard: Fixer = {
  kind: 'restore-guard',
  advice: 'Put back the guard that this pull request removed.',
  rules: ['no-weakened-authorization', 'no-lost-check'],
  propose(finding, context) {
    const { head } = context;
    const former = formerEndpoints(finding, context);
    const current = head.catalogue.endpoints.filter(({ handler }) => handler === finding.symbol);
    const lost = former
      .flatMap(({ guards }) => guards)
      .filter((guard) => current.some(({ guards }) => !guards.some(isSameAs(guard))));
    // A guard that stands in a helper is lost with the call, somewhere in the function.
    const symbols = unique([finding.symbol, ...former.map(({ handler }) => handler)]);
    const inFunction = symbols.flatMap((symbol) => linesInBase(symbol, finding, context));
    const atGuards = lostCodeAt(lost, context);
    const nearby = lostCodeAt([...former, ...inFunction], context);
    const words = lost.flatMap((guard) => [guard.ability ?? [], middlewareOf(guard) ?? []].flat());
    const middleware = unique(lost.flatMap((guard) => middlewareOf(guard) ?? []));
    const route = current.find(({ file, line }) => file === finding.file && line === finding.line);

    return [
      ...[...atGuards, ...nearby].flatMap((code) => code.restoreWord(words)),
      ...atGuards.flatMap((code) => code.restoreAt(lost, former)),
      ...atGuards.flatMap((code) => code.restoreAll()),
      ...(route ? addMiddleware(route, middleware, head) : []),
      ...nearby.flatMap((code) => [...code.restoreEach(former), ...code.restoreAll()]),
    ];
  },
};

function isSameAs({ source, ability }: Guard) {
  return (other: Guard) => other.source === source && other.ability === ability;
}

/** Every line of a method of the base. */
function linesInBase(symbol: string, { file }: Finding, { base, moves }: FixContext): Place[] {
  const [className, name = ''] = splitSymbol(symbol);
  const phpClass = base.codebase.findClass(className);
  const method = phpClass && findMethod(phpClass, name);
  const span = method?.facts ?? base.codebase.findFunction(symbol);
  if (!span) return [];
  return Array.from({ length: span.endLine - span.startLine + 1 }, (_, offset) => ({
    file: method?.declaredIn.file ?? moves.fileInBase(file),
    line: span.startLine + offset,
  }));
}

/** What the change removed or rewrote on these lines of the base. */
function lostCodeAt(places: Place[], context: FixContext): LostCode[] {
  const { base, head, moves } = context;
  return [...groupBy(places, ({ file }) => file)].flatMap(([file, inFile]) => {
    const headFile = moves.fileInHead(file);
    if (!base.codebase.snapshot.isFile(file) || !head.codebase.snapshot.isFile(headFile)) return [];
    const before = new SourceFile(base.codebase, file);
    const after = new SourceFile(head.codebase, headFile);
    return context
      .hunksBetween(file, headFile)
      .filter(({ from }) =>
        inFile.some(({ line }) => line >= from.line && line < from.line + from.count),
      )
      .map((hunk) => new LostCode(before, after, hunk));
  });
}
