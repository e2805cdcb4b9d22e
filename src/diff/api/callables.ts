// A signature has two kinds of user. Callers allow wider parameters and a narrower result; a
// subclass that overrides the method allows only the opposite.

import { isMagicMethod } from '../../model/members.js';
import { typeText } from '../../model/signature.js';
import type { Site } from '../../model/site.js';
import {
  alternativesOf,
  builtinType,
  parameterTypeOf,
  requiredCount,
  resolveDocType,
  returnTypeOf,
  type Type,
} from '../../model/types.js';
import { tagsNamed } from '../../php/docblock.js';
import type { CallableFacts, ParameterFacts } from '../../php/facts.js';
import { sameName } from '../../php/names.js';
import { breaking, type Difference, risky, UNDO } from './change.js';
import {
  any,
  bothWays,
  isSubtype,
  MIXED,
  type TypeContext,
  unlessHolds,
  type Verdict,
} from './variance.js';

export interface Callable {
  facts: CallableFacts;
  site: Site;
  /** The methods that it overrides or implements, nearest first. */
  overridden?: () => Callable[];
}

export interface CallableContext extends TypeContext {
  /** Whether users' classes must, may or cannot declare it again. */
  overriding: 'required' | 'possible' | 'none';
}

interface Parameter {
  facts: ParameterFacts;
  label: string;
  isRequired: boolean;
  native?: Type;
}

const FOR_OVERRIDES = 'which breaks a class that overrides it';
const NEW_METHOD = 'Add a new method instead, or leave this for a major release.';

export function callableDifferences(
  before: Callable,
  after: Callable,
  context: CallableContext,
): Difference[] {
  const [old, now] = [parametersOf(before), parametersOf(after)];
  const rest = now.find(({ facts }) => facts.variadic);
  // PHP itself makes the calls of a magic method, with the right types.
  const isCalledByPhp = isMagicMethod(before.facts.name) && !isConstructorName(before.facts.name);
  const promises = (index: number, { native = MIXED }: Parameter) =>
    isCalledByPhp ? [native] : promisedTypes(before, index);
  const kept = old.flatMap((parameter, index) => {
    // A variadic parameter takes the place of all that follow it.
    const heir = now[index] ?? rest;
    const { label } = parameter;
    if (!heir) return [breaking(`no longer has the parameter \`${label}\``, UNDO, label)];
    if (parameter.facts.variadic && rest && heir !== rest) {
      // The arguments that it took now fill the parameters before it first.
      return now
        .slice(index)
        .flatMap((taker) => [
          ...parameterTypeDifferences(parameter, taker, () => promises(index, taker), context),
          ...passingDifferences(taker === rest ? parameter : asSingle(parameter), taker, context),
        ]);
    }
    const isMoved = now.some((other, at) => other.label === label && at !== index);
    if (isMoved) return [breaking(`has \`${label}\` in another position`, UNDO, label)];
    return [
      ...parameterTypeDifferences(parameter, heir, () => promises(index, heir), context),
      ...passingDifferences(parameter, heir, context),
      ...(heir.label === label ? [] : renaming(parameter, heir, before)),
    ];
  });
  const added = (rest && old.at(-1)?.facts.variadic ? [] : now.slice(old.length))
    .filter(({ label }) => !old.some((parameter) => parameter.label === label))
    .flatMap((parameter) => addedParameter(parameter, context));
  return [...kept, ...added, ...resultDifferences(before, after, context)];
}

export function isConstructorName(name: string): boolean {
  return sameName(name, '__construct');
}

export function typeChange(before: Type | undefined, after: Type | undefined): string {
  const describe = (type: Type | undefined, shortNames: boolean) =>
    type ? `\`${typeText(type, { shortNames })}\`` : 'none';
  const isClearInShort = describe(before, true) !== describe(after, true);
  return `from ${describe(before, isClearInShort)} to ${describe(after, isClearInShort)}`;
}

function parametersOf({ facts: callable, site }: Callable): Parameter[] {
  const required = requiredCount(callable);
  return callable.parameters.map((facts, index) => ({
    facts,
    label: `$${facts.name}`,
    isRequired: index < required,
    native: parameterTypeOf(facts, callable, site).native,
  }));
}

/** What callers were told to pass where the parameter has no native type. Any of them binds. */
function promisedTypes(callable: Callable, index: number): Type[] {
  const own = callable.facts.parameters[index];
  // A constructor need not keep the order of its parent's parameters.
  const isSame = ({ name }: ParameterFacts, at: number) =>
    isConstructorName(callable.facts.name) ? name === own?.name : at === index;
  const promised = [callable, ...(callable.overridden?.() ?? [])]
    .map((declared) => statedTypes(declared, declared.facts.parameters.find(isSame)))
    .find((types) => types.length > 0);
  const defaultsToNull = own?.initializer?.value.kind === 'null';
  return promised?.map((type) => (defaultsToNull ? unionWith(type, 'null') : type)) ?? [MIXED];
}

function statedTypes({ facts, site }: Callable, parameter: ParameterFacts | undefined): Type[] {
  if (!parameter) return [];
  const { native } = parameterTypeOf(parameter, facts, site);
  if (native) return [native];
  return tagsNamed(facts.doc, 'param')
    .filter(({ variable }) => variable === parameter.name)
    .flatMap(({ type = '' }) => resolveDocType(type, site, facts.doc) ?? [])
    .map((type) => ({ kind: 'union', types: alternativesOf(type).filter(isSpelledOut) }));
}

