// What depended on who is asking in the functions that a change edits, and is gone.

import { Conditions } from '../../access/analysis.js';
import { TooComplex } from '../../access/logic.js';
import { emptyProfile, placeOf, type Profile, profileOf, shapeOf } from '../../access/profile.js';
import { type Atom, atomsOf, labelOfAtom } from '../../access/requirement.js';
import { groupBy, memoize } from '../../collections.js';
import type { Endpoint } from '../../frameworks/records.js';
import type { Revision } from '../../frameworks/revision.js';
import { classOfType } from '../../model/calls.js';
import { supertypeNamesOf } from '../../model/hierarchy.js';
import { findMethod } from '../../model/members.js';
import type { Region } from '../../model/regions.js';
import type { Site } from '../../model/site.js';
import { memberSymbol } from '../../model/symbols.js';
import { foldCase, shortName } from '../../php/names.js';
import type { Comparison } from '../comparison.js';
import { endpointPairs } from '../endpoint-pairs.js';
import { totalRequirement } from '../lost-guards.js';
import { lostClassScopes, lostGuardAttributes } from './classes.js';
import { type LostCondition, lostConditions } from './conditions.js';
import { codeOf, type EditedFunction, editedFunctions, entryOf } from './functions.js';
import { unmatched } from './matching.js';
import { gainsCheck, lostScopes, lostTies, newWidenings } from './scopes.js';

export interface LostCheck {
  kind: 'condition' | 'scope' | 'widening' | 'tie' | 'class-scope';
  symbol: string;
  /** Where it stood in the base. */
  was: Pick<Site, 'file'> & { line: number };
  /** The function or class in the head, or in the base if it is gone. */
  place: { site: Site; line: number };
  atom?: Atom;
  /** The line of the head that asks the same helper for something else, or that undoes a limit. */
  replacedAt?: number;
}

interface Profiled extends EditedFunction {
  conditions: Conditions;
  before: Profile;
  after: Profile;
  lost: LostCondition[];
}

/** Methods that a framework calls on the way to other code. */
const RUNS_BEFORE_OTHERS =
  /^(boot|apply|__construct$|resolveRouteBinding|newQuery$|getEloquentQuery$|handle$|authorize$|mount$|onKernel|voteOnAttribute$|provide$)/;

const SERVES_ITS_USERS = /^(__construct|getEloquentQuery|authorize|mount)$/;

const NOTHING = emptyProfile();

/** Code that `isWanted` rejects is not analysed at all. */
export function lostChecks(comparison: Comparison, isWanted: (site: Site) => boolean): LostCheck[] {
  const { base, head } = comparison;
  const functions = editedFunctions(comparison).filter(({ now }) => isWanted(now.site));
  const profiled = memoize((edited: EditedFunction) => profile(edited, base, head));
  const inFunctions = functions
    .filter(({ old }) => old)
    .flatMap((edited) =>
      lossesIn(profiled(edited), head).filter(
        (loss) =>
          !hasMoved(
            loss,
            edited,
            functions.filter((other) => other !== edited),
            profiled,
            comparison,
          ),
      ),
    );
  const inClasses = lostClassScopes(
    comparison,
    base.catalogue.access(),
    head.catalogue.access(),
  ).map(({ old, now = old, method }): LostCheck => ({
    kind: 'class-scope',
    symbol: method ? memberSymbol(now.name, method) : now.name,
    was: old,
    place: { site: { ...now, self: now }, line: now.line },
  }));
  return [...inFunctions, ...inClasses.filter(({ place }) => isWanted(place.site))];
}

const endpointsByHandler = memoize(({ catalogue }: Revision) =>
  groupBy(catalogue.endpoints, ({ handler }) => foldCase(handler)),
);

function endpointsOf({ symbol }: Region, revision: Revision): Endpoint[] {
  return endpointsByHandler(revision).get(foldCase(symbol)) ?? [];
}

/** A route that is not read may lead to it. */
function isAction(region: Region): boolean {
  const { self, function: name = '' } = region.site;
  return (
    self?.name.endsWith('Controller') === true && findMethod(self, name)?.visibility === 'public'
  );
}

