// The methods of a component that the browser can call.

import { argumentFor, attributesNamed } from '../../model/attributes.js';
import type { PhpClass } from '../../model/codebase.js';
import { evaluate } from '../../model/evaluate.js';
import { sourceNamesOf } from '../../model/hierarchy.js';
import { textOf, textsOf } from '../../model/interpreter/values.js';
import { isMagicMethod, methodsOf, type PhpMethod } from '../../model/members.js';
import { memberSite } from '../../model/site.js';
import { memberSymbol } from '../../model/symbols.js';
import type { CallableFacts, NativeType } from '../../php/facts.js';
import { shortName } from '../../php/names.js';
import type { MiddlewareUse } from '../laravel/middleware/uses.js';
import {
  closureAction,
  endpointBehind,
  gateMiddleware,
  methodAction,
  packageRoute,
} from '../laravel/package-guards.js';
import type { Host } from '../laravel/package.js';
import type { Action } from '../laravel/routing/route.js';
import type { Place } from '../package-guards.js';
import type { Endpoint, Guard } from '../records.js';

import type { Component } from './components.js';
import { hookGuards, type Page, reachGuards } from './pages.js';

export const LIVEWIRE = 'livewire';

const AUTHORIZE = 'Livewire\\Attributes\\Authorize';
const COMPUTED = 'Livewire\\Attributes\\Computed';
const LIFECYCLE_HOOK =
  /^(?:render|rendering|rendered|exception|scriptSrc|(?:de)?hydrate.*|updat(?:ing|ed).*)$/;

/** Something that the browser can call by its name. */
export interface Callable extends Place {
  name: string;
  action: Action;
  parameters: CallableFacts['parameters'];
  /** What is checked before it runs. */
  middleware: MiddlewareUse[];
}

export function actionsOf(component: Component, pages: readonly Page[], host: Host): Endpoint[] {
  const callables = callablesOf(component);
  if (callables.length === 0) return [];
  const place = { file: component.site.file, line: component.phpClass?.line ?? 1 };
  const shared = [
    ...reachGuards(pages, place),
    ...hookGuards(component, packageRoute('', [], place), host),
  ];
  return callables.map((callable) => actionEndpoint(component, callable, shared, host));
}

export function actionEndpoint(
  component: Pick<Component, 'name' | 'symbol'>,
  callable: Callable,
  shared: Guard[],
  host: Host,
): Endpoint {
  // Livewire finds the model for an argument as the router does for a placeholder.
  const uri = callable.parameters.map(({ name }) => `{${name}}`).join('/');
  const route = packageRoute(uri, callable.middleware, callable);
  const read = endpointBehind(shared, callable.action, route, host);
  return {
    ...read,
    framework: LIVEWIRE,
    kind: 'action',
    methods: ['POST'],
    path: `/livewire/update#${component.name}@${callable.name}`,
    handler: memberSymbol(component.symbol, callable.name),
  };
}

function callablesOf({ phpClass, closures, site }: Component): Callable[] {
  if (phpClass) {
    return methodsOf(phpClass)
      .filter((method) => isCallable(method, phpClass))
      .map((method) => ({
        name: method.name,
        action: methodAction(method, phpClass),
        parameters: method.facts.parameters,
        middleware: authorizeAttributes(method),

        file: method.declaredIn.file,
        line: method.facts.line,
      }));
  }
  return [...closures]
    .filter(([name]) => !isHook(name, []))
    .map(([name, closure]) => ({
      name,
      action: closureAction(closure, site),
      parameters: closure.declaration.parameters,
      middleware: [],

      file: site.file,
      line: closure.line,
    }));
}

function isHook(name: string, traits: string[]): boolean {
  const ending = /^(?:mount|booted|boot)(.*)$/.exec(name)?.[1];
  return (
    LIFECYCLE_HOOK.test(name) || ending === '' || traits.some((it) => shortName(it) === ending)
  );
}

function isCallable({ name, visibility, facts, declaredIn }: PhpMethod, phpClass: PhpClass) {
  if (visibility !== 'public' || facts.static || facts.abstract || isMagicMethod(name))
    return false;
  if (declaredIn.codebase.vendor.contains(declaredIn.file)) return false;
  if (isHook(name, sourceNamesOf(phpClass)) || attributesNamed(facts, COMPUTED).length > 0) {
    return false;
  }
  // Such a method only describes a form, a table or a button to Filament.
  return ![facts.returnType, ...facts.parameters.map(({ type }) => type)].some(isFilamentType);
}

function isFilamentType(type: NativeType | undefined): boolean {
  if (type && 'types' in type) return type.types.some(isFilamentType);
  return type?.kind === 'class' && type.name.startsWith('Filament\\');
}

function authorizeAttributes(method: PhpMethod): MiddlewareUse[] {
  const site = memberSite(method);
  return attributesNamed(method.facts, AUTHORIZE).map(({ arguments: given, line }) => {
    const valueOf = (name: string, position: number) => {
      const argument = argumentFor(given, name, position);
      return argument && evaluate(argument.value, site);
    };
    const words = [textOf(valueOf('ability', 0)), ...textsOf(valueOf('argument', 1))];
    return gateMiddleware(words, '#[Authorize]', { file: site.file, line });
  });
}
