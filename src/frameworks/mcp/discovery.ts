// The handlers that the SDKs find by their attributes.

import { unique } from '../../collections.js';
import { attributesNamed } from '../../model/attributes.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { descendantsOf, isInstantiable } from '../../model/hierarchy.js';
import { findMethod, isMagicMethod, methodsOf, type PhpMethod } from '../../model/members.js';
import { classSite, memberSite, type Site } from '../../model/site.js';
import type { AttributeFacts, Declaration } from '../../php/facts.js';
import { sameName } from '../../php/names.js';
import type { Capability } from '../records.js';
import { capabilityOf, givenIn, methodHandler } from './capability.js';
import { HANDLER_ATTRIBUTES, type HandlerDefinition, SDK_MARK } from './definitions.js';

interface Mark {
  attribute: AttributeFacts;
  definition: HandlerDefinition;
  site: Site;
}

export function discoveredIn(codebase: Codebase): Capability[] {
  const marked = codebase.filesThatMayMatter(SDK_MARK).flatMap((file) => codebase.classesIn(file));
  const traits = marked.filter(({ kind }) => kind === 'trait').map(({ name }) => name);
  return unique([...marked, ...descendantsOf(codebase, traits)])
    .filter(isInstantiable)
    .flatMap(capabilitiesOf);
}

/** An invokable class as a whole, or else the methods it declares. */
function capabilitiesOf(phpClass: PhpClass): Capability[] {
  const offer = (method: PhpMethod, { attribute, definition, site }: Mark) =>
    capabilityOf(
      definition,
      givenIn(attribute.arguments, definition, site),
      methodHandler(phpClass, method),
      { file: site.file, line: attribute.line },
    );
  const invoke = findMethod(phpClass, '__invoke');
  const classMark = markOn(phpClass, classSite(phpClass));
  if (classMark && invoke && isCallable(invoke)) return [offer(invoke, classMark)];
  return methodsOf(phpClass)
    .filter((method) => method.owner === phpClass && isCallable(method))
    .filter(({ name }) => !isMagicMethod(name) && !sameName(name, '__invoke'))
    .flatMap((method) => {
      const mark = markOn(method.facts, memberSite(method));
      return mark ? [offer(method, mark)] : [];
    });
}

function isCallable({ visibility, facts }: PhpMethod): boolean {
  return visibility === 'public' && !facts.static;
}

function markOn(declaration: Declaration, site: Site): Mark | undefined {
  return HANDLER_ATTRIBUTES.flatMap((definition) =>
    attributesNamed(declaration, definition.name).map((attribute) => ({
      attribute,
      definition,
      site,
    })),
  )[0];
}
