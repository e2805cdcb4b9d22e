// Plays the service container, as far as the project binds its own classes and facades in it.

import { getOrCreate } from '../../../collections.js';
import type { PhpClass } from '../../../model/codebase.js';
import { isInstantiable } from '../../../model/hierarchy.js';
import { callMethod, callObject, instantiate } from '../../../model/interpreter/calls.js';
import type { Interpreter } from '../../../model/interpreter/interpreter.js';
import { projectObject } from '../../../model/interpreter/objects.js';
import { type Call, isBoundClosure, type Stub, textOf } from '../../../model/interpreter/values.js';
import { projectClass, projectMethod } from '../../../model/project-code.js';
import { isKind, type Value } from '../../../model/value.js';

export class Container {
  /** The global names of classes, such as those under `aliases` in config/app.php. */
  readonly classAliases = new Map<string, string>();
  private readonly bindings = new Map<string, Value>();
  private readonly built = new Map<string, Value | undefined>();

  constructor(
    private readonly interpreter: Interpreter,
    private readonly application: Stub,
  ) {}

  /** `concrete` is a closure, an object or another name. */
  bind(name: string, concrete: Value): void {
    this.bindings.set(name, concrete);
    this.built.delete(name);
  }

  boundTo(name: string): Value | undefined {
    return this.bindings.get(name);
  }

  /** Every service is treated as a singleton. */
  build(name: string): Value | undefined {
    return getOrCreate(this.built, name, () => {
      // A service that needs itself ends here.
      this.built.set(name, undefined);
      const concrete = this.bindings.get(name) ?? name;
      if (isBoundClosure(concrete))
        return this.interpreter.callClosure(concrete, [this.application]);
      if (typeof concrete !== 'string') return concrete;
      return concrete === name ? this.construct(name) : this.build(concrete);
    });
  }

  /** A facade hands its static calls to the service that `getFacadeAccessor()` names. */
  callFacade(facade: PhpClass, call: Call): Value | undefined {
    if (!projectMethod(facade, 'getFacadeAccessor')) return undefined;
    const { interpreter } = this;
    const question = { ...call, name: 'getfacadeaccessor', arguments: [] };
    const accessor = callMethod(interpreter, projectObject(facade), question);
    const name = textOf(accessor);
    const service = isKind(accessor, 'instance')
      ? accessor
      : (interpreter.framework.make(name) ?? this.build(name));
    return callObject(interpreter, service, call);
  }

  private construct(name: string): Value | undefined {
    const phpClass = name.includes('\\')
      ? projectClass(this.interpreter.codebase, name)
      : undefined;
    if (!phpClass || !isInstantiable(phpClass)) return undefined;
    const { file, line } = phpClass;
    return instantiate(this.interpreter, phpClass, {
      name: '__construct',
      arguments: [],
      file,
      line,
      conditions: [],
    });
  }
}
