// Plays the application: its container, its helper functions and its facades.

import { posix } from 'node:path';
import { getOrCreate } from '../../../collections.js';
import type { Codebase, PhpClass } from '../../../model/codebase.js';
import { isSubtypeOf } from '../../../model/hierarchy.js';
import { isKind, itemsOf, type Value } from '../../../model/value.js';
import { shortName } from '../../../php/names.js';
import { changeMiddleware, HTTP_KERNEL } from '../middleware/configuration.js';
import { entryStub, MIDDLEWARE_OBJECT } from '../middleware/controllers.js';
import { MiddlewareRegistry } from '../middleware/registry.js';
import { callPackage } from '../packages.js';
import type { Attributes } from '../routing/group.js';
import { Router } from '../routing/router.js';
import { addUiRoutes } from '../routing/ui-routes.js';
import { type Framework, Interpreter } from '../../../model/interpreter/interpreter.js';
import { projectClass } from '../../../model/project-code.js';
import { projectObject } from '../../../model/interpreter/objects.js';
import {
  argumentOf,
  type Call,
  entryOf,
  type Origin,
  type Stub,
  stub,
  textOf,
} from '../../../model/interpreter/values.js';
import { builderStub } from './builder.js';

const APPLICATION = 'Illuminate\\Foundation\\Application';

/** The folder of each `…_path()` helper. The application has a method for each as well. */
const FOLDERS = new Map([
  ['base_path', '.'],
  ['app_path', 'app'],
  ['config_path', 'config'],
  ['resource_path', 'resources'],
  ['basepath', '.'],
  ['path', 'app'],
]);

/** `Authorize::using('update', 'post')` and its like spell a middleware with parameters. */
const MIDDLEWARE_BUILDERS = new Set(['using', 'with', 'relative', 'absolute', 'redirectto']);

export class Application implements Framework {
  readonly registry = new MiddlewareRegistry();
  readonly interpreter: Interpreter;
  readonly router: Router;
  /** The service providers that are registered, in order. It grows while they run. */
  readonly providers = new Set<string>();
  /** What runs once all providers have booted. */
  readonly whenBooted: (() => void)[] = [];
  /** The classes that start-up code binds as the HTTP kernel. */
  readonly kernels: string[] = [];
  /** Where a file is loaded whose name cannot be told, and the group around that. */
  readonly unknownMounts: (Origin & { group: Attributes })[] = [];

  readonly stub: Stub = {
    ...stub(APPLICATION, (call) => this.receive(call)),
    member: (name) => this.make(name),
  };
  private readonly kernel: Stub = stub(HTTP_KERNEL, (call) =>
    changeMiddleware(this.registry, call) ? this.kernel : undefined,
  );
  private readonly configFiles = new Map<string, Value | undefined>();

  constructor(readonly codebase: Codebase) {
    this.interpreter = new Interpreter(codebase, this);
    this.router = new Router(this.interpreter, this.registry);
  }

  make(name: string): Value | undefined {
    if (/^(router|Illuminate\\(Routing\\Router|Contracts\\Routing\\Registrar))$/.test(name)) {
      return this.router.stub;
    }
    if (/^Illuminate\\(Contracts|Foundation)\\Http\\Kernel$/.test(name)) return this.kernel;
    const isApplication = /^(app|Illuminate\\(Contracts\\)?Foundation\\Application)$/.test(name);
    return isApplication ? this.stub : undefined;
  }

  callFunction(call: Call): Value | undefined {
    const first = call.arguments[0]?.value;
    if (call.name === 'config') return this.config(first, argumentOf(call, 1, 'default'), call);
    if (call.name === 'app' || call.name === 'resolve') {
      return first === undefined ? this.stub : this.build(textOf(first));
    }
    return call.name.endsWith('_path') ? pathIn(call) : undefined;
  }

