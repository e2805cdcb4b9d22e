// Finds the project's service providers, and follows the ones that concern routes.

import type { Codebase, PhpClass } from '../../../model/codebase.js';
import { isInstantiable, supertypeNamesOf } from '../../../model/hierarchy.js';
import { callMethod } from '../../../model/interpreter/calls.js';
import { Runaway } from '../../../model/interpreter/interpreter.js';
import { mentions, projectObject, propertyOf } from '../../../model/interpreter/objects.js';
import {
  type Call,
  entriesOf,
  type Stub,
  stub,
  textOf,
  textsOf,
} from '../../../model/interpreter/values.js';
import { projectClass, projectMethod } from '../../../model/project-code.js';
import type { Value } from '../../../model/value.js';
import { withoutLeadingBackslash } from '../../../php/names.js';
import { walkStatements } from '../../../php/walk.js';
import { PACKAGE_WORDS } from '../packages.js';
import { type Application, ROUTING_WORDS } from './application.js';
import { PROVIDERS_FILE } from './builder.js';
import { manifestsOf } from './manifests.js';

const EXTENDS_PROVIDER = /extends\s+\S*ServiceProvider\b/;
/** A provider with these may give other code the services or settings that it mounts routes with. */
const BINDING_WORDS =
  /->(?:bind|singleton|scoped|instance|alias)|mergeConfigFrom|\$(?:bindings|singletons|providers)\b/;
const DEFERRABLE = 'Illuminate\\Contracts\\Support\\DeferrableProvider';

/** A project that lists none, such as a package without discovery, is taken to use all it has. */
export function listedProviders({ codebase, providerLists }: Application): string[] {
  const lists = [...providerLists].filter((file) => codebase.snapshot.isFile(file));
  const names = [
    ...lists.flatMap((file) => classesNamedIn(codebase, file)),
    ...manifestsOf(codebase).flatMap(({ providers }) => providers),
  ];
  if (lists.length > 0 || names.length > 0 || !providerLists.has(PROVIDERS_FILE)) return names;
  return codebase
    .filesMatching(EXTENDS_PROVIDER)
    .flatMap((file) => codebase.classesIn(file))
    .map(({ name }) => name);
}

function classesNamedIn(codebase: Codebase, file: string): string[] {
  const names: string[] = [];
  walkStatements(codebase.bodies(file).statements ?? [], (expression) => {
    if (expression.kind === 'string' && expression.value.includes('\\'))
      names.push(expression.value);
    if (expression.kind === 'classConstant' && expression.class.kind === 'class') {
      names.push(expression.class.name);
    }
  });
  return names;
}

/** Registers them all and then boots them, as Laravel does. One may register more at either step. */
export function runProviders(app: Application): void {
  const started = new Set<string>();
  const waiting: Provider[] = [];
  const registerNew = () => {
    for (const name of app.providers) {
      const className = withoutLeadingBackslash(name);
      if (started.has(className)) continue;
      started.add(className);
      const phpClass = projectClass(app.codebase, className);
      if (!phpClass || !isProvider(phpClass)) continue;
      const provider = new Provider(app, phpClass);
      if (mentions(phpClass, ROUTING_WORDS) || mentions(phpClass, PACKAGE_WORDS)) {
        provider.register();
        waiting.push(provider);
      } else if (mentions(phpClass, BINDING_WORDS)) {
        unlessRunaway(() => provider.register());
      }
    }
  };
  registerNew();
  // Sanctum boots before the project's providers, and changes the kernel's middleware priority.
  if (app.codebase.composer.requires.has('laravel/sanctum')) app.kernel.sync();
  for (const provider of waiting) {
    provider.boot();
    registerNew();
  }
}

function isProvider(phpClass: PhpClass): boolean {
  return (
    isInstantiable(phpClass) && supertypeNamesOf(phpClass).some((name) => name.endsWith('Provider'))
  );
}

/** Code that has nothing to do with routes must not keep them from being read. */
function unlessRunaway(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof Runaway)) throw error;
  }
}

class Provider {
  private readonly object;
  private readonly afterBoot: (() => void)[] = [];
  private loadRoutes?: () => void;

  constructor(
    private readonly app: Application,
    private readonly phpClass: PhpClass,
  ) {
    const base: Stub = {
      ...stub('Illuminate\\Support\\ServiceProvider', (call) => this.receive(call)),
      member: (name) => (name === 'app' ? app.stub : name === 'namespace' ? null : undefined),
    };
    this.object = projectObject(phpClass, base);
  }

  register(): void {
    const { app, object } = this;
    this.run('register');
    for (const list of ['bindings', 'singletons']) {
      for (const [name, concrete] of entriesOf(propertyOf(object, list)))
        app.container.bind(name, concrete);
    }
    // As in an aggregate provider, and in that of a module.
    for (const name of textsOf(propertyOf(object, 'providers'))) app.providers.add(name);
  }

  boot(): void {
    this.run('boot');
    if (this.loadRoutes) this.loadRoutes();
    else if (this.isRouteProvider()) this.run('map');
    for (const callback of this.afterBoot) callback();
  }

  private run(name: string): void {
    const {
      app: { interpreter },
      phpClass,
      object,
    } = this;
    if (!projectMethod(phpClass, name)) return;
    const isDeferred = supertypeNamesOf(phpClass).includes(DEFERRABLE) && name !== 'register';
    const conditions = isDeferred ? ['if its deferred provider has been loaded'] : [];
    const call = { name, arguments: [], file: phpClass.file, line: phpClass.line, conditions };
    interpreter.under(conditions, () => callMethod(interpreter, object, call));
  }

  private isRouteProvider(): boolean {
    return supertypeNamesOf(this.phpClass).some((name) => name.endsWith('\\RouteServiceProvider'));
  }

  private receive(call: Call): Value | undefined {
    const { app } = this;
    const [first = null, second] = call.arguments.map(({ value }) => value);
    switch (call.name) {
      case 'routes':
        this.loadRoutes = app.deferred(first, call);
        return null;
      case 'booted':
        this.afterBoot.push(app.deferred(first, call));
        return null;
      case 'loadroutesfrom':
        app.interpreter.load(first, call);
        return null;
      case 'mergeconfigfrom':
        app.configuration.merge(first, second);
        return null;
      case 'register':
      case 'boot':
      case 'setrootcontrollernamespace':
        return null;
      case 'callafterresolving': {
        const made = app.make(textOf(first));
        return made && app.interpreter.callClosure(second, [made, app.stub]);
      }
      default:
        // A route provider hands what it does not know to the router.
        return this.isRouteProvider() ? app.router.stub.receive(call) : undefined;
    }
  }
}
