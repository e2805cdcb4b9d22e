// Plays the application: its container, its helper functions and its facades.

import { posix } from 'node:path';
import type { Codebase, PhpClass } from '../../../model/codebase.js';
import { isSubtypeOf } from '../../../model/hierarchy.js';
import type { Framework, MissedCall } from '../../../model/interpreter/framework.js';
import { Interpreter } from '../../../model/interpreter/interpreter.js';
import { mentions } from '../../../model/interpreter/objects.js';
import {
  argumentOf,
  type Call,
  entriesOf,
  isBoundClosure,
  knownText,
  type Origin,
  type Stub,
  stub,
  textOf,
} from '../../../model/interpreter/values.js';
import { projectClass } from '../../../model/project-code.js';
import { isKind, itemsOf, listValue, type Value } from '../../../model/value.js';
import { printExpression } from '../../../php/print.js';
import { entryStub, MIDDLEWARE_OBJECT } from '../middleware/controllers.js';
import { Kernel } from '../middleware/kernel.js';
import { MiddlewareRegistry } from '../middleware/registry.js';
import { callPackage } from '../packages.js';
import { declaresRoutes } from '../routing/declarations.js';
import type { Attributes } from '../routing/group.js';
import { Router } from '../routing/router.js';
import { addUiRoutes } from '../routing/ui-routes.js';
import { builderStub, PROVIDERS_FILE } from './builder.js';
import { Configuration, environmentDefault } from './configuration.js';
import { Container } from './container.js';
import { callCollection, callFilesystem, callStr, middlewareFrom, pathIn } from './helpers.js';
import { moduleFolder } from './manifests.js';

const APPLICATION = 'Illuminate\\Foundation\\Application';
const ALIAS_LOADER = 'Illuminate\\Foundation\\AliasLoader';