/** A second look, in which each helper counts as one condition, corrects the first. */
function profile(edited: EditedFunction, base: Revision, head: Revision): Profiled {
  const deep = profileAt(undefined, edited, base, head);
  if (deep?.lost.length === 0 && deep.after.checks.length >= deep.before.checks.length) return deep;
  const shallow = profileAt(0, edited, base, head);
  if (!deep) {
    return (
      shallow ?? {
        ...edited,
        conditions: new Conditions(),
        before: NOTHING,
        after: NOTHING,
        lost: [],
      }
    );
  }
  if (!shallow) return deep;
  // Following the helpers may have blurred a loss.
  if (deep.lost.length === 0)
    return { ...deep, lost: shallow.lost.filter(({ check }) => check.condition) };
  // Or a new helper has taken a condition's place, and lets in some whom we cannot tell apart.
  const shapes = ({ checks }: Profile) =>
    checks.flatMap(({ condition }) => (condition ? { text: shapeOf(condition) } : []));
  const gainsHelper = unmatched(shapes(shallow.after), shapes(shallow.before)).length > 0;
  const isReplaced = ({ check: { condition }, replacement }: LostCondition) =>
    gainsHelper &&
    !replacement &&
    condition !== undefined &&
    shallow.before.checks.some((check) => check.condition === condition) &&
    !shallow.lost.some(({ check }) => check.condition === condition);
  return { ...deep, lost: deep.lost.filter((loss) => !isReplaced(loss)) };
}

function profileAt(
  maxDepth: number | undefined,
  edited: EditedFunction,
  base: Revision,
  head: Revision,
): Profiled | undefined {
  const { old, now } = edited;
  const isHandler = endpointsOf(now, head).length > 0 || isAction(now);
  const conditions = new Conditions();
  const of = (region: Region, { catalogue }: Revision) =>
    profileOf(entryOf(region), isHandler, catalogue.access(), conditions, maxDepth);
  try {
    const [before, after] = [old ? of(old, base) : NOTHING, of(now, head)];
    return {
      ...edited,
      conditions,
      before,
      after,
      lost: lostConditions(before, after, conditions),
    };
  } catch (error) {
    if (error instanceof TooComplex) return undefined;
    throw error;
  }
}

function lossesIn({ old, now, before, after, lost }: Profiled, head: Revision): LostCheck[] {
  if (!old) return [];
  const at = (line: number) => ({
    symbol: now.symbol,
    was: { file: old.site.file, line },
    place: { site: now.site, line: entryOf(now).facts.line },
  });
  const scopes = lostScopes(before, after).map(({ line }): LostCheck => ({
    kind: 'scope',
    ...at(line),
  }));
  const widenings = newWidenings(before, after).map(({ line }): LostCheck => ({
    kind: 'widening',
    ...at(entryOf(old).facts.line),
    replacedAt: line,
  }));
  const attributes = gainsCheck(before, after) ? [] : lostGuardAttributes(old, now);
  const unchecked = endpointsOf(now, head).flatMap(({ records = [] }) =>
    records.filter(({ isGuarded }) => !isGuarded),
  );
  const ties = lostTies(before, after)
    .filter(({ parameters }) =>
      unchecked.some(({ parameter = '' }) => parameters.includes(parameter)),
    )
    .map(({ line }): LostCheck => ({ kind: 'tie', ...at(line) }));
  const checks = lost
    // That the limited query found nothing is part of the same loss.
    .filter(({ atom }) => scopes.length === 0 || atom.kind !== 'condition')
    .map(({ check, atom, replacement }): LostCheck => ({
      kind: 'condition',
      ...at(check.line),
      atom,
      replacedAt: replacement?.line,
    }));
  return [
    ...attributes.map(({ line }): LostCheck => ({ kind: 'condition', ...at(line) })),
    ...checks,
    ...scopes,
    ...widenings,
    ...ties,
  ];
}

