import type { Value } from '../../model/value.js';
import type { Argument, Expression } from '../../php/syntax.js';
import type { Guard } from '../records.js';

/** A call in a handler's body, as a framework is asked about it. */
export interface Call {
  kind: 'function' | 'method' | 'static';
  /** In lower case. A function's is its global name, where it falls back to one. */
  name: string;
  /** The class of a static call, or the declared type of a method's receiver. */
  class?: string;
  receiver?: Expression;
  /** The receiver, or for a variable the call whose result it holds. */
  target?: Expression;
  /** It is called on `$this`, `self`, `static` or `parent`. */
  isOwn: boolean;
  /** Its receiver is the signed-in user. */
  isOnUser: boolean;
  arguments: Argument[];
  /** Evaluates with what is known of local variables and of a helper's arguments. */
  valueOf(expression: Expression): Value;
  /** An ability's name, whatever the formatting and the imports. */
  abilityOf(expression: Expression): string;
}

export interface Check extends Pick<Guard, 'access' | 'source' | 'ability' | 'implies' | 'cause'> {
  /** What it is asked about. The handler's parameters in these become the guard's subjects. */
  about?: Expression[];
}

export type Meaning =
  /** Throws unless all its checks pass. */
  | { kind: 'enforces'; checks: Check[] }
  /** Only answers: `passesWhen` is the answer that means that all its checks passed. */
  | { kind: 'answers'; checks: Check[]; passesWhen: boolean }
  /** Stops the request unless the condition is `continuesWhen`. `denies`: with a 401 or 403. */
  | { kind: 'asserts'; condition: Expression; continuesWhen: boolean; denies: boolean }
  | { kind: 'stops'; denies: boolean }
  /** Gives the signed-in user, or their id, or `null`. */
  | { kind: 'user' }
  /** Gives what the handler has as this parameter. */
  | { kind: 'subject'; name: string };

/** How one framework spells its checks. */
export interface Dialect {
  /** Matches the text of every method that could hold a guard. Other bodies are never parsed. */
  mentions: RegExp;
  meaningOf(call: Call): Meaning | undefined;
  /** The names of all the calls that can mean a `subject`. */
  subjectCalls?: string[];
  /** What a failed check throws, with its parents below `Exception`. */
  denials: string[];
  /** Returning this turns the request away, whatever came before. Denials always do. */
  refuses?(response: Expression): boolean;
  /** In middleware, the variable that runs the handler: a check after that comes too late. */
  onward?: string;
  /** Attributes that give a parameter the signed-in user. */
  userAttributes?: string[];
}
