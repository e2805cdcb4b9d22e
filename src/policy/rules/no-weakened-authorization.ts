import { type Guard, requirementOf } from '../../access/guard.js';
import {
  ALWAYS,
  type Atom,
  atomsOf,
  implies,
  labelOfAtom,
  printRequirement,
  type Requirement,
  SIGNED_IN,
} from '../../access/requirement.js';
import { unique, uniqueBy } from '../../collections.js';
import { type LoosenedAbility, loosenedAbilities } from '../../diff/loosened-abilities.js';
import { isLower, type LostGuards, lostGuards } from '../../diff/lost-guards.js';
import { routeLabel } from '../../frameworks/endpoints.js';
import type { Endpoint } from '../../frameworks/records.js';
import { shortSymbol } from '../../model/symbols.js';
import { shortName } from '../../php/names.js';
import { waiverComment } from '../inline-waivers.js';
import { distinct, type Rule, type Violation } from '../rule.js';

const ID = 'no-weakened-authorization';
const MAX_NAMED_ROUTES = 5;
const MAX_REQUIREMENT_LENGTH = 300;

/** A finding whose message follows the name of its route. */
type Wording = Omit<Violation, 'symbol' | 'file' | 'line'>;

export const noWeakenedAuthorization: Rule<typeof ID> = {
  id: ID,
  summary: 'An endpoint that remains lets in nobody whom it turned away.',
  compare(comparison, { 'fail-on-replacement': failsOnReplacement = false }) {
    const declared = new Set(comparison.head.catalogue.declaredEndpoints);
    const violations = [
      // Nothing tells what one of Signal's abilities means, so each must stay as it is.
      ...lostGuards(comparison).flatMap((loss) =>
        lossesOf(loss, failsOnReplacement || declared.has(loss.now)),
      ),
      ...loosenedAbilities(comparison).map((one) => loosened(one, failsOnReplacement)),
    ];
    // Of two routes of one handler, the one that is shown to be weaker must be the one that stays.
    return distinct(
      violations.toSorted(
        (a, b) => Number(a.ceiling !== undefined) - Number(b.ceiling !== undefined),
      ),
    );
  },
};

function lossesOf(loss: LostGuards, failsOnReplacement: boolean): Violation[] {
  const { old, now, lost } = loss;
  const route = `\`${routeLabel(now)}\``;
  let found: Wording[];
  if (lost.some(isAbility)) found = lostAbilities(loss, failsOnReplacement);
  else if (lost.length > 0 && isLower(now, old)) found = [lostLevel(loss)];
  else found = lesserLosses(loss);
  const place = { symbol: now.handler, file: now.file, line: now.line };
  return found.map((one) => ({ ...place, ...one, message: `${route} ${one.message}` }));
}

function isAbility({ access }: Guard): boolean {
  return access === 'authorized';
}

function waiverAdvice({ file }: Endpoint): string {
  return `If this is meant, write \`${waiverComment(ID, file)}\` above the route.`;
}

function lostAbilities(loss: LostGuards, failsOnReplacement: boolean): Wording[] {
  const { old, now, hasNewDoubt } = loss;
  const [lost, gained] = [loss.lost.filter(isAbility), loss.gained.filter(isAbility)];
  const isReplaced =
    !isLower(now, old) && gained.length > 0 && ![...lost, ...gained].every(isRoleOfRule);
  const isShown = !hasNewDoubt && (!isReplaced || failsOnReplacement);
  const advice =
    isReplaced || hasNewDoubt
      ? 'The source does not show which of the two lets more people in, so check that the change is meant.'
      : 'Put that guard back.';
  const has = now.guards.filter(isAbility);
  const added = has.filter(
    (guard) =>
      gained.includes(guard) || !old.guards.some(({ ability }) => ability === guard.ability),
  );
  return lost.map((guard) => {
    const isNamesake = ({ ability }: Guard) => ability === guard.ability;
    const names = added.map((other) => nameOf(other, isNamesake(other)));
    const instead = names.length > 0 ? ` It now requires ${names.join(', ')}.` : '';
    return {
      target: guard.ability ?? undefined,
      ceiling: isShown ? undefined : 'warning',
      message: `no longer requires ${nameOf(guard, has.some(isNamesake))}.${instead}`,
      help: `${advice} ${waiverAdvice(now)}`,
    };
  });
}

