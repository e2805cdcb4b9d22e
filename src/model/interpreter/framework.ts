import type { Expression } from '../../php/syntax.js';
import type { PhpClass } from '../codebase.js';
import type { Site } from '../site.js';
import type { Value } from '../value.js';
import type { Call, Origin, Stub } from './values.js';

/**
 * A framework, as set-up code meets it. Give one to `new Interpreter()`. Each method answers
 * `undefined` to what it does not model.
 */
export interface Framework {
  /** A class without these words sets nothing up. A call into it is followed only for its value. */
  readonly setupWords: RegExp;
  /** What absolute paths start with, where they must be told from relative ones. */
  readonly root?: string;
  callFunction(call: Call): Value | undefined;
  /** For a class that is not the project's. `new` is a call of `__construct`. */
  callStatic(className: string, call: Call): Value | undefined;
  /** A static call on a class of the project that does not declare the method. */
  callInherited?(phpClass: PhpClass, call: Call): Value | undefined;
  /** A method call on an array or a string, which may play one of the framework's objects. */
  callOnData?(receiver: Value, call: Call): Value | undefined;
  /** The class that a name in the code stands for, if it is an alias. */
  aliasedClass?(name: string): string | undefined;
  /** Asked first about every expression. */
  resolve?(expression: Expression, site: Site): Value | undefined;
  /** What the container gives for a type or a name. */
  make(name: string): Value | undefined;
  /** Plays the framework's class that one of the project's extends. */
  baseOf(phpClass: PhpClass): Stub | undefined;
  /** A file is loaded that cannot be told or read. */
  missFile(path: string, origin: Origin): void;
  missCall?(call: MissedCall): void;
}

/** A call that neither a stub nor the project's code answered. */
export interface MissedCall extends Call {
  expression: Extract<Expression, { arguments: unknown }>;
  /** The object, or the name of the class. Absent for a function. */
  receiver?: Value;
}