  callStatic(className: string, call: Call): Value | undefined {
    const facade = className.replace('Illuminate\\Support\\Facades\\', '');
    const isMacro = call.name === 'macro' && className.startsWith('Illuminate\\Routing\\');
    if (facade === 'Route' || isMacro) return this.router.stub.receive(call);
    if (className === MIDDLEWARE_OBJECT) {
      return entryStub(call, argumentOf(call, 1, 'only'), argumentOf(call, 2, 'except'));
    }
    if (facade === 'Livewire\\Volt\\Volt' && call.name === 'route') {
      return this.router.stub.receive({ ...call, name: 'volt' });
    }
    const forPackage = callPackage(this, className, call);
    if (forPackage) return forPackage;
    if (facade === 'App') return this.receive(call);
    if (facade === 'Config' && call.name === 'get')
      return this.callFunction({ ...call, name: 'config' });
    if (facade === 'Auth' && call.name === 'routes') {
      addUiRoutes(this.router, call);
      return null;
    }
    if (className === APPLICATION) {
      return call.name === 'configure' ? builderStub(this) : this.stub;
    }
    return middlewareFrom(className, call);
  }

  baseOf(phpClass: PhpClass): Stub | undefined {
    return isSubtypeOf(phpClass, APPLICATION) ? this.stub : undefined;
  }

  missFile(path: string, origin: Origin): void {
    const isMissing = !path.includes('<') && this.codebase.snapshot.kindOf(path) === undefined;
    if (!isMissing) this.unknownMounts.push({ ...origin, group: this.router.group });
  }

  /** Runs a closure later, under the conditions that hold now. */
  deferred(closure: Value | undefined, { conditions }: Origin, values: Value[] = []): () => void {
    return () => {
      this.interpreter.under(conditions, () => this.interpreter.callClosure(closure, values));
    };
  }

  /**
   * What a file in config/ says outright. A switch, and whatever comes from the environment, can
   * differ between installations.
   */
  config(key: Value | undefined, fallback: Value | undefined, origin: Origin): Value | undefined {
    if (typeof key !== 'string') return undefined;
    const [name = '', ...keys] = key.split('.');
    const settings = this.configFile(name, origin);
    let value = settings;
    for (const part of keys) {
      if (!isKind(value, 'array')) return undefined;
      value = entryOf(value, part);
    }
    if (value === undefined) value = isKind(settings, 'array') ? fallback : undefined;
    const isOpen = typeof value === 'boolean' || value === null || isKind(value, 'unknown');
    return isOpen ? undefined : value;
  }

  configFile(name: string, origin: Origin): Value | undefined {
    return getOrCreate(this.configFiles, name, () => {
      this.configFiles.set(name, undefined);
      return this.interpreter.load(`config/${name}.php`, origin);
    });
  }

  private build(name: string): Value | undefined {
    const phpClass = name.includes('\\') ? projectClass(this.codebase, name) : undefined;
    return phpClass ? projectObject(phpClass) : this.make(name);
  }

  private receive(call: Call): Value | undefined {
    const [first, second] = call.arguments.map(({ value }) => value);
    switch (call.name) {
      case 'make':
      case 'get':
        return this.build(textOf(first));
      case 'register':
        this.providers.add(isKind(first, 'instance') ? first.class : textOf(first));
        return null;
      case 'singleton':
      case 'bind':
        if (typeof second === 'string' && this.make(textOf(first)) === this.kernel) {
          this.kernels.push(second);
        }
        return null;
      case 'booted':
      case 'booting':
        this.whenBooted.push(this.deferred(first, call, [this.stub]));
        return null;
      case 'call':
        return this.interpreter.callClosure(first, []);
      case 'afterresolving':
      case 'resolving': {
        const made = this.make(textOf(first));
        return made && this.interpreter.callClosure(second, [made, this.stub]);
      }
      case 'routesarecached':
      case 'runninginconsole':
        return false;
      default:
        return pathIn(call);
    }
  }
}

function pathIn({ name, arguments: [first] }: Call): string | undefined {
  const folder = FOLDERS.get(name);
  const rest = first?.value ?? '';
  return folder && typeof rest === 'string' ? posix.join(folder, rest) : undefined;
}

function middlewareFrom(className: string, call: Call): string | undefined {
  const isMiddleware = /\\Middlewares?\\/.test(className) && MIDDLEWARE_BUILDERS.has(call.name);
  if (!isMiddleware) return undefined;
  const separator = /^(Role|Permission)/.test(shortName(className)) ? '|' : ',';
  const parameters = call.arguments.map(({ value }) => itemsOf(value).map(textOf).join(separator));
  return parameters.length > 0 ? `${className}:${parameters.join(',')}` : className;
}
