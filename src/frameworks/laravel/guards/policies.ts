// Which policy method or gate decides an ability.

import type { AccessContext } from '../../../access/analysis.js';
import { type Ballot, type Decide, Definitions, subjectTerm } from '../../../access/definitions.js';
import { closureEntry, type Entry, methodCallee } from '../../../access/index.js';
import { FALSE, type Formula, TRUE } from '../../../access/logic.js';
import { constant, type Term, userTerm } from '../../../access/terms.js';
import { memoize } from '../../../collections.js';
import { attributesNamed } from '../../../model/attributes.js';
import { isNullable } from '../../../model/calls.js';
import type { Codebase, PhpClass } from '../../../model/codebase.js';
import { evaluate } from '../../../model/evaluate.js';
import { ancestorsOf } from '../../../model/hierarchy.js';
import { projectClass, projectMethod } from '../../../model/project-code.js';
import { expressionsOf, regionsIn } from '../../../model/regions.js';
import { classSite, type Site } from '../../../model/site.js';
import { memberSymbol } from '../../../model/symbols.js';
import { isKind, itemsOf, type Value } from '../../../model/value.js';
import { foldCase, namespaceOf, shortName, withoutLeadingBackslash } from '../../../php/names.js';
import type { Expression } from '../../../php/syntax.js';
import { abilityText } from '../../../access/ability.js';

const REGISTERS = /gate(::|->)(define|before|after|policy)\s*\(|\$policies\b/i;
const USE_POLICY = 'Illuminate\\Database\\Eloquent\\Attributes\\UsePolicy';

interface Decider {
  entry: Entry;
  symbol: string;
}

interface Registry {
  gates: Map<string, Decider>;
  before: Decider[];
  /** Policy classes, by the folded name of the model. */
  policies: Map<string, string>;
}

export const laravelDefinitions = memoize((context: AccessContext) => {
  const decide: Decide = (ability, subjectClass, ballot) =>
    granted(ability, subjectClass, ballot, context.codebase);
  return new Definitions(context, decide, 'policies');
});

function granted(
  ability: string,
  subjectClass: string | undefined,
  ballot: Ballot,
  codebase: Codebase,
) {
  const { logic } = ballot;
  const registry = registryOf(codebase);
  const model = subjectClass === undefined ? undefined : projectClass(codebase, subjectClass);
  const policy = model && policyOf(model, registry);
  const camelCase = ability.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  const method = policy && methodDecider(policy, camelCase);
  const decider = method ?? registry.gates.get(ability);
  if (!decider) return undefined;

  const subject = subjectTerm(subjectClass);
  const own = method && methodDecider(policy, 'before');
  const earlier = [...registry.before, ...(own ? [own] : [])].map((one) =>
    vote(one, [constant(ability), one === own ? subject : undefined], ballot),
  );
  return earlier.reduceRight<Formula>(
    (later, { grants, abstains }) => logic.choose(abstains, later, grants),
    vote(decider, [subject], ballot).grants,
  );
}

/** Laravel asks about a guest only where the user's parameter may be `null`. */
function vote({ entry, symbol }: Decider, given: (Term | undefined)[], ballot: Ballot) {
  const { logic, signedIn } = ballot;
  const [user] = entry.facts.parameters;
  const takesGuests =
    user?.initializer?.value.kind === 'null' || (user?.type && isNullable(user.type));
  const { grants, abstains } = ballot.ask(entry, [userTerm(), ...given], symbol);
  if (takesGuests) return { grants, abstains };
  return {
    grants: logic.choose(signedIn, grants, FALSE),
    abstains: logic.choose(signedIn, abstains, TRUE),
  };
}

function methodDecider(phpClass: PhpClass, name: string): Decider | undefined {
  const method = projectMethod(phpClass, name);
  return (
    method && {
      entry: methodCallee(method, phpClass),
      symbol: memberSymbol(method.declaredIn.name, method.name),
    }
  );
}

function policyOf(model: PhpClass, { policies }: Registry): PhpClass | undefined {
  const { codebase } = model;
  const [attribute] = attributesNamed(model, USE_POLICY);
  const marked =
    attribute?.arguments[0] && evaluate(attribute.arguments[0].value, classSite(model));
  const segments = namespaceOf(model.name).split('\\');
  const guessed = segments.map((_, index) =>
    [
      ...segments.slice(0, segments.length - index),
      'Policies',
      `${shortName(model.name)}Policy`,
    ].join('\\'),
  );
  const nested = model.name.replace('\\Models\\', '\\Policies\\');
  const inherited = ancestorsOf(model).map(({ name }) => policies.get(foldCase(name)));
  return [policies.get(foldCase(model.name)), marked, ...guessed, `${nested}Policy`, ...inherited]
    .map((name) => (typeof name === 'string' ? projectClass(codebase, name) : undefined))
    .find(Boolean);
}

const registryOf = memoize((codebase: Codebase): Registry => {
  const registry: Registry = { gates: new Map(), before: [], policies: new Map() };
  for (const region of codebase
    .filesThatMayMatter(REGISTERS)
    .flatMap((file) => regionsIn(codebase, file))) {
    const { site, symbol } = region;
    if (
      region.kind === 'property' &&
      region.facts.name === 'policies' &&
      region.facts.initializer
    ) {
      const listed = evaluate(region.facts.initializer.value, site);
      for (const [model, policy] of isKind(listed, 'array') ? listed.entries : [])
        addPolicy(model, policy, registry);
    }
    for (const expression of expressionsOf(region)) register(expression, symbol, site, registry);
  }
  return registry;
});

function addPolicy(
  model: Value | undefined,
  policy: Value | undefined,
  { policies }: Registry,
): void {
  if (typeof model !== 'string' || typeof policy !== 'string') return;
  policies.set(foldCase(withoutLeadingBackslash(model)), withoutLeadingBackslash(policy));
}

function register(call: Expression, symbol: string, site: Site, registry: Registry): void {
  if (call.kind !== 'staticCall' && call.kind !== 'methodCall') return;
  const holder = call.kind === 'staticCall' ? call.class : call.receiver;
  if (!('name' in holder) || typeof holder.name !== 'string' || !/(^|\\)gate$/i.test(holder.name))
    return;
  const [first, second] = call.arguments.map(({ value }) => evaluate(value, site));
  if (call.name === 'policy') addPolicy(first, second, registry);
  const before = call.name === 'before' && deciderOf(first, symbol, site);
  if (before) registry.before.push(before);
  const gate = call.name === 'define' && deciderOf(second, symbol, site);
  if (gate && first !== undefined) registry.gates.set(abilityText(first), gate);
}

/** A closure goes by the function that registers it. */
function deciderOf(callback: Value | undefined, symbol: string, site: Site): Decider | undefined {
  if (isKind(callback, 'closure'))
    return { entry: closureEntry(callback.expression.declaration, site), symbol };
  const [className, name = '__invoke'] =
    typeof callback === 'string' ? callback.split('@') : itemsOf(callback);
  const phpClass =
    typeof className === 'string' ? projectClass(site.codebase, className) : undefined;
  return phpClass && typeof name === 'string' ? methodDecider(phpClass, name) : undefined;
}
