// Plays Laravel's router, and keeps the routes that it is given.

import { isKind, itemsOf, toBoolean, type Value } from '../../../model/value.js';
import { ANY_VERB } from '../../endpoints.js';
import type { MiddlewareRegistry } from '../middleware/registry.js';
import { usesOf } from '../middleware/uses.js';
import { callMethod } from '../../../model/interpreter/calls.js';
import { isProjectObject } from '../../../model/interpreter/objects.js';
import type { Interpreter } from '../../../model/interpreter/interpreter.js';
import {
  argumentOf,
  type Call,
  entriesOf,
  isBoundClosure,
  isStub,
  type Origin,
  type Stub,
  stub,
  textMapOf,
  textOf,
  textsOf,
} from '../../../model/interpreter/values.js';
import { isAtLeast, type Release } from '../version.js';
import { actionOf } from './actions.js';
import { type Attributes, attributesFor, attributesOf, nest } from './group.js';
import { Resource, type ResourceKind, type ResourceSettings } from './resources.js';
import { type Action, makeRoute, type Route } from './route.js';
import { routeStub } from './route-calls.js';

const ROUTER = 'Illuminate\\Routing\\Router';

const VERBS = new Set(['get', 'post', 'put', 'patch', 'delete', 'options', 'query', 'any']);
/** Laravel's `view`, and what Inertia adds like it. */
const PAGES = new Set(['view', 'inertia']);
const RESOURCE_CALL = /^(api|softdeletable)?(resource|singleton)(s)?$/;
/** These take a closure that is no group of routes. */
const HOOKS = new Set(['matched', 'substituteimplicitbindingsusing']);
/** Before this, `can()` on a group or before a route is accepted and does nothing. */
const CAN_ON_GROUPS: Release = [12, 30];

export class Router {
  readonly stub: Stub = stub(ROUTER, (call) => this.receive(call));
  /** The class that `Route::model()` gives a placeholder, or `null` after `Route::bind()`. */
  readonly bindings = new Map<string, string | null>();
  readonly macros = new Map<string, Value>();
  group: Attributes = {};

  /** A resource's routes are made last, when nothing can change its options. */
  private readonly declared: (() => Route[])[] = [];
  private depth = 0;
  private patterns = new Map<string, string>();
  private resourceSettings: ResourceSettings = {
    words: new Map(),
    parameters: new Map(),
    isSingular: true,
  };

  constructor(
    readonly interpreter: Interpreter,
    private readonly registry: MiddlewareRegistry,
  ) {}

  routes(): Route[] {
    return this.declared.flatMap((make) => make());
  }

  within(attributes: Attributes, declare: () => void): void {
    const outer = this.group;
    this.group = nest(outer, attributes);
    this.depth++;
    try {
      declare();
    } finally {
      this.depth--;
      this.group = outer;
    }
  }

  /** `routes` is a closure, a file or a list of them. */
  mount(attributes: Attributes, routes: Value | undefined, origin: Origin): void {
    this.within(attributes, () => {
      for (const item of itemsOf(routes)) {
        this.interpreter.forEachOf(item, (one) =>
          isBoundClosure(one) || (isStub(one) && one.text === undefined)
            ? this.interpreter.callClosure(one, [this.stub])
            : this.interpreter.load(one, origin, new Map([['router', this.stub]])),
        );
      }
    });
  }

  add(verbs: string[], uri: string, action: Action, own: Attributes, origin: Origin): Route {
    // Laravel turns `can` into middleware only while it merges a group into the route.
    const effective = this.depth > 0 ? own : { ...own, can: [] };
    const route = makeRoute({ verbs, uri, action }, this.surroundings(), effective, origin);
    this.declared.push(() => [route]);
    return route;
  }

  addResource(name: string, controller: Value, kind: ResourceKind, own: Attributes, at: Origin) {
    const resource = new Resource(name, kind, { ...own });
    const { resourceSettings } = this;
    const group = this.surroundings();
    const actionFor = (method: string) =>
      actionOf(`${textOf(controller)}@${method}`, group, this.interpreter.codebase);
    this.declared.push(() =>
      resource
        .routes(resourceSettings)
        .map(({ method, attributes, ...route }) =>
          makeRoute({ ...route, action: actionFor(method) }, group, attributes, at),
        ),
    );
    return resource;
  }

  private surroundings(): Attributes {
    return nest({ where: this.patterns }, this.group);
  }

  private receive(call: Call): Value | undefined {
    if (call.name === 'group') {
      const attributes = attributesOf(argumentOf(call, 0, 'attributes'), call);
      this.mount(attributes, argumentOf(call, 1, 'routes'), call);
      return this.stub;
    }
    if (this.registry.receive(call) || this.configure(call)) return this.stub;
    return this.chain({}).receive(call);
  }

