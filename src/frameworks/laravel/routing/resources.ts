// Resource routes of every kind.

import { isKind, listValue, toBoolean, type Value } from '../../../model/value.js';
import { singular } from '../conventions.js';
import { type MiddlewareUse, usesOf } from '../middleware/uses.js';
import {
  argumentOf,
  type Call,
  entriesOf,
  listedArguments,
  textMapOf,
  textOf,
  textsOf,
} from '../../../model/interpreter/values.js';
import { type Attributes, whereFor } from './group.js';

/** What `resourceVerbs()`, `resourceParameters()` and `singularResourceParameters()` change. */
export interface ResourceSettings {
  words: Map<string, string>;
  parameters: Map<string, string>;
  isSingular: boolean;
}

export interface ResourceKind {
  isApi: boolean;
  isSingleton: boolean;
}

export interface ResourceRoute {
  verbs: string[];
  uri: string;
  method: string;
  attributes: Attributes;
}

const ACTIONS = {
  index: { verbs: ['GET'], hasId: false },
  create: { verbs: ['GET'], hasId: false },
  store: { verbs: ['POST'], hasId: false },
  show: { verbs: ['GET'], hasId: true },
  edit: { verbs: ['GET'], hasId: true },
  update: { verbs: ['PUT', 'PATCH'], hasId: true },
  destroy: { verbs: ['DELETE'], hasId: true },
};
const FORM_ACTIONS = ['create', 'edit'];

/** A resource whose options may still change. */
export class Resource {
  private only?: string[];
  private except: string[] = [];
  private singletonActions = ['show', 'edit', 'update'];
  private baseName?: string;
  private names = new Map<string, string>();
  private parameters = new Map<string, string>();
  private isScoped?: true;
  private isShallow = false;
  private where?: Map<string, string>;
  private readonly middlewareFor = new Map<string, MiddlewareUse[]>();
  private readonly excludedFor = new Map<string, MiddlewareUse[]>();

  constructor(
    private readonly name: string,
    private readonly kind: ResourceKind,
    /** Of a chain before it, a resource takes only the name and the middleware. */
    private readonly shared: Pick<Attributes, 'name' | 'middleware' | 'excluded'>,
  ) {
    if (kind.isApi) this.only = Object.keys(ACTIONS).filter((it) => !FORM_ACTIONS.includes(it));
  }

  /** The array form of the calls below. */
  applyOptions(options: Value | undefined, call: Call): void {
    const names = new Map([
      ['excluded_middleware', 'withoutmiddleware'],
      ['bindingFields', 'scoped'],
      ['wheres', 'where'],
    ]);
    for (const [key, value] of entriesOf(options)) {
      if (key === 'as') this.shared.name ??= textOf(value);
      else if (value !== null && !(key === 'middleware' && this.shared.middleware)) {
        this.apply({ ...call, name: names.get(key) ?? key, arguments: [{ value }] });
      }
    }
  }

  apply(call: Call): void {
    const [first, second] = [call.arguments[0]?.value, call.arguments[1]?.value];
    const { shared } = this;
    switch (call.name) {
      case 'only':
      case 'except':
        // A list that is not known must hide no route.
        if (isKind(first, 'unknown')) break;
        this[call.name] = textsOf(listValue(listedArguments(call)));
        break;
      case 'names':
        this.baseName = isKind(first, 'array') ? undefined : textOf(first);
        this.names = textMapOf(first);
        break;
      case 'name':
        this.names.set(textOf(first), textOf(second));
        break;
      case 'parameters':
        this.parameters = textMapOf(first);
        break;
      case 'parameter':
        this.parameters.set(textOf(first), textOf(second));
        break;
      case 'scoped':
        this.isScoped = true;
        break;
      case 'shallow':
        this.isShallow = first === undefined || toBoolean(first) !== false;
        break;
      case 'creatable':
        this.singletonActions = ['create', 'store', 'show', 'edit', 'update', 'destroy'];
        break;
      case 'destroyable':
        this.singletonActions = [...this.singletonActions, 'destroy'];
        break;
      case 'middleware':
        shared.middleware = usesOf(first, call);
        for (const uses of this.middlewareFor.values()) uses.push(...shared.middleware);
        break;
      case 'withoutmiddleware':
        shared.excluded = [...(shared.excluded ?? []), ...usesOf(first, call)];
        break;
      case 'middlewarefor':
      case 'withoutmiddlewarefor':
        this.applyToMethods(call);
        break;
      default:
        this.where = whereFor(call) ?? this.where;
    }
  }

  private applyToMethods(call: Call): void {
    const uses = usesOf(argumentOf(call, 1, 'middleware'), call);
    for (const method of textsOf(argumentOf(call, 0, 'methods'))) {
      if (call.name === 'withoutmiddlewarefor') this.excludedFor.set(method, uses);
      else this.middlewareFor.set(method, [...(this.shared.middleware ?? []), ...uses]);
    }
  }

  routes(settings: ResourceSettings): ResourceRoute[] {
    const { kind, shared } = this;
    const slash = this.name.lastIndexOf('/');
    const prefix = this.name.slice(0, slash + 1);
    const nesting = this.name.slice(slash + 1).split('.');
    return Object.entries(ACTIONS)
      .filter(([method]) => this.has(method))
      .map(([method, { verbs, hasId }]) => {
        const isCut = this.isShallow && hasId && !(kind.isSingleton && method === 'show');
        const segments = isCut ? nesting.slice(-1) : nesting;
        const parts = segments.flatMap((segment) => [segment, this.placeholder(segment, settings)]);
        if (!hasId || kind.isSingleton) parts.pop();
        if (FORM_ACTIONS.includes(method)) parts.push(settings.words.get(method) ?? method);
        const name = [shared.name, this.baseName ?? segments.join('.'), method]
          .filter((part) => part !== undefined)
          .join('.')
          .replace(/^\.+/, '');
        const attributes: Attributes = {
          name: this.names.get(method) ?? name,
          where: this.where,
          middleware: this.middlewareFor.get(method) ?? shared.middleware,
          excluded: [...(shared.excluded ?? []), ...(this.excludedFor.get(method) ?? [])],
          scopesBindings: this.isScoped,
        };
        return { verbs, uri: prefix + parts.join('/'), method, attributes };
      });
  }

  private has(method: string): boolean {
    const isOffered = !this.kind.isSingleton || this.singletonActions.includes(method);
    return isOffered && (this.only?.includes(method) ?? true) && !this.except.includes(method);
  }

  private placeholder(segment: string, settings: ResourceSettings): string {
    const name =
      this.parameters.get(segment) ??
      settings.parameters.get(segment) ??
      (settings.isSingular ? singular(segment) : segment);
    return `{${name.replaceAll('-', '_')}}`;
  }
}
