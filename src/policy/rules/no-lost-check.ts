import { uniqueBy, without } from '../../collections.js';
import type { Comparison } from '../../diff/comparison.js';
import { loosenedAbilities } from '../../diff/loosened-abilities.js';
import { type LostCheck, lostChecks } from '../../diff/lost-checks/index.js';
import { lostGuards } from '../../diff/lost-guards.js';
import type { Codebase } from '../../model/codebase.js';
import { supertypeNamesOf } from '../../model/hierarchy.js';
import type { Site } from '../../model/site.js';
import { shortSymbol } from '../../model/symbols.js';
import { waiverComment } from '../inline-waivers.js';
import type { Rule, Violation } from '../rule.js';
import { linesOf } from '../source-lines.js';
import { isTestCode } from '../test-code.js';

const ID = 'no-lost-check';
const LONGEST_QUOTE = 160;
/** Code that prepares the database, and that no request runs. */
const SET_UP_FILE = /(^|\/)(migrations?|seeders|seeds|factories|DataFixtures|spec|Behat)\//i;
const COMMAND = /^(Illuminate\\Console|Symfony\\Component\\Console\\Command)\\Command$/;

export const noLostCheck: Rule<typeof ID> = {
  id: ID,
  summary:
    'A function that is edited keeps its checks on who is asking, and its limits on queries.',
  compare(comparison) {
    const losses = lostChecks(comparison, servesRequests).filter(
      (loss) => !isRenaming(loss, comparison) && !isWeakening(loss, comparison),
    );
    return uniqueBy(losses, ({ symbol, was }) => `${symbol}\n${was.line}`).map((loss) =>
      violationOf(loss, comparison),
    );
  },
};

function servesRequests(site: Site): boolean {
  const isCommand = site.self && supertypeNamesOf(site.self).some((name) => COMMAND.test(name));
  return !isCommand && !isTestCode(site) && !SET_UP_FILE.test(site.file);
}

/** The new name of a right takes the place of the old one in several files, and in the whole project. */
function isRenaming(
  { was, place, replacedAt, kind }: LostCheck,
  { base, head }: Comparison,
): boolean {
  if (kind !== 'condition' || replacedAt === undefined) return false;
  const namesAt = (codebase: Codebase, file: string, line: number): string[] =>
    linesOf(codebase, file)[line - 1]?.match(/'[^']+'|"[^"]+"|::[A-Z]\w+/g) ?? [];
  const [before, after] = [
    namesAt(base.codebase, was.file, was.line),
    namesAt(head.codebase, place.site.file, replacedAt),
  ];
  const [[old], [now]] = [without(before, after), without(after, before)];
  const filesWith = (name: string, codebase: Codebase) =>
    codebase.files.filter((file) => codebase.content(file).text.includes(name)).length;
  if (old === undefined || now === undefined) return false;
  return (
    filesWith(old, head.codebase) + filesWith(now, base.codebase) === 0 &&
    filesWith(old, base.codebase) > 1
  );
}

/** `no-weakened-authorization` has said it already. */
function isWeakening(
  { symbol, was, atom, kind, place }: LostCheck,
  comparison: Comparison,
): boolean {
  if (loosenedAbilities(comparison).some(({ decider }) => decider.symbol === symbol)) return true;
  return lostGuards(comparison).some(({ now, lost, lostUnclear }) =>
    [...lost, ...lostUnclear].some((guard) => {
      const isSameLine = guard.file === was.file && guard.line === was.line;
      const isInFunction =
        guard.file === was.file && guard.line >= place.line && guard.ability === atom?.name;
      const isOfHandler =
        now.handler === symbol &&
        kind === 'condition' &&
        (guard.ability === null || atom?.kind !== 'ability' || guard.ability.includes(atom.name));
      return isSameLine || isInFunction || isOfHandler;
    }),
  );
}

function quote(codebase: Codebase, file: string, line: number): string {
  const code = (linesOf(codebase, file)[line - 1] ?? '').trim().replaceAll('`', "'");
  return code.length > LONGEST_QUOTE ? `${code.slice(0, LONGEST_QUOTE)}…` : code;
}

function violationOf(loss: LostCheck, { base, head }: Comparison): Violation {
  const { kind, symbol, was, place, replacedAt } = loss;
  const { file } = place.site;
  const code = quote(base.codebase, was.file, was.line);
  const name = `\`${shortSymbol(symbol)}${symbol.includes('::') ? '()' : ''}\``;
  const replacement = replacedAt && quote(head.codebase, file, replacedAt);
  const message = {
    condition: replacement
      ? `${name} now checks \`${replacement}\` in place of \`${code}\`.`
      : `${name} has lost a check on who is asking: \`${code}\``,
    scope: `${name} no longer limits a query to the user, the tenant or a parent record: \`${code}\``,
    widening: `${name} undoes the limit of a query to the user or the tenant: \`${replacement}\``,
    tie: `${name} no longer makes sure that its records belong together: \`${code}\``,
    'class-scope': `${name} no longer limits queries to the user or the tenant.`,
  }[kind];
  const advice = replacement
    ? 'Make sure that it lets in nobody who should stay out.'
    : 'Put it back.';
  return {
    symbol,
    target:
      kind === 'class-scope' ? undefined : kind === 'widening' && replacement ? replacement : code,
    file,
    line: replacedAt ?? place.line,
    message,
    help: `${advice} If this is meant, write \`${waiverComment(ID, file)}\` above the function.`,
  };
}