/** Code without these words declares no route and no middleware. */
export const ROUTING_WORDS = /route|middleware|authorizeResource|->register\(/i;
/** A service with these is built where a provider asks for it. */
const USES_ROUTER =
  /\bRoute::(?!current|has|is\b|get[A-Z])|Routing\\(?:Router|Registrar)\b|require.*route/;

export class Application implements Framework {
  readonly setupWords = ROUTING_WORDS;
  readonly registry = new MiddlewareRegistry();
  readonly kernel = new Kernel(this.registry);
  readonly stub: Stub = {
    ...stub(APPLICATION, (call) => this.receive(call)),
    member: (name) => this.build(name),
  };
  readonly interpreter: Interpreter;
  readonly router: Router;
  readonly container: Container;
  readonly configuration: Configuration;
  /** The service providers that are registered, in order. It grows while they run. */
  readonly providers = new Set<string>();
  /** The files that list providers. `withProviders()` can take bootstrap/providers.php out. */
  readonly providerLists = new Set(['config/app.php', PROVIDERS_FILE]);
  /** bootstrap/app.php has run. */
  hasStarted = false;
  /** What `withRouting()` mounts. */
  mountRoutes?: () => void;
  /** What runs once all providers have booted. */
  readonly whenBooted: (() => void)[] = [];
  /** Where a file is loaded whose name cannot be told, and the group around that. */
  readonly unknownMounts: (Origin & { group: Attributes })[] = [];
  readonly missedCalls: MissedCall[] = [];

  constructor(readonly codebase: Codebase) {
    this.interpreter = new Interpreter(codebase, this);
    this.router = new Router(this.interpreter, this.registry);
    this.container = new Container(this.interpreter, this.stub);
    this.configuration = new Configuration(this.interpreter);
  }

  make(name: string): Value | undefined {
    if (/^(router|Illuminate\\(Routing\\Router|Contracts\\Routing\\Registrar))$/.test(name)) {
      return this.router.stub;
    }
    if (/^Illuminate\\(Contracts|Foundation)\\Http\\Kernel$/.test(name)) return this.kernel.stub;
    if (/^(config|Illuminate\\(Contracts\\)?Config\\Repository)$/.test(name))
      return this.configuration.stub;
    if (/^(files|Illuminate\\Filesystem\\Filesystem)$/.test(name)) {
      return stub(name, (call) => callFilesystem(call, this.interpreter));
    }
    if (/^(app|Illuminate\\(Contracts\\)?Foundation\\Application)$/.test(name)) return this.stub;
    const phpClass = name.includes('\\') ? projectClass(this.codebase, name) : undefined;
    if (phpClass && isSubtypeOf(phpClass, this.kernel.stub.class)) return this.kernel.stub;
    return phpClass && mentions(phpClass, USES_ROUTER) ? this.container.build(name) : undefined;
  }

  callFunction(call: Call): Value | undefined {
    const [first, second] = call.arguments.map(({ value }) => value);
    switch (call.name) {
      case 'config':
        return this.configuration.receive(call);
      case 'env':
        return environmentDefault(call);
      case 'app':
      case 'resolve':
        return first === undefined ? this.stub : this.build(textOf(first));
      case 'collect':
        return isKind(first, 'unknown')
          ? undefined
          : isKind(first, 'array')
            ? first
            : listValue(itemsOf(first));
      case 'tap':
        this.interpreter.callClosure(second, [first ?? null]);
        return first;
      case 'module_path':
        return this.modulePath(first, second ?? '');
      default:
        return call.name.endsWith('_path') ? pathIn(call) : undefined;
    }
  }

  callStatic(className: string, call: Call): Value | undefined {
    const facade = className.replace(/^Illuminate\\Support\\(Facades\\)?/, '');
    const isMacro =
      /^(macro|mixin)$/.test(call.name) && className.startsWith('Illuminate\\Routing\\');
    if (facade === 'Route' || isMacro) return this.router.stub.receive(call);
    if (className === MIDDLEWARE_OBJECT) {
      return entryStub(call, argumentOf(call, 1, 'only'), argumentOf(call, 2, 'except'));
    }
    if (facade === 'Livewire\\Volt\\Volt' && call.name === 'route') {
      return this.router.stub.receive({ ...call, name: 'volt' });
    }
    return callPackage(this, className, call) ?? this.callFacade(facade, call);
  }

  callInherited(phpClass: PhpClass, call: Call): Value | undefined {
    if (isSubtypeOf(phpClass, APPLICATION)) return this.callFacade(APPLICATION, call);
    if (isSubtypeOf(phpClass, 'Illuminate\\Support\\Facades\\Route'))
      return this.router.stub.receive(call);
    const forFacade = this.container.callFacade(phpClass, call);
    return forFacade === undefined ? middlewareFrom(phpClass.name, call) : forFacade;
  }

  callOnData(receiver: Value, call: Call): Value | undefined {
    return isKind(receiver, 'array') ? callCollection(receiver, call, this.interpreter) : undefined;
  }

  aliasedClass(name: string): string | undefined {
    // A real-time facade is the class itself under a prefix, and static calls reach its methods.
    return this.container.classAliases.get(name) ?? /^Facades\\(.+)/.exec(name)?.[1];
  }

  baseOf(phpClass: PhpClass): Stub | undefined {
    return isSubtypeOf(phpClass, APPLICATION) ? this.stub : undefined;
  }

  missFile(path: string, origin: Origin): void {
    const isMissing = !path.includes('<') && this.codebase.snapshot.kindOf(path) === undefined;
    if (!isMissing) this.unknownMounts.push({ ...origin, group: this.router.group });
  }

  /** A closure that declares routes must not be lost because its caller is not known. */
  missCall(call: MissedCall): void {
    const { interpreter } = this;
    const closures = call.arguments
      .map(({ value }) => value)
      .filter(isBoundClosure)
      .filter(({ expression }) => declaresRoutes(expression.declaration.body ?? []));
    if (closures.length === 0) this.missedCalls.push(call);
    for (const closure of closures) {
      const caller = printExpression({ ...call.expression, arguments: [] });
      interpreter.under([`inside ${caller}`], () => interpreter.callClosure(closure, []));
    }
  }

  /** Runs a closure later, under the conditions that hold now. */
  deferred(closure: Value | undefined, { conditions }: Origin, values: Value[] = []): () => void {
    return () => {
      this.interpreter.under(conditions, () => this.interpreter.callClosure(closure, values));
    };
  }

  config(key: Value | undefined, fallback: Value | undefined, origin: Origin): Value | undefined {
    return this.configuration.get(key, fallback, origin);
  }

  configFile(name: string, origin: Origin): Value | undefined {
    return this.configuration.file(name, origin);
  }

  addAliases(aliases: Value | undefined): void {
    for (const [alias, target] of entriesOf(aliases)) {
      if (typeof target === 'string') this.container.classAliases.set(alias, target);
    }
  }

  private build(name: string): Value | undefined {
    return this.make(name) ?? this.container.build(name);
  }

  private modulePath(name: Value | undefined, path: Value): string | undefined {
    const folder = moduleFolder(this.codebase, textOf(name));
    const rest = knownText(path);
    return folder === undefined || rest === undefined ? undefined : posix.join(folder, rest);
  }

  private callFacade(facade: string, call: Call): Value | undefined {
    const [first, second = null] = call.arguments.map(({ value }) => value);
    switch (facade) {
      case 'App':
        return this.receive(call);
      case 'Config':
        return this.configuration.receive(call);
      case 'File':
        return callFilesystem(call, this.interpreter);
      case 'Str':
        return callStr(call);
      case 'Collection':
        return /^(make|__construct)$/.test(call.name) && isKind(first, 'array') ? first : undefined;
      case 'Auth':
        if (call.name !== 'routes') return undefined;
        addUiRoutes(this.router, call);
        return null;
      case 'Module':
      case 'Nwidart\\Modules\\Facades\\Module':
        return call.name === 'getmodulepath' ? this.modulePath(first, '/') : undefined;
      case APPLICATION:
        return call.name === 'configure' ? builderStub(this) : this.stub;
      case ALIAS_LOADER:
        if (call.name === 'alias') this.container.classAliases.set(textOf(first), textOf(second));
        else this.addAliases(first);
        return stub(ALIAS_LOADER, (next) => this.callFacade(ALIAS_LOADER, next));
      default:
        return middlewareFrom(facade, call);
    }
  }

  private receive(call: Call): Value | undefined {
    const [first, second] = call.arguments.map(({ value }) => value);
    switch (call.name) {
      case 'make':
      case 'makewith':
      case 'get':
        return this.build(textOf(first));
      case 'register':
        if (isKind(first, 'unknown')) return undefined;
        this.providers.add(isKind(first, 'instance') ? first.class : textOf(first));
        return null;
      case 'singleton':
      case 'singletonif':
      case 'scoped':
      case 'bind':
      case 'bindif':
      case 'instance':
        if (second !== undefined) this.container.bind(textOf(first), second);
        return null;
      case 'alias':
        if (this.container.boundTo(textOf(second)) === undefined)
          this.container.bind(textOf(second), first ?? null);
        return null;
      case 'booted':
      case 'booting':
        this.whenBooted.push(this.deferred(first, call, [this.stub]));
        return null;
      case 'call':
        return this.interpreter.callClosure(first, []);
      case 'afterresolving':
      case 'resolving': {
        // The router and the kernel exist before any provider, so a later callback never runs.
        if (this.hasStarted) return null;
        const made = this.make(textOf(first));
        return made && this.interpreter.callClosure(second, [made, this.stub]);
      }
      case 'routesarecached':
      case 'configurationiscached':
      case 'runninginconsole':
        return false;
      default:
        return pathIn(call);
    }
  }
}
