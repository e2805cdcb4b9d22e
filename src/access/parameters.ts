// What is known of a value from its declaration alone.

import { supertypeNamesOf } from '../model/hierarchy.js';
import { attributesNamed } from '../model/attributes.js';
import { classOfType } from '../model/calls.js';
import { projectClass } from '../model/project-code.js';
import { classNameAt, type Site } from '../model/site.js';
import type { ParameterFacts } from '../php/facts.js';
import type { AccessContext, Analysis } from './analysis.js';
import { Frame } from './frame.js';
import type { Entry } from './index.js';
import { TRUE } from './logic.js';
import { READS, type Term, term, userTerm } from './terms.js';
import { namesSecret } from './words.js';

const SERVICE_NAME =
  /(Repository|Repo|Service|Manager|Factory|Provider|Handler|Helper|Context|Registry|Bus|Dispatcher|Security|Checker|Storage|Stack|Translator|Logger|Builder)(Interface)?$/;

const REQUEST_NAME = /Request(Interface)?$/;

export function isRequestClass(name: string | undefined, context: AccessContext): boolean {
  if (name === undefined || SERVICE_NAME.test(name)) return false;
  const phpClass = projectClass(context.codebase, name);
  if (phpClass && context.vocabulary.isRecord(phpClass)) return false;
  return [name, ...(phpClass ? supertypeNamesOf(phpClass) : [])].some((one) =>
    REQUEST_NAME.test(one),
  );
}

/** A class that is not the project's counts as a record unless it is named like a service. */
export function mayBeRecord(name: string, { codebase, vocabulary }: AccessContext): boolean {
  if (SERVICE_NAME.test(name) || /^(Symfony|Illuminate|Doctrine|Psr|Closure$)/.test(name))
    return false;
  const phpClass = projectClass(codebase, name);
  if (phpClass?.kind === 'enum') return false;
  if (!phpClass || vocabulary.isRecord(phpClass)) return true;
  const constructor = phpClass.methods.find((method) => method.name === '__construct');
  const isInjected = constructor?.parameters.some(({ type }) => type?.kind === 'class');
  return !isInjected && (phpClass.kind === 'interface' || phpClass.methods.length === 0);
}

export function requestTerm(className?: string): Term {
  return term('$request', { role: 'request', class: className });
}

/** A parameter whose argument is not known. */
export function declaredTerm(parameter: ParameterFacts, site: Site, { context }: Analysis): Term {
  const { name, type } = parameter;
  const written = classOfType(type);
  const className = written && classNameAt(written, site);
  if (attributesNamed(parameter, ...context.vocabulary.userAttributes).length > 0) {
    return userTerm(className);
  }
  if (isRequestClass(className, context) || (!type && name === 'request')) {
    return requestTerm(className);
  }
  const text = `$${name}`;
  if (className && !mayBeRecord(className, context)) return term(text, { class: className });
  const roots = [name];
  const owner = { id: text, class: className, parameters: roots };
  const isSecret = !className && namesSecret(name);
  return term(text, { class: className, roots, owner, reads: isSecret ? READS.secret : 0 });
}

/** The frame of a function whose arguments are not known. */
export function frameOf({ facts, site }: Entry, analysis: Analysis): Frame {
  const variables = new Map(
    facts.parameters.map((parameter) => [parameter.name, declaredTerm(parameter, site, analysis)]),
  );
  return new Frame(analysis, site, selfOf(site, analysis.context), { reach: TRUE, variables }, []);
}

function selfOf(site: Site, context: AccessContext): Term | undefined {
  const own = site.static ?? site.self;
  if (!own) return undefined;
  if (isRequestClass(own.name, context)) return requestTerm(own.name);
  const owner = { id: '$this', class: own.name, parameters: [] };
  const isRecord = context.vocabulary.isRecord(own);
  return term('$this', { class: own.name, role: 'object', owner: isRecord ? owner : undefined });
}