function lostLevel({ old, now, lost, hasNewDoubt }: LostGuards): Wording {
  const isSignedNow = now.access === 'public' && lost.every(isCredential);
  return {
    ceiling: hasNewDoubt || isSignedNow ? 'warning' : undefined,
    message: `has dropped from \`${old.access}\` to \`${now.access}\`.`,
    help: `Put its guard back. ${waiverAdvice(now)}`,
  };
}

/** The source does not tell whether these let more people in, so they only warn. */
function lesserLosses({ now, lost, gained, lostUnclear }: LostGuards): Wording[] {
  if (gained.some(isAbility)) return [];
  return [...lost, ...(now.access === 'open' ? [] : tellingOf(lostUnclear))].map((guard) => {
    const requirement = requirementOf(guard);
    const code = printRequirement(requirement);
    const isNamed = guard.access !== 'unknown' || atomsOf(requirement).length > 1;
    const target = isNamed ? code : (guard.ability ?? guard.source);
    return {
      target,
      ceiling: 'warning',
      message:
        target === 'condition'
          ? `no longer turns requests away on \`${code}\`.`
          : `no longer requires \`${target}\`.`,
      help: 'Put that guard back, unless the endpoint is meant for those whom it turned away.',
    };
  });
}

/** One helper may ask for many things, and its loss is one. */
function tellingOf(unclear: Guard[]): Guard[] {
  const named = unclear.filter(({ source }) => source !== 'condition');
  return uniqueBy(named.length > 0 ? named : unclear, ({ source, file }) => `${source} ${file}`);
}

/** `role_hierarchy` tells all there is to know of these, so another role is other people. */
function isRoleOfRule(guard: Guard): boolean {
  const atoms = atomsOf(requirementOf(guard));
  return guard.source === 'access_control' && atoms.every(({ name }) => name.startsWith('ROLE_'));
}

function isCredential(guard: Guard): boolean {
  return atomsOf(requirementOf(guard)).every(({ kind }) => kind === 'credential');
}

/** The subject is named where the ability alone would not tell two guards apart. */
function nameOf(guard: Guard, withSubject: boolean): string {
  const subject = atomsOf(requirementOf(guard)).find((atom) => atom.subject)?.subject;
  const record = subject?.class ? shortName(subject.class) : subject?.id;
  const about =
    withSubject && record ? ` on \`${subject?.id.startsWith('$') ? subject.id : record}\`` : '';
  return `\`${guard.ability ?? guard.source}\`${about}`;
}

function loosened(ability: LoosenedAbility, failsOnReplacement: boolean): Violation {
  const { decider, abilities, endpoints, before, after, isShown } = ability;
  const { symbol, file, line } = decider;
  const names = abilities.map((name) => `\`${name}\``).join(', ');
  const verb = isShown ? `now grants ${names} to more users` : `decides ${names} differently`;
  const waiver = `If this is meant, write \`${waiverComment(ID, file)}\` above it.`;
  return {
    symbol,
    file,
    line,
    target: abilities.join(', '),
    ceiling: isShown || failsOnReplacement ? undefined : 'warning',
    message: `\`${shortSymbol(symbol)}()\` ${verb}. Before: ${describe(before)}. Now: ${describe(after)}. It guards ${routesOf(endpoints)}.`,
    help: `${isShown ? 'Put the condition back.' : 'Check that it lets in nobody who should stay out.'} ${waiver}`,
  };
}

function describe(requirement: Requirement): string {
  if (implies(ALWAYS, requirement)) return 'anyone';
  if (implies(SIGNED_IN, requirement)) return 'any signed-in user';
  const labelOf = (atom: Atom) => {
    if (atom.kind === 'sign-in' && !atom.isNarrow) return '';
    return atom.kind === 'ownership' ? atom.name : labelOfAtom(atom);
  };
  const text = printRequirement(requirement, labelOf) || 'nobody';
  return `\`${text.length > MAX_REQUIREMENT_LENGTH ? `${text.slice(0, MAX_REQUIREMENT_LENGTH)}…` : text}\``;
}

function routesOf(endpoints: Endpoint[]): string {
  const labels = unique(endpoints.map(routeLabel));
  const named = labels
    .slice(0, MAX_NAMED_ROUTES)
    .map((label) => `\`${label}\``)
    .join(', ');
  const more = labels.length - MAX_NAMED_ROUTES;
  return more > 0 ? `${named} and ${more} more` : named;
}
