// Symfony as its PHP configuration meets it.

import { posix } from 'node:path';
import { attributesNamed } from '../../../model/attributes.js';
import type { Codebase, PhpClass } from '../../../model/codebase.js';
import type { Framework, MissedCall } from '../../../model/interpreter/framework.js';
import { Interpreter, Runaway } from '../../../model/interpreter/interpreter.js';
import {
  type BoundClosure,
  type Call,
  isBoundClosure,
  isStub,
  type Origin,
  type Place,
  type Stub,
  textOf,
} from '../../../model/interpreter/values.js';
import type { Site } from '../../../model/site.js';
import { isKind, type Value } from '../../../model/value.js';
import { shortName } from '../../../php/names.js';
import type { Expression } from '../../../php/syntax.js';
import { collectionStub, routeStub } from '../routing/collection.js';
import { dataOf, ENVIRONMENT, symfonyConstant, valueAt } from '../values.js';
import { type ConfigCall, recorder, RECORDER } from './recorder.js';
import { PROJECT_FOLDER } from './resources.js';

const ATTRIBUTES = 'Symfony\\Component\\DependencyInjection\\Attribute';

const KERNEL_PARAMETERS = new Map<string, Value>([
  ['kernel.environment', ENVIRONMENT],
  ['kernel.debug', false],
  ['kernel.project_dir', PROJECT_FOLDER],
]);

export interface PhpConfig {
  /** What the code returns. */
  result?: Value;
  /** The calls on the configurators. */
  calls: ConfigCall[];
  /** Where some of it is handed to code that cannot be followed. */
  missed?: Place;
}

/** One run of a configuration file or of a kernel's method. */
export class Runtime implements Framework {
  readonly setupWords =
    /Configurator|Symfony\\Config\\|Container(?:Builder)?\b|LoaderInterface|RouteCollection/;
  readonly root = PROJECT_FOLDER;
  readonly interpreter: Interpreter;
  /** Stands for every configurator, builder and loader that Symfony hands over. */
  readonly configurator: Stub;
  private readonly config: PhpConfig = { calls: [] };

  constructor(private readonly codebase: Codebase) {
    this.interpreter = new Interpreter(codebase, this);
    this.configurator = recorder(this.config.calls, (call) => this.answer(call));
  }

  /** Code that does not end is noted as unreadable. */
  run(work: () => Value | undefined): PhpConfig {
    try {
      this.config.result = work();
    } catch (error) {
      if (!(error instanceof Runaway)) throw error;
      const { place, message } = error;
      this.codebase.unreadable.set(place.file, { message, line: place.line });
      this.miss(place);
    }
    return this.config;
  }

  /** Calls the closure that a configuration file returns. */
  configure(closure: BoundClosure): Value | undefined {
    const { parameters } = closure.expression.declaration;
    const values = parameters.map(({ name }) => (name === 'env' ? ENVIRONMENT : this.configurator));
    return runsInEnvironment(closure) ? this.interpreter.callClosure(closure, values) : null;
  }

  miss({ file, line }: Place): void {
    this.config.missed ??= { file, line };
  }

  resolve(expression: Expression, { file }: Site): Value | undefined {
    if (expression.kind !== 'magic') return symfonyConstant(expression);
    if (expression.name === '__FILE__') return `${PROJECT_FOLDER}/${file}`;
    return expression.name === '__DIR__' ? `${PROJECT_FOLDER}/${posix.dirname(file)}` : undefined;
  }

  callFunction({ name, arguments: [first] }: Call): Value | undefined {
    const text = first?.value;
    if (typeof text !== 'string') return undefined;
    if (shortName(name) === 'param') return `%${text}%`;
    if (shortName(name) === 'env') return `%env(${text})%`;
    // Configuration is part of the repository, so what that lacks is not there.
    return /^(is_file|is_dir|file_exists)$/.test(name) && text.startsWith(PROJECT_FOLDER)
      ? false
      : undefined;
  }

  callStatic(className: string, call: Call): Value | undefined {
    if (className === 'Symfony\\Component\\Routing\\RouteCollection') return collectionStub();
    if (className === 'Symfony\\Component\\Routing\\Route') return routeStub(call);
    // `App::config([…])` and `Routes::config([…])` only give the array a type.
    return call.name === 'config' && className.startsWith('Symfony\\')
      ? call.arguments[0]?.value
      : undefined;
  }

  callInherited(_: PhpClass, call: Call): Value | undefined {
    return call.name === 'config' ? call.arguments[0]?.value : undefined;
  }

  make(): undefined {
    return undefined;
  }

  baseOf(): undefined {
    return undefined;
  }

  missFile(_: string, origin: Origin): void {
    this.miss(origin);
  }

  missCall(call: MissedCall): void {
    const isRecorder = (value: Value) => isStub(value) && value.class === RECORDER;
    const holdsRecorder = (value: Value) =>
      isRecorder(value) ||
      (isBoundClosure(value) && [...value.frame.variables.values()].some(isRecorder));
    if (call.arguments.some(({ value }) => holdsRecorder(value))) this.miss(call);
  }

  private answer({ name, arguments: [first] }: Call): Value | undefined {
    if (name === 'env') return ENVIRONMENT;
    if (name === 'getparameter') return KERNEL_PARAMETERS.get(textOf(first?.value));
    if (name === 'withpath') return this.configurator;
    if (name !== 'load' || !isBoundClosure(first?.value)) return undefined;
    return this.configure(first.value) ?? null;
  }
}

/** A file returns an array, a closure or a route collection, or calls `$container` as it goes. */
export function runConfigFile(codebase: Codebase, file: string): PhpConfig {
  const runtime = new Runtime(codebase);
  return runtime.run(() => {
    const origin = { file, line: 1, conditions: [] };
    const variables = new Map<string, Value>([
      ['container', runtime.configurator],
      ['loader', runtime.configurator],
      ['env', ENVIRONMENT],
    ]);
    const returned = runtime.interpreter.load(file, origin, variables);
    const result = isBoundClosure(returned) ? runtime.configure(returned) : returned;
    if (returned === undefined || isKind(returned, 'unknown')) runtime.miss(origin);
    return result;
  });
}

/** The array that a file gives, as data. */
export function returnedData({ result }: PhpConfig): unknown {
  return isKind(result, 'array') ? dataOf(result) : undefined;
}

function runsInEnvironment({ expression: { declaration }, frame }: BoundClosure): boolean {
  const [wanted, unwanted] = ['When', 'WhenNot'].map((name) =>
    attributesNamed(declaration, `${ATTRIBUTES}\\${name}`).flatMap((attribute) =>
      attribute.arguments.map(({ value }) => valueAt(value, frame.site)),
    ),
  );
  return !unwanted?.includes(ENVIRONMENT) && (!wanted?.length || wanted.includes(ENVIRONMENT));
}
