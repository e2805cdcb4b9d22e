import { argumentFor } from '../model/attributes.js';
import type { PhpClass } from '../model/codebase.js';
import type { Site } from '../model/site.js';
import type { AccessContext } from './analysis.js';
import type { RouteQuestion } from './requested-route.js';
import type { Requirement } from './requirement.js';
import type { Refusal, Term } from './terms.js';

/** A call, with its receiver and its arguments evaluated. */
export interface Call {
  kind: 'function' | 'method' | 'static';
  /** In lower case. A function's is its global name, where it falls back to one. */
  name: string;
  written: string;
  /** The class of a static call, or that of a method's receiver. */
  class?: string;
  receiver?: Term;
  /** It is called on `$this`, `self`, `static` or `parent`. */
  isOwn: boolean;
  arguments: { name?: string; value: Term }[];
  /** The call as code, with the variables filled in. */
  text: string;
  site: Site;
  line: number;
}

export type Meaning =
  /** Throws a denial unless the requirement holds. */
  | { kind: 'enforces'; source: string; requirement: Requirement; result?: Term }
  /** Gives `passesWhen` if it holds. An `object` is true either way, and carries the decision. */
  | { kind: 'answers'; source: string; requirement: Requirement; passesWhen: boolean | 'object' }
  /** Stops the request unless the condition is `passesWhen`. */
  | { kind: 'asserts'; condition: Term; passesWhen: boolean; refusal: Refusal; source?: string }
  /** Gives an object that says yes where all, or any, of some answers do. */
  | { kind: 'decides'; by: 'all' | 'any'; answers: Term[] }
  /** Gives the opposite of what an object's decision is. */
  | { kind: 'negates'; condition: Term }
  | { kind: 'stops'; refusal: Refusal }
  | { kind: 'declares-public'; source: string }
  /** Gives something that is known for each route, or `undefined` where the URL decides. */
  | { kind: 'asks-route'; question: RouteQuestion }
  | { kind: 'gives'; result: Term }
  /** A step of signing in. It makes `user` the signed-in user, or tells whether a password fits. */
  | { kind: 'signs-in'; user?: Term; checksCredential?: boolean };

/**
 * How one framework spells its checks. The analysis asks only about calls that reach none of the
 * project's own code, and about those on the user.
 */
export interface Vocabulary {
  meaningOf(call: Call): Meaning | undefined;
  /** The classes of what a failed check throws, with their parents below `Exception`. */
  denials: string[];
  /** Attributes that give a parameter the signed-in user. */
  userAttributes: string[];
  /** The project's class for the signed-in user, if it has just one. */
  userClass(): string | undefined;
  /** Tells whether the instances of a class are stored records. */
  isRecord(phpClass: PhpClass): boolean;
  /** Tells whether every query of a record's class may be limited without a word at the call. */
  scopesItself?(phpClass: PhpClass, context: AccessContext): boolean;
  /** Tells whether a call takes such a limit off a query. */
  dropsOwnScope?(call: Call, model: string | undefined, context: AccessContext): boolean;
  /** Tells whether the browser can set a property, as it can a component's public ones. */
  isSetByRequest?(phpClass: PhpClass, property: string): boolean;
  /** The method that the framework runs for a call of one that a class does not have. */
  forward?(call: Call): { class: string; name: string; prepends?: Term } | undefined;
  /** Gives values to what cannot be evaluated, such as the constants of a missing package. */
  resolve?: Site['resolve'];
}

export function argumentOf(call: Call, position: number, name: string): Term | undefined {
  return argumentFor(call.arguments, name, position)?.value;
}
