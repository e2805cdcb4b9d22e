import type { AccessContext } from '../access/analysis.js';
import type { CustomGuards } from '../config/policy.js';
import type { Codebase } from '../model/codebase.js';
import type { MethodFacts } from '../php/facts.js';
import type { EventWiring } from './events/wires.js';
import type { Gap, Inventory } from './records.js';

export interface AdapterContext {
  codebase: Codebase;
  guards: CustomGuards;
  /** The names of the adapters that are switched on. */
  adapters: readonly string[];
  /** For what had to be assumed. A file that cannot be read goes into `codebase.unreadable`. */
  warn: (message: string) => void;
  /** For what could not be followed. The reports name it, and it fails nothing. */
  reportGap: (gap: Gap) => void;
}

export type AttributeTarget =
  'class' | 'method' | 'function' | 'property' | 'constant' | 'parameter';

export interface AttributeParameter {
  name: string;
  /** `strings` is a list of strings. Without a type, any value will do. */
  type?: 'string' | 'int' | 'strings';
  required?: true;
  /** The value is an HTTP verb, or a list of them. */
  verbs?: true;
}

export interface AttributeDefinition {
  /** The full class name. */
  name: string;
  targets: AttributeTarget[];
  repeatable: boolean;
  /** In the constructor's order. */
  parameters: AttributeParameter[];
}

/** An attribute that does not do what it seems to. */
export interface AttributeFault {
  symbol: string;
  /** The attribute's full name. */
  attribute: string;
  /** What kind of fault it is, in a word or two that do not depend on formatting. */
  kind: string;
  message: string;
  help: string;
  file: string;
  line: number;
}

export type GuardCandidates = Record<'attributes' | 'middleware' | 'calls', string[]>;

export interface Adapter {
  name: string;
  /** Told from the project's dependencies and imports. It must not parse anything. */
  isUsed(codebase: Codebase): boolean;
  /** A package of Laravel or Symfony has none: its framework's adapter asks it. */
  read?(context: AdapterContext): Partial<Inventory>;
  /** Who emits and who listens. It is asked even where the adapter is not switched on. */
  events?(codebase: Codebase, isUsed: boolean): EventWiring | undefined;
  /** The attributes whose imports, targets and arguments `valid-attributes` checks. */
  attributes: AttributeDefinition[];
  /** The analysis of access with this framework's vocabulary. */
  access?(context: AdapterContext): AccessContext;
  /** The faults that the definitions alone do not show. */
  attributeFaults?(codebase: Codebase): AttributeFault[];
  /** Tells whether a controller's method is public only so that it can be given services. */
  isCalledByContainer?(method: MethodFacts): boolean;
  /** What to write to raise one of its endpoints to a level, or to declare it public. */
  guardAdvice?(level: 'authenticated' | 'authorized'): { help: string; suggestion?: string };
  /** What looks like a guard of the project's own, for `init` to suggest. */
  suggestGuards?(context: AdapterContext): Partial<GuardCandidates>;
}
