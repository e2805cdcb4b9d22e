// The guards on a controller's class and method, and in the method's body.

import { memoize } from '../../../collections.js';
import { parseComposerLock } from '../../../config/composer.js';
import type { CustomGuards } from '../../../config/policy.js';
import { attributesNamed } from '../../../model/attributes.js';
import type { Codebase, PhpClass } from '../../../model/codebase.js';
import type { PhpMethod } from '../../../model/members.js';
import { classSite, memberSite, type Site } from '../../../model/site.js';
import { isKind, itemsOf, type Value } from '../../../model/value.js';
import type { AttributeFacts, Declaration, ParameterFacts } from '../../../php/facts.js';
import { shortName } from '../../../php/names.js';
import { walkExpression } from '../../../php/walk.js';
import { customAttributeGuards } from '../../guards/custom.js';
import { guardsInMethod } from '../../guards/index.js';
import { looksLikeGuard } from '../../guards/suggestions.js';
import type { Guard } from '../../records.js';
import { definitionOf, valuesOf } from '../attribute-arguments.js';
import {
  CURRENT_USER,
  GUARDS,
  IS_GRANTED,
  IS_SIGNATURE_VALID,
  SENSIO_IS_GRANTED,
  SENSIO_SECURITY,
} from '../definitions.js';
import { dataOf, listOf, symfonyConstant } from '../values.js';
import { type Demand, unknownDemand } from './checks.js';
import { heedsSubject, symfonyDialect } from './dialect.js';
import { demandsOfExpression, demandsOfValue, expressionText, wordsIn } from './expression.js';

export interface HandlerGuard {
  guard: Guard;
  /** Empty for every verb. */
  methods: string[];
  isInBody?: boolean;
}

const USER_INTERFACE = 'Symfony\\Component\\Security\\Core\\User\\UserInterface';

/** Once the bundle is removed, its attributes are left over and do nothing. */
export const lacksSensio = memoize(({ snapshot }: Codebase): boolean => {
  const packages = parseComposerLock(snapshot.read('composer.lock'));
  return (
    packages.length > 0 && !packages.some(({ name }) => name.startsWith('sensio/framework-extra'))
  );
});

export function handlerGuards(
  phpClass: PhpClass,
  method: PhpMethod,
  custom: CustomGuards,
): HandlerGuard[] {
  const { parameters } = method.facts;
  const site = memberSite(method);
  const search = { dialect: symfonyDialect(phpClass.codebase), custom, resolve: symfonyConstant };
  const always = [
    ...parameters.flatMap((parameter) => userGuard(parameter, site)),
    ...guardsInMethod(method, phpClass, search),
  ];
  return [
    ...declaredGuards(phpClass, classSite(phpClass), parameters, custom),
    ...declaredGuards(method.facts, site, parameters, custom),
    ...always.map((guard) => ({ guard, methods: [], isInBody: true })),
  ];
}

function declaredGuards(
  declaration: Declaration,
  site: Site,
  parameters: ParameterFacts[],
  custom: CustomGuards,
): HandlerGuard[] {
  const guards: HandlerGuard[] = [];
  for (const attribute of declaration.attributes) {
    const named = customAttributeGuards({ attributes: [attribute] }, site, custom, parameters);
    if (named.length > 0) guards.push(...named.map((guard) => ({ guard, methods: [] })));
    else guards.push(...attributeGuards(attribute, site, parameters));
  }
  return guards.concat(annotationGuards(declaration, site));
}

function attributeGuards(attribute: AttributeFacts, site: Site, parameters: ParameterFacts[]) {
  const { demands, about = [], methods = [] } = readAttribute(attribute, site);
  return demands.map((demand): HandlerGuard => {
    const asked = heedsSubject(demand.ability) ? parameters.map(({ name }) => name) : [];
    const subjects = asked.filter((name) => about.includes(name));
    const source = `#[${shortName(attribute.name)}]`;
    const { file } = site;
    const guard = Object.assign({}, demand, { subjects, source, file, line: attribute.line });
    return { guard, methods };
  });
}

interface Reading {
  demands: Demand[];
  /** Words among which are the parameters that it is about. */
  about?: string[];
  methods?: string[];
}

function readAttribute(attribute: AttributeFacts, site: Site): Reading {
  const { codebase } = site;
  const label = `#[${shortName(attribute.name)}]`;
  const definition = definitionOf(attribute, GUARDS, codebase);
  if (!definition) {
    const isSuspect = looksLikeGuard(attribute.name, codebase);
    return { demands: isSuspect ? [unknownDemand(label, 'may be a guard of the project')] : [] };
  }
  const values = valuesOf(attribute, definition, site);
  if (!values) return { demands: [unknownDemand(label, 'computes what it checks')] };
  const methods = listOf(dataOf(values.methods ?? null)).map((verb) => verb.toUpperCase());
  if (definition === IS_SIGNATURE_VALID) {
    return { demands: [{ access: 'authorized', ability: 'signed URL' }], methods };
  }
  if (definition !== IS_GRANTED && lacksSensio(codebase)) return { demands: [] };
  const asked = (definition === IS_GRANTED ? values.attribute : values.data) ?? null;
  if (definition === SENSIO_SECURITY && typeof asked === 'string') {
    return { demands: demandsOfExpression(asked, codebase), about: wordsIn(asked) };
  }
  if (asked === null || (definition !== IS_GRANTED && definition !== SENSIO_IS_GRANTED)) {
    return { demands: [unknownDemand(label, 'does not say what it checks')] };
  }
  const about = [
    ...itemsOf(values.subject).flatMap(wordsOf),
    ...(isKind(asked, 'closure') ? wordsOf(asked) : []),
  ];
  return { demands: demandsOfValue(asked, codebase), about, methods };
}

function wordsOf(subject: Value): string[] {
  if (typeof subject === 'string') return [subject];
  if (!isKind(subject, 'closure')) return wordsIn(expressionText(subject) ?? '');
  const strings: string[] = [];
  walkExpression(subject.expression, (part) => part.kind === 'string' && strings.push(part.value));
  return strings;
}

function annotationGuards({ doc }: Declaration, { file, names }: Site): HandlerGuard[] {
  // `@Security(name="…")` is NelmioApiDocBundle's, and only documents.
  const source = doc?.text.match(/@[\w\\]+(?=\((?!\s*name\s*=))/g)?.find((tag) => {
    const written = tag.slice(1);
    const imported = names.imports.find(({ alias }) => alias === written)?.name;
    return /^(IsGranted|Security)$/.test(shortName(imported ?? written));
  });
  if (!doc || !source) return [];
  const demand = unknownDemand(source, 'is an annotation, and those are not read');
  return [{ guard: { ...demand, source, subjects: [], file, line: doc.line }, methods: [] }];
}

/** Symfony turns a visitor away from a handler that cannot do without a user. */
function userGuard(parameter: ParameterFacts, { file }: Site): Guard[] {
  const { type, initializer, line } = parameter;
  const types = type && 'types' in type ? type.types : [type];
  const isOptional =
    initializer ?? types.some((it) => !it || (it.kind === 'builtin' && /null|mixed/.test(it.name)));
  const isMarked = attributesNamed(parameter, CURRENT_USER).length > 0;
  const isUser = isMarked || (type?.kind === 'class' && type.name === USER_INTERFACE);
  if (!isUser || isOptional) return [];
  const source = isMarked ? '#[CurrentUser]' : 'UserInterface argument';
  return [{ access: 'authenticated', source, ability: null, subjects: [], file, line }];
}
