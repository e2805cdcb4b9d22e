// Limits that a class puts on queries that stand elsewhere, and guards that stand in attributes.

import type { AccessContext } from '../../access/analysis.js';
import { methodCallee } from '../../access/index.js';
import { namesParty } from '../../access/words.js';
import type { PhpClass } from '../../model/codebase.js';
import { supertypeNamesOf } from '../../model/hierarchy.js';
import { methodsOf } from '../../model/members.js';
import type { Region } from '../../model/regions.js';
import type { AttributeFacts } from '../../php/facts.js';
import type { Comparison } from '../comparison.js';

const QUERY_EXTENSION = /Query(Collection|Item)ExtensionInterface$/;
const FILTER_PARAMETER = /->getParameter(?:List)?\(['"](\w+)/g;
const GUARD_ATTRIBUTE =
  /^(Symfony|Sensio|Illuminate|Livewire)\\.*\\(IsGranted|Security|Authorize)$/;

/** A class of the base, with the one that carries it on unless it is gone. */
export function lostClassScopes(
  comparison: Comparison,
  before: AccessContext,
  after: AccessContext,
): { old: PhpClass; now?: PhpClass; method?: string }[] {
  const { base, head, moves } = comparison;
  const added = comparison.changedFiles
    .flatMap((file) => head.codebase.classesIn(file))
    .filter(({ name }) => !base.codebase.findClass(name));
  return comparison.replacedFiles
    .flatMap((file) => base.codebase.classesIn(file))
    .map((old) => ({
      old,
      now: head.codebase.findClass(moves.withMovedClass(old.name)),
      method: limitingMethod(old, before),
    }))
    .filter(({ old, now, method }) => {
      if (now && isFilter(old)) return method !== undefined && !limitingMethod(now, after);
      if (now) return limitsItself(old, before) && !limitsItself(now, after);
      return method !== undefined && !added.some((one) => limitingMethod(one, after));
    });
}

function isFilter(phpClass: PhpClass): boolean {
  return supertypeNamesOf(phpClass).some((name) => name.endsWith('\\SQLFilter'));
}

function limitsItself(phpClass: PhpClass, context: AccessContext): boolean {
  const { vocabulary } = context;
  return vocabulary.isRecord(phpClass) && vocabulary.scopesItself?.(phpClass, context) === true;
}

/** The method by which a query extension or a filter ties queries to the caller. */
function limitingMethod(phpClass: PhpClass, context: AccessContext): string | undefined {
  if (isFilter(phpClass)) {
    // Its constraint is a string, into which it writes a parameter that is set for each request.
    const asked = phpClass.codebase.content(phpClass.file).text.matchAll(FILTER_PARAMETER);
    return [...asked].some(([, name = '']) => name === 'id' || namesParty(name))
      ? 'addFilterConstraint'
      : undefined;
  }
  if (!supertypeNamesOf(phpClass).some((name) => QUERY_EXTENSION.test(name))) return undefined;
  return methodsOf(phpClass).find(
    (method) => context.summaries.of(methodCallee(method, phpClass), context).scopes.length > 0,
  )?.name;
}

/** Those of a method and of its class count together, so that one may move between them. */
export function lostGuardAttributes(old: Region, now: Region): AttributeFacts[] {
  const guardsOn = (region: Region) =>
    (region.kind === 'method'
      ? [...region.facts.attributes, ...(region.site.self?.attributes ?? [])]
      : []
    ).filter(({ name }) => GUARD_ATTRIBUTE.test(name));
  const codeOf = (attribute: AttributeFacts) =>
    attribute.arguments.map(({ source }) => source).join();
  const [before, after] = [guardsOn(old), guardsOn(now)];
  if (after.length >= before.length) return [];
  return before.filter((attribute) => !after.some((other) => codeOf(other) === codeOf(attribute)));
}
