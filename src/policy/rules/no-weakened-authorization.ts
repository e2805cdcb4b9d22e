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
  const { old, now, lost, gained, hasNewDoubt } = loss;
  const route = `\`${routeLabel(now)}\``;
  const place = { symbol: now.handler, file: now.file, line: now.line };
  const waiver = `If this is meant, write \`${waiverComment(ID, now.file)}\` above the route.`;
  const abilities = lost.filter(({ access }) => access === 'authorized');
  const replacements = gained.filter(({ access }) => access === 'authorized');

  if (abilities.length > 0) {
    const isReplaced =
      !isLower(now, old) &&
      replacements.length > 0 &&
      ![...abilities, ...replacements].every(isRoleOfRule);
    const isShown = !hasNewDoubt && (!isReplaced || failsOnReplacement);
    const asked = now.guards.filter(
      (guard) =>
        guard.access === 'authorized' &&
        (gained.includes(guard) || !old.guards.some(({ ability }) => ability === guard.ability)),
    );
    return abilities.map((guard) => {
      const names = asked.map((other) => nameOf(other, other.ability === guard.ability));
      const instead = names.length > 0 ? ` It now requires ${names.join(', ')}.` : '';
      const isAmbiguous = now.guards.some(
        ({ access, ability }) => access === 'authorized' && ability === guard.ability,
      );
      return {
        ...place,
        target: guard.ability ?? undefined,
        ceiling: isShown ? undefined : 'warning',
        message: `${route} no longer requires ${nameOf(guard, isAmbiguous)}.${instead}`,
        help:
          isReplaced || hasNewDoubt
            ? `The source does not show which of the two lets more people in, so check that the change is meant. ${waiver}`
            : `Put that guard back. ${waiver}`,
      };
    });
  }
  if (lost.length > 0 && isLower(now, old)) {
    const isSignedNow = now.access === 'public' && lost.every(isCredential);
    const ceiling = hasNewDoubt || isSignedNow ? 'warning' : undefined;
    const message = `${route} has dropped from \`${old.access}\` to \`${now.access}\`.`;
    return [{ ...place, ceiling, message, help: `Put its guard back. ${waiver}` }];
  }
  // The source does not tell whether these let more people in, so they only warn.
  const lesser =
    replacements.length > 0
      ? []
      : [...lost, ...(now.access === 'open' ? [] : tellingOf(loss.lostUnclear))];
  return lesser.map((guard) => {
    const requirement = requirementOf(guard);
    const isNamed = guard.access !== 'unknown' || atomsOf(requirement).length > 1;
    const name = isNamed ? printRequirement(requirement) : (guard.ability ?? guard.source);
    return {
      ...place,
      target: name,
      ceiling: 'warning',
      message:
        guard.source === 'condition' && guard.requirement
          ? `${route} no longer turns requests away on \`${printRequirement(guard.requirement)}\`.`
          : `${route} no longer requires \`${name}\`.`,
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