/** `self::MODE_*` and `value-of<Suit>` allow certain values, and a new type is taken to hold them. */
function isSpelledOut(type: Type): boolean {
  if (type.kind === 'literal') return /^['"\d-]/.test(type.text);
  return type.kind !== 'builtin' || type.name !== 'value-of';
}

function asSingle(parameter: Parameter): Parameter {
  return { ...parameter, facts: { ...parameter.facts, variadic: undefined } };
}

function passingDifferences(old: Parameter, now: Parameter, context: CallableContext) {
  const { label } = old;
  const broken = (what: string) => [breaking(what, UNDO, label)];
  if (old.facts.byReference !== now.facts.byReference) {
    return broken(`now takes \`${label}\` by ${now.facts.byReference ? 'reference' : 'value'}`);
  }
  if (old.facts.variadic && !now.facts.variadic) return broken(`takes only one \`${label}\` now`);
  if (now.isRequired && !old.isRequired) return broken(`now requires \`${now.label}\``);
  if (now.facts.variadic && !old.facts.variadic) {
    return extension(`takes any number of \`${now.label}\` now`, label, context);
  }
  const isFreed = old.isRequired && !now.isRequired;
  return isFreed ? extension(`no longer requires \`${label}\``, label, context) : [];
}

function parameterTypeDifferences(
  { native: old, label }: Parameter,
  { native: now }: Parameter,
  promised: () => Type[],
  context: CallableContext,
) {
  return typeDifferences(
    `changed the type of \`${label}\` ${typeChange(old, now)}`,
    label,
    context,
    {
      callers:
        !now ||
        any((old ? [old] : promised()).map((type) => isSubtype(type, acceptedBy(now), context))),
      overrides: () => isSubtype(now ?? MIXED, old ?? MIXED, context),
    },
  );
}

/** Even strict types let an integer pass as a float. */
function acceptedBy(type: Type): Type {
  const types = alternativesOf(type);
  const takesFloat = types.some((one) => one.kind === 'builtin' && one.name === 'float');
  return takesFloat ? unionWith(type, 'int') : type;
}

function unionWith(type: Type, builtin: string): Type {
  return { kind: 'union', types: [...alternativesOf(type), builtinType(builtin)] };
}

function renaming(old: Parameter, now: Parameter, { facts, site }: Callable): Difference[] {
  const isPositional = [facts.doc, site.self?.doc].some(
    (doc) => tagsNamed(doc, 'no-named-arguments').length > 0,
  );
  if (isPositional || old.facts.variadic) return [];
  const what = `renamed \`${old.label}\` to \`${now.label}\`, which breaks calls that name it`;
  return [risky(what, 'Keep the old name.', old.label)];
}

function addedParameter({ label, isRequired }: Parameter, context: CallableContext): Difference[] {
  return isRequired
    ? [breaking(`has a new required parameter, \`${label}\``, 'Give it a default value.', label)]
    : extension(`has a new optional parameter, \`${label}\``, label, context);
}

/** More ways to call it. Every implementation breaks, but few classes override a given method. */
function extension(what: string, target: string, { overriding }: CallableContext): Difference[] {
  if (overriding === 'none') return [{ impact: 'addition', what, help: '' }];
  const report = overriding === 'required' ? breaking : risky;
  return [report(`${what}, ${FOR_OVERRIDES}`, NEW_METHOD, target)];
}

function resultDifferences(before: Callable, after: Callable, context: CallableContext) {
  const [old, now] = [resultOf(before), resultOf(after)];
  const promised = now ?? returnTypeOf(after.facts, after.site).documented ?? MIXED;
  const isVoid = (type?: Type) => type?.kind === 'builtin' && type.name === 'void';
  const told = returnTypeOf(before.facts, before.site).documented;
  const losesResult = !old && isVoid(now) && told && !alternativesOf(told).some(isNothing);
  const what = `changed its return type ${typeChange(old, now)}`;
  const differences = typeDifferences(what, undefined, context, {
    callers: old ? isVoid(old) || isSubtype(promised, old, context) : !losesResult,
    overrides: () => !now || (old !== undefined && isSubtype(old, now, context)),
  });
  if (before.facts.returnsReference && !after.facts.returnsReference) {
    differences.push(breaking('no longer returns a reference'));
  }
  const gainsReference = after.facts.returnsReference && !before.facts.returnsReference;
  if (gainsReference && context.overriding !== 'none') {
    differences.push(breaking(`now returns a reference, ${FOR_OVERRIDES}`));
  }
  return differences;
}

function isNothing(type: Type): boolean {
  return type.kind === 'builtin' && ['void', 'null', 'never', 'mixed'].includes(type.name);
}

function resultOf({ facts, site }: Callable): Type | undefined {
  const implied = sameName(facts.name, '__toString') ? builtinType('string') : undefined;
  return returnTypeOf(facts, site).native ?? implied;
}

function typeDifferences(
  what: string,
  target: string | undefined,
  { overriding }: CallableContext,
  { callers, overrides }: { callers: Verdict; overrides: () => Verdict },
): Difference[] {
  if (callers === false) return [breaking(what, UNDO, target)];
  const forOverrides = overriding === 'none' || overrides();
  const verdict = bothWays(callers, forOverrides);
  const breaksOverrides = callers === true || forOverrides === false;
  return unlessHolds(verdict, breaksOverrides ? `${what}, ${FOR_OVERRIDES}` : what, UNDO, target);
}
