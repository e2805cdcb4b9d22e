// The guards on a controller's class and method, and in the method's body.

import type { AccessContext } from '../../../access/analysis.js';
import { customAttributeGuards } from '../../../access/custom.js';
import { requirementOf, subjectsOf } from '../../../access/guard.js';
import { methodCallee, readHandler, type Reading } from '../../../access/index.js';
import { classOfType, isNullable } from '../../../model/calls.js';
import { lockedPackages } from '../../../model/locked-packages.js';
import { looksLikeGuard } from '../../guard-candidates.js';
import { isAtLeast } from '../version.js';
import { securityOf } from './config.js';
import { aboutSubject } from './vocabulary.js';
import { memoize } from '../../../collections.js';
import type { CustomGuards } from '../../../config/policy.js';
import { attributesNamed } from '../../../model/attributes.js';
import type { Codebase, PhpClass } from '../../../model/codebase.js';
import type { PhpMethod } from '../../../model/members.js';
import { classSite, memberSite, type Site } from '../../../model/site.js';
import { isKind, itemsOf, type Value } from '../../../model/value.js';
import type { AttributeFacts, Declaration, ParameterFacts } from '../../../php/facts.js';
import { shortName } from '../../../php/names.js';
import { walkExpression } from '../../../php/walk.js';
import type { Guard } from '../../records.js';
import { guardAnnotations } from '../annotations.js';
import { definitionOf, valuesOf } from '../attribute-arguments.js';
import {
  CURRENT_USER,
  GUARDS,
  IS_GRANTED,
  IS_SIGNATURE_VALID,
  SENSIO_IS_GRANTED,
  SENSIO_SECURITY,
} from '../definitions.js';
import { dataOf, listOf } from '../values.js';
import { type Demand, unknownDemand } from './checks.js';
import { demandsOfExpression, demandsOfValue, expressionText, wordsIn } from './expression.js';

export interface HandlerGuard {
  guard: Guard;
  /** Empty for every verb. */
  methods: string[];
}

const USER_INTERFACE = 'Symfony\\Component\\Security\\Core\\User\\UserInterface';

/** Once the bundle is removed, its attributes are left over and do nothing. */
export const lacksSensio = memoize((codebase: Codebase): boolean => {
  const packages = lockedPackages(codebase);
  return (
    packages.length > 0 && !packages.some(({ name }) => name.startsWith('sensio/framework-extra'))
  );
});

export function handlerGuards(
  phpClass: PhpClass,
  method: PhpMethod,
  context: AccessContext,
): { guards: HandlerGuard[]; reading: Reading } {
  const { parameters } = method.facts;
  const site = memberSite(method);
  const reading = readHandler(methodCallee(method, phpClass), context);
  const always = [
    ...parameters.flatMap((parameter) => userGuard(parameter, site)),
    ...reading.guards.map(inStoredOrder),
  ];
  const guards = [
    ...declaredGuards(phpClass, classSite(phpClass), parameters, context.custom),
    ...declaredGuards(method.facts, site, parameters, context.custom),
    ...always.map((guard) => ({ guard, methods: [] })),
  ];
  return { guards, reading };
}

/** Generated files are compared byte for byte, and have these keys in this order. */
function inStoredOrder(guard: Guard): Guard {
  const { access, ability, ...rest } = guard;
  return guard.source.endsWith('Granted()') ? { access, ability, ...rest } : guard;
}

function declaredGuards(
  declaration: Declaration,
  site: Site,
  parameters: ParameterFacts[],
  custom: CustomGuards,
): HandlerGuard[] {
  const guards: HandlerGuard[] = [];
  for (const attribute of [...declaration.attributes, ...guardAnnotations(declaration, site)]) {
    const named = customAttributeGuards({ attributes: [attribute] }, site, custom, parameters);
    if (named.length > 0) guards.push(...named.map((guard) => ({ guard, methods: [] })));
    else
      guards.push(
        ...attributeGuards(attribute, sourceOf(attribute, declaration), site, parameters),
      );
  }
  return guards;
}

function sourceOf(attribute: AttributeFacts, { attributes }: Declaration): string {
  const name = shortName(attribute.name);
  return attributes.includes(attribute) ? `#[${name}]` : `@${name}`;
}

function attributeGuards(
  attribute: AttributeFacts,
  source: string,
  site: Site,
  parameters: ParameterFacts[],
) {
  const { demands, about = [], methods = [] } = readAttribute(attribute, site);
  const named = parameters.filter(({ name }) => about.includes(name));
  const [first] = named;
  const subject = first && {
    id: `$${first.name}`,
    class: classOfType(first.type),
    parameters: named.map(({ name }) => name),
  };
  const place = {
    source,
    file: site.file,
    line: attribute.line,
  };
  return demands.map((demand): HandlerGuard => {
    const requirement = aboutSubject(requirementOf(demand), subject);
    return {
      guard: { ...demand, requirement, subjects: subjectsOf(requirement), ...place },
      methods,
    };
  });
}

interface AttributeReading {
  demands: Demand[];
  /** Words among which are the parameters that it is about. */
  about?: string[];
  methods?: string[];
}

function readAttribute(attribute: AttributeFacts, site: Site): AttributeReading {
  const { codebase } = site;
  const label = `#[${shortName(attribute.name)}]`;
  const definition = definitionOf(attribute, GUARDS, codebase);
  if (!definition) {
    const isSuspect = looksLikeGuard(attribute.name, codebase);
    return { demands: isSuspect ? [unknownDemand(label, 'may be a guard of the project')] : [] };
  }
  if (isIgnored(definition, codebase)) return { demands: [] };
  const values = valuesOf(attribute, definition, site);
  if (!values) return { demands: [unknownDemand(label, 'computes what it checks')] };
  const methods = listOf(dataOf(values.methods ?? null)).map((verb) => verb.toUpperCase());
  if (definition === IS_SIGNATURE_VALID) {
    return { demands: [{ access: 'authorized', ability: 'signed URL' }], methods };
  }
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

/** Symfony passes over an attribute whose class or whose listener is missing. */
function isIgnored(definition: unknown, codebase: Codebase): boolean {
  if (definition === IS_SIGNATURE_VALID) return !isAtLeast(codebase, [7, 4], 'symfony/http-kernel');
  if (definition !== IS_GRANTED) return lacksSensio(codebase);
  return !securityOf(codebase).isEnabled || !isAtLeast(codebase, [6, 2], 'symfony/security-http');
}

function wordsOf(subject: Value): string[] {
  if (typeof subject === 'string') return [subject];
  if (!isKind(subject, 'closure')) return wordsIn(expressionText(subject) ?? '');
  const strings: string[] = [];
  walkExpression(subject.expression, (part) => part.kind === 'string' && strings.push(part.value));
  return strings;
}

/** Symfony turns a visitor away from a handler that cannot do without a user. */
function userGuard(parameter: ParameterFacts, { file }: Site): Guard[] {
  const { type, initializer, line } = parameter;
  const isOptional = initializer ?? isNullable(type);
  const isMarked = attributesNamed(parameter, CURRENT_USER).length > 0;
  const isUser = isMarked || (type?.kind === 'class' && type.name === USER_INTERFACE);
  if (!isUser || isOptional) return [];
  const source = isMarked ? '#[CurrentUser]' : 'UserInterface argument';
  return [{ access: 'authenticated', source, ability: null, subjects: [], file, line }];
}
