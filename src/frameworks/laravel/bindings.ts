// Route model binding: which of a handler's parameters the URL fills with a record.

import { unique } from '../../collections.js';
import type { Codebase } from '../../model/codebase.js';
import { supertypeNamesOf } from '../../model/hierarchy.js';
import type { ParameterFacts } from '../../php/facts.js';
import { classOfType } from '../../model/calls.js';
import type { BoundObject } from '../records.js';
import { snakeCase } from './conventions.js';
import { placeholdersOf, type Route } from './routing/route.js';
import { projectClass } from '../../model/project-code.js';

const MODEL =
  /^Illuminate\\(Database\\Eloquent\\|Foundation\\Auth\\User$|Contracts\\Routing\\UrlRoutable$)/;

interface Binding extends BoundObject {
  placeholder: string;
  /** The binding through whose relation it is loaded. */
  parent?: Binding;
}

export class Bindings {
  private readonly bindings: Binding[] = [];

  /** `explicit` has the placeholders that `Route::model()` or `Route::bind()` resolves. */
  constructor(
    route: Route,
    private readonly parameters: readonly ParameterFacts[],
    explicit: ReadonlyMap<string, unknown>,
    codebase: Codebase,
  ) {
    const placeholders = placeholdersOf(route);
    if (placeholders.length === 0) return;
    const typed = parameters.flatMap(({ name, type }) => {
      const className = classOfType(type);
      return className === undefined ? [] : [{ parameter: name, class: className }];
    });
    const isNamed = ({ parameter }: BoundObject, name: string) =>
      parameter === name || snakeCase(parameter) === name;
    // An explicit binding is handed over by its class, whatever the parameter's name.
    const spare = typed.filter((object) => !placeholders.some(({ name }) => isNamed(object, name)));
    const takeSpare = () => {
      const index = spare.findIndex((object) => isModel(object.class, codebase) === true);
      return index < 0 ? undefined : spare.splice(index, 1)[0];
    };

    let previous: Binding | undefined;
    for (const { name, hasField } of placeholders) {
      const named = typed.find((object) => isNamed(object, name));
      const object = named ?? (explicit.has(name) ? takeSpare() : undefined);
      const isScoped = (route.scopesBindings ?? hasField) && !explicit.has(name);
      previous =
        object && isModel(object.class, codebase) !== false
          ? { ...object, placeholder: name, parent: isScoped ? previous : undefined }
          : undefined;
      if (previous) this.bindings.push(previous);
    }
  }

  get objects(): BoundObject[] {
    return this.bindings.map((binding) => ({ parameter: binding.parameter, class: binding.class }));
  }

  /**
   * The parameters that a guard on these placeholders or parameters is about. A scoped child
   * belongs to its parent, so a guard on one of them covers the other.
   */
  subjects(names: string[]): string[] {
    const rootOf = (binding: Binding): Binding =>
      binding.parent ? rootOf(binding.parent) : binding;
    const asked = this.bindings
      .filter(
        ({ placeholder, parameter }) => names.includes(placeholder) || names.includes(parameter),
      )
      .map(rootOf);
    return unique([
      ...this.bindings
        .filter((binding) => asked.includes(rootOf(binding)))
        .map(({ parameter }) => parameter),
      ...names.filter((name) => this.parameters.some((parameter) => parameter.name === name)),
    ]);
  }
}

/** `undefined` for a class that a package declares, or that extends one which does. */
function isModel(name: string, codebase: Codebase): boolean | undefined {
  const phpClass = projectClass(codebase, name);
  if (!phpClass) return name.endsWith('Request') ? false : undefined;
  if (supertypeNamesOf(phpClass).some((supertype) => MODEL.test(supertype))) return true;
  return phpClass.parent ? undefined : false;
}
