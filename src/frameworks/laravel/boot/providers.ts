// Finds the project's service providers, and follows the ones that concern routes.

import { posix } from 'node:path';
import { isRecord } from '../../../collections.js';
import { COMPOSER_FILE } from '../../../config/composer.js';
import { parseJson } from '../../../config/json.js';
import { GateError } from '../../../errors.js';
import type { Codebase, PhpClass } from '../../../model/codebase.js';
import { isInstantiable, supertypeNamesOf } from '../../../model/hierarchy.js';
import type { Value } from '../../../model/value.js';
import { withoutLeadingBackslash } from '../../../php/names.js';
import { walkStatements } from '../../../php/walk.js';
import { callMethod, ROUTING_WORDS } from '../../../model/interpreter/calls.js';
import { projectClass, projectMethod } from '../../../model/project-code.js';
import { mentions, projectObject } from '../../../model/interpreter/objects.js';
import { type Call, type Stub, stub } from '../../../model/interpreter/values.js';
import { PACKAGE_WORDS } from '../packages.js';
import type { Application } from './application.js';

const PROVIDER_LISTS = ['config/app.php', 'bootstrap/providers.php'];
const EXTENDS_PROVIDER = /extends\s+\S*ServiceProvider\b/;
const MODULE_MANIFEST = /^([^/]+\/){1,3}(module|composer)\.json$/;

/** A project that lists none, such as a package without discovery, is taken to use all it has. */
export function listedProviders(codebase: Codebase): string[] {
  const lists = PROVIDER_LISTS.filter((file) => codebase.snapshot.isFile(file));
  const names = [
    ...lists.flatMap((file) => classesNamedIn(codebase, file)),
    ...discovered(codebase),
  ];
  if (lists.length > 0 || names.length > 0) return names;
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

/** The providers that Composer's package discovery, or a module's manifest, names. */
function discovered({ snapshot, composer, vendor }: Codebase): string[] {
  const nested = snapshot
    .candidates('')
    .filter((file) => file.endsWith('.json') && MODULE_MANIFEST.test(file))
    .filter((file) => !vendor.contains(file) && !/^(node_modules|tests)\//.test(file));
  snapshot.preload(nested);
  return [COMPOSER_FILE, ...nested].flatMap((file) => {
    const manifest = readManifest(snapshot.read(file), file);
    if (posix.basename(file) !== COMPOSER_FILE) return textsAt(manifest, 'providers');
    const isRequired = textsAt(manifest, 'name').some((name) => composer.requires.has(name));
    const isLoaded = file === COMPOSER_FILE || isRequired;
    return isLoaded ? textsAt(manifest, 'extra', 'laravel', 'providers') : [];
  });
}

/** A file of that name may belong to some other tool, so a broken one is no error. */
function readManifest(bytes: Buffer | undefined, file: string): unknown {
  try {
    return bytes && parseJson(bytes, file).data;
  } catch (error) {
    if (error instanceof GateError) return undefined;
    throw error;
  }
}

function textsAt(data: unknown, ...keys: string[]): string[] {
  const value = keys.reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), data);
  return [value].flat().filter((item) => typeof item === 'string');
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
      if (!phpClass || !isInstantiable(phpClass) || !isRoutingProvider(phpClass)) continue;
      const provider = new Provider(app, phpClass);
      provider.run('register');
      waiting.push(provider);
    }
  };
  registerNew();
  for (const provider of waiting) {
    provider.boot();
    registerNew();
  }
}

function isRoutingProvider(phpClass: PhpClass): boolean {
  const isProvider = supertypeNamesOf(phpClass).some((name) => name.endsWith('ServiceProvider'));
  return isProvider && (mentions(phpClass, ROUTING_WORDS) || mentions(phpClass, PACKAGE_WORDS));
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
      member: (name) => (name === 'namespace' ? null : app.make(name)),
    };
    this.object = projectObject(phpClass, base);
  }

  run(name: string): void {
    const { file, line } = this.phpClass;
    if (!projectMethod(this.phpClass, name)) return;
    callMethod(this.app.interpreter, this.object, {
      name,
      arguments: [],
      file,
      line,
      conditions: [],
    });
  }

  boot(): void {
    this.run('boot');
    if (this.loadRoutes) this.loadRoutes();
    else if (this.isRouteProvider()) this.run('map');
    for (const callback of this.afterBoot) callback();
  }

  private isRouteProvider(): boolean {
    return supertypeNamesOf(this.phpClass).some((name) => name.endsWith('\\RouteServiceProvider'));
  }

  private receive(call: Call): Value | undefined {
    const { app } = this;
    const [first = null] = call.arguments.map(({ value }) => value);
    switch (call.name) {
      case 'routes':
        this.loadRoutes = app.deferred(first, call);
        return null;
      case 'booted':
        this.afterBoot.push(app.deferred(first, call));
        return null;
      case 'loadroutesfrom':
        app.router.mount({}, first, call);
        return null;
      case 'callafterresolving':
        return app.stub.receive({ ...call, name: 'afterresolving' });
      default:
        // A route provider hands what it does not know to the router.
        return this.isRouteProvider() ? app.router.stub.receive(call) : undefined;
    }
  }
}