  private configure(call: Call): boolean {
    const [first, second] = [argumentOf(call, 0), argumentOf(call, 1)];
    const change = (settings: Partial<ResourceSettings>) =>
      (this.resourceSettings = { ...this.resourceSettings, ...settings });
    if (call.name === 'pattern') this.patterns.set(textOf(first), textOf(second));
    else if (call.name === 'patterns')
      this.patterns = new Map([...this.patterns, ...textMapOf(first)]);
    else if (call.name === 'model') this.bindings.set(textOf(first), textOf(second));
    else if (call.name === 'bind') this.bindings.set(textOf(first), null);
    else if (call.name === 'macro') this.macros.set(textOf(first).toLowerCase(), second ?? null);
    else if (call.name === 'mixin') this.mixIn(first, call);
    else if (call.name === 'resourceverbs') change({ words: textMapOf(first) });
    else if (call.name === 'resourceparameters') change({ parameters: textMapOf(first) });
    else if (call.name === 'singularresourceparameters')
      change({ isSingular: toBoolean(first ?? true) });
    else return HOOKS.has(call.name);
    return true;
  }

  /** Each method of a mixin returns the closure of a macro with its name. */
  private mixIn(mixin: Value | undefined, call: Call): void {
    if (!isProjectObject(mixin)) return;
    for (const { name } of mixin.phpClass.methods) {
      const question = { ...call, name: name.toLowerCase(), arguments: [] };
      const macro = callMethod(this.interpreter, mixin, question);
      if (isBoundClosure(macro)) this.macros.set(question.name, macro);
    }
  }

  /** Plays `Route::prefix(…)->middleware(…)`, which ends in a group or a route. */
  private chain(own: Attributes): Stub {
    const chain: Stub = stub('Illuminate\\Routing\\RouteRegistrar', (call) => {
      const attributes = attributesFor(call, own);
      if (attributes?.can && !isAtLeast(this.interpreter.codebase, CAN_ON_GROUPS)) return chain;
      if (attributes) Object.assign(own, attributes);
      else if (call.name === 'group') this.mount(own, call.arguments[0]?.value, call);
      else return this.route(call, own) ?? this.resources(call, own) ?? this.macro(call, own);
      return chain;
    });
    return chain;
  }

  private route(call: Call, own: Attributes): Stub | undefined {
    const { name } = call;
    const uri = textOf(argumentOf(call, 0, 'uri'));
    const add = (verbs: string[], action: Action) =>
      routeStub(this.add(verbs, uri, action, own, call), this);
    const addHandled = (verbs: string[], path: string, position: number) => {
      const given = argumentOf(call, position, 'action');
      const action = actionOf(given, this.group, this.interpreter.codebase);
      const inline = isKind(given, 'array') ? attributesOf(given, call) : {};
      return this.add(verbs, path, action, { ...own, ...inline }, call);
    };

    if (VERBS.has(name)) return routeStub(addHandled([name], uri, 1), this);
    if (name === 'livewire' && textOf(argumentOf(call, 1)).includes('\\')) {
      return routeStub(addHandled(['GET'], uri, 1), this);
    }
    if (name === 'livewire' || name === 'volt') {
      const component = argumentOf(call, 1, name === 'volt' ? 'componentName' : 'component');
      return add(['GET'], { kind: 'builtin', component: textOf(component) });
    }
    if (PAGES.has(name)) return add(['GET'], { kind: 'builtin' });
    if (name === 'redirect' || name === 'permanentredirect') {
      return add([ANY_VERB], { kind: 'builtin', publicAs: 'Route::redirect' });
    }
    if (name === 'match' || name === 'addroute') {
      const path = textOf(argumentOf(call, 1, 'uri'));
      return routeStub(addHandled(textsOf(argumentOf(call, 0, 'methods')), path, 2), this);
    }
    if (name !== 'fallback') return undefined;
    const fallback = addHandled(['GET'], '{fallbackPlaceholder}', 0);
    fallback.where.set('fallbackPlaceholder', '.*');
    return routeStub(fallback, this);
  }

  private resources(call: Call, own: Attributes): Value | undefined {
    const [, flavour, noun, plural] = RESOURCE_CALL.exec(call.name) ?? [];
    if (!noun) return undefined;
    const kind = { isApi: flavour === 'api', isSingleton: noun === 'singleton' };
    const add = (name: string, controller: Value) => {
      const resource = this.addResource(name, controller, kind, own, call);
      resource.applyOptions(argumentOf(call, plural ? 1 : 2, 'options'), call);
      return resource;
    };
    if (plural) {
      for (const entry of entriesOf(call.arguments[0]?.value)) add(...entry);
      return this.stub;
    }
    const name = textOf(argumentOf(call, 0, 'name'));
    const resource = add(name, argumentOf(call, 1, 'controller') ?? null);
    const pending: Stub = stub('Illuminate\\Routing\\PendingResourceRegistration', (next) => {
      resource.apply(next);
      return pending;
    });
    return pending;
  }

  /** A package's macro that takes a closure is taken for a group, with middleware of its own. */
  private macro(call: Call, own: Attributes): Value | undefined {
    const values = call.arguments.map(({ value }) => value);
    const macro = this.macros.get(call.name);
    if (macro !== undefined) {
      // A macro that is called on a chain has that chain as `$this`.
      const self = Object.keys(own).length > 0 ? this.chain(own) : this.stub;
      return this.interpreter.callClosure(macro, values, self) ?? null;
    }
    const routes = values.find(isBoundClosure);
    if (!routes) return undefined;
    const middleware = usesOf(`<Route::${call.name}()>`, call);
    this.mount(nest(own, { middleware }), routes, call);
    return null;
  }
}
