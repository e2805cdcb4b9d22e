// Runs each panel provider's `panel()`, and keeps the calls that it makes on the panel.

import type { Codebase, PhpClass } from '../../model/codebase.js';
import { isInstantiable, isSubtypeOf } from '../../model/hierarchy.js';
import { callMethod } from '../../model/interpreter/calls.js';
import { isProjectObject, projectObject } from '../../model/interpreter/objects.js';
import { argumentOf, type Call, type Stub, stub, textOf } from '../../model/interpreter/values.js';
import { projectClass } from '../../model/project-code.js';
import { itemsOf, type Value } from '../../model/value.js';
import { withoutLeadingBackslash } from '../../php/names.js';
import { pathMatcher } from '../../source/patterns.js';
import type { Application } from '../laravel/boot/application.js';
import { type MiddlewareUse, usesOf } from '../laravel/middleware/uses.js';

const PANEL_PROVIDER = 'Filament\\PanelProvider';

export class Panel {
  private readonly calls: Call[] = [];
  readonly stub: Stub = stub('Filament\\Panel', (call) => this.receive(call));

  constructor(
    readonly provider: PhpClass,
    private readonly app: Application,
  ) {
    const { file, line } = provider;
    const call = { name: 'panel', arguments: [{ value: this.stub }], file, line, conditions: [] };
    callMethod(app.interpreter, projectObject(provider), call);
  }

  callsOf(name: string): Call[] {
    return this.calls.filter((call) => call.name === name.toLowerCase());
  }

  /** An argument of the last call of a method. */
  setting(name: string, position = 0, parameter = ''): Value | undefined {
    const call = this.callsOf(name).at(-1);
    return call && (parameter ? argumentOf(call, position, parameter) : call.arguments[0]?.value);
  }

  middleware(name: string): MiddlewareUse[] {
    return this.callsOf(name).flatMap((call) => usesOf(argumentOf(call, 0, 'middleware'), call));
  }

  /** The middleware that the panel asks Livewire to apply to actions too. */
  persistentMiddleware(): string[] {
    return this.calls
      .filter(
        (call) =>
          call.name === 'persistentmiddleware' ||
          (call.name.endsWith('middleware') && argumentOf(call, 1, 'isPersistent') === true),
      )
      .flatMap((call) => itemsOf(argumentOf(call, 0, 'middleware')).map(textOf));
  }

  /** The names of the classes that `pages([…])` and its like list. */
  listed(name: string): string[] {
    return this.callsOf(name).flatMap((call) => itemsOf(call.arguments[0]?.value).map(textOf));
  }

  /** The classes in the folders of `discoverPages()` and its like. */
  discovered(name: string, codebase: Codebase): PhpClass[] {
    const folders = this.callsOf(name).map((call) => textOf(argumentOf(call, 0, 'in')));
    if (folders.length === 0) return [];
    return codebase.files
      .filter(pathMatcher(folders))
      .flatMap((file) => codebase.classesIn(file))
      .filter(isInstantiable);
  }

  /** The first call that adds a plug-in from outside the project. */
  installedPlugin(): Call | undefined {
    return this.calls.find((call) => !pluginsOf(call).every(isProjectObject));
  }

  private receive(call: Call): Stub {
    const { interpreter } = this.app;
    const values = call.arguments.map(({ value }) => value);
    this.calls.push(call);
    if (call.name === 'tap') interpreter.callClosure(values[0], [this.stub]);
    if (call.name === 'when' || call.name === 'unless') {
      interpreter.under([`as \`${call.name}()\` decides`], () => {
        for (const callback of values.slice(1)) interpreter.callClosure(callback, [this.stub]);
      });
    }
    for (const plugin of pluginsOf(call).filter(isProjectObject)) {
      const given = [{ value: this.stub }];
      callMethod(interpreter, plugin, { ...call, name: 'register', arguments: given });
    }
    return this.stub;
  }
}

function pluginsOf({ name, arguments: [first] }: Call): Value[] {
  return name === 'plugin' || name === 'plugins' ? itemsOf(first?.value) : [];
}

export function panelsOf(app: Application): Panel[] {
  return [...app.providers]
    .flatMap((name) => projectClass(app.codebase, withoutLeadingBackslash(name)) ?? [])
    .filter((provider) => isSubtypeOf(provider, PANEL_PROVIDER))
    .map((provider) => new Panel(provider, app));
}

/** What `tenant()`, `login()` and their like switch on, unless they are given `null`. */
export function hasFeature(panel: Panel, name: string): boolean {
  const value = panel.setting(name);
  return panel.callsOf(name).length > 0 && value !== null;
}