/** Tells whether a route, a caller, a callee or some shared code has taken the check over. */
function hasMoved(
  loss: LostCheck,
  edited: EditedFunction,
  others: EditedFunction[],
  profiled: (edited: EditedFunction) => Profiled,
  comparison: Comparison,
): boolean {
  const { head } = comparison;
  const { now } = edited;
  const endpoints = endpointsOf(now, head);
  if (endpoints.length > 0 && endpoints.every((endpoint) => makesUpFor(loss, endpoint, comparison)))
    return true;
  const calls = (caller: EditedFunction, { site }: Region) =>
    profiled(caller).after.callees.has(placeOf(site));
  return others.some((other) => {
    const isLinked =
      calls(edited, other.now) ||
      (mentions(other.now, now) && calls(other, now)) ||
      sendsTo(other.now, now);
    const isShared = isLinked || mayRunBefore(other.now, now, head);
    if (!isShared && (other.old || !loss.atom || !isListener(other.now))) return false;
    const { before, after, conditions } = profiled(other);
    const gained = unmatched(after.checks, before.checks).flatMap(({ atoms }) =>
      atoms.map((index) => conditions.atomAt(index)),
    );
    const gainsScope = after.scopes.length > before.scopes.length;
    if (isLinked)
      return (
        gainsScope || gained.some(({ kind }) => kind !== 'sign-in' || loss.atom?.kind === kind)
      );
    if (!loss.atom && loss.kind !== 'condition') return gainsScope;
    return gained.some(
      (atom) => loss.atom !== undefined && labelOfAtom(atom) === labelOfAtom(loss.atom),
    );
  });
}

/** Shared code may serve any function. That of a model or a controller serves those that use it. */
function mayRunBefore(hook: Region, edited: Region, head: Revision): boolean {
  const { self: holder, function: name = '' } = hook.site;
  if (!RUNS_BEFORE_OTHERS.test(name)) return false;
  if (!holder || holder.kind === 'trait' || holder.abstract) return true;
  const isShared =
    !head.catalogue.access().vocabulary.isRecord(holder) &&
    !SERVES_ITS_USERS.test(name) &&
    endpointsOf(hook, head).length === 0;
  if (isShared) return true;
  const user = edited.site.self;
  if (user && (user === holder || supertypeNamesOf(user).includes(holder.name))) return true;
  // A model is also reached through a relation or a repository, which carries its name.
  return foldCase(`${edited.symbol} ${codeOf(edited)}`).includes(foldCase(shortName(holder.name)));
}

/** An event may reach it, though no call does. */
function isListener({ site }: Region): boolean {
  return /Listener|Observer|Subscriber/.test(site.self?.name ?? '');
}

/** A bus takes the message that one function makes to the function that handles it. */
function sendsTo(sender: Region, handler: Region): boolean {
  const message = classOfType(entryOf(handler).facts.parameters[0]?.type);
  const isHandler = /^(handle|__invoke)$/.test(handler.site.function ?? '');
  return (
    isHandler && message !== undefined && codeOf(sender).includes(`new ${shortName(message)}(`)
  );
}

function mentions(caller: Region, { site }: Region): boolean {
  const name = shortName(site.function ?? '').replace(/^scope|^__invoke$/, '');
  return foldCase(codeOf(caller)).includes(foldCase(name));
}

function makesUpFor(
  { atom, place }: LostCheck,
  endpoint: Endpoint,
  comparison: Comparison,
): boolean {
  if (endpoint.admitsNoOne) return true;
  const asked = atomsOf(totalRequirement(endpoint));
  if (atom?.kind === 'sign-in' && !atom.isNarrow) return asked.length > 0;
  const old = endpointPairs(comparison).find(([, now]) => now === endpoint)?.[0];
  const inBody = ({ file }: { file: string }) => file === place.site.file;
  const isNew = endpoint.guards.filter(
    (guard) =>
      !old?.guards.some(
        ({ source, ability }) => source === guard.source && ability === guard.ability,
      ),
  );
  const isAskedOutside = endpoint.guards.some(
    (guard) =>
      guard.access === 'authorized' &&
      guard.ability === atom?.name &&
      guard.subjects.length >= (atom?.subject?.parameters.length ?? 0) &&
      /^(middleware|#\[|access_control|authorizeResource)/.test(guard.source),
  );
  return (
    isAskedOutside ||
    isNew.some(
      (guard) =>
        guard.access !== 'authenticated' && (!inBody(guard) || guard.access === 'authorized'),
    )
  );
}
