// The middleware that a controller gives its own methods.

import { getOrCreate } from '../../../collections.js';
import type { PhpClass } from '../../../model/codebase.js';
import { ancestorsOf, isSubtypeOf } from '../../../model/hierarchy.js';
import { findMethod } from '../../../model/members.js';
import { isKind, itemsOf, listValue, type Value } from '../../../model/value.js';
import { shortName } from '../../../php/names.js';
import { AUTHORIZE_ATTRIBUTE, WITHOUT_MIDDLEWARE_ATTRIBUTE } from '../attributes.js';
import { RESOURCE_ABILITIES, snakeCase } from '../conventions.js';
import { canUse } from '../routing/group.js';
import { callMethod } from '../../../model/interpreter/calls.js';
import type { Interpreter } from '../../../model/interpreter/interpreter.js';
import { projectClass, projectMethod } from '../../../model/project-code.js';
import { mentions, type ProjectObject, projectObject } from '../../../model/interpreter/objects.js';
import {
  argumentOf,
  type Call,
  entryOf,
  listedArguments,
  type Stub,
  stub,
  textMapOf,
  textOf,
  textsOf,
  unknownVariable,
} from '../../../model/interpreter/values.js';
import { listingStatements } from './constructors.js';
import { BASE_CONTROLLER, controllerAttributes, HAS_MIDDLEWARE } from './controller-attributes.js';
import { type MiddlewareUse, usesOf } from './uses.js';

export const MIDDLEWARE_OBJECT = 'Illuminate\\Routing\\Controllers\\Middleware';
const MIDDLEWARE_WORDS = /middleware|authorizeResource/i;
const NEEDS_BASE = `if the controller extends \`${BASE_CONTROLLER}\`: as it is, its constructor fails`;

/** Middleware, with the methods that it is limited to. */
interface Entry {
  uses: MiddlewareUse[];
  only?: Value;
  except?: Value;
}

type EntryStub = Stub & { entry: Entry };

/** Plays `new Middleware(…)`, and what `$this->middleware()` returns. */
export function entryStub(call: Call, only?: Value, except?: Value): EntryStub {
  const entry: Entry = { uses: usesOf(argumentOf(call, 0, 'middleware'), call), only, except };
  const self: EntryStub = {
    ...stub(MIDDLEWARE_OBJECT, (next) => {
      if (next.name === 'only' || next.name === 'except') {
        entry[next.name] = listValue(listedArguments(next));
      }
      return self;
    }),
    entry,
  };
  return self;
}

export class ControllerMiddleware {
  private readonly entries = new Map<PhpClass, Entry[]>();

  constructor(private readonly interpreter: Interpreter) {}

  of(controller: PhpClass, method: string): { uses: MiddlewareUse[]; excluded: MiddlewareUse[] } {
    const listed = getOrCreate(this.entries, controller, () => this.listedBy(controller));
    const uses = listed.flatMap((entry) => usesFor(entry, method));
    const excluded: MiddlewareUse[] = [];
    const found = controllerAttributes(
      controller,
      findMethod(controller, method),
      this.interpreter,
    );
    for (const call of found.filter(({ ignored }) => !ignored)) {
      const isAuthorize = call.class === AUTHORIZE_ATTRIBUTE;
      const own = isAuthorize
        ? [canUse(argumentOf(call, 0, 'ability'), argumentOf(call, 1, 'models'), call)]
        : usesOf(argumentOf(call, 0, 'middleware'), call);
      const entry = {
        uses: own.map((use) => ({ ...use, source: isAuthorize ? '#[Authorize]' : undefined })),
        only: argumentOf(call, isAuthorize ? 2 : 1, 'only'),
        except: argumentOf(call, isAuthorize ? 3 : 2, 'except'),
      };
      (call.class === WITHOUT_MIDDLEWARE_ATTRIBUTE ? excluded : uses).push(
        ...usesFor(entry, method),
      );
    }
    return { uses, excluded };
  }

  /** With `HasMiddleware`, Laravel does not ask what the constructor has listed. */
  private listedBy(controller: PhpClass): Entry[] {
    if (!mentions(controller, MIDDLEWARE_WORDS)) return [];
    const entries: Entry[] = [];
    const object: ProjectObject = projectObject(
      controller,
      stub(BASE_CONTROLLER, (call) => {
        if (call.name === 'authorizeresource') entries.push(...this.resourceEntries(object, call));
        if (call.name !== 'middleware') return undefined;
        const options = argumentOf(call, 1, 'options');
        const added = entryStub(call, entryOf(options, 'only'), entryOf(options, 'except'));
        entries.push(added.entry);
        return added;
      }),
    );
    if (!isSubtypeOf(controller, HAS_MIDDLEWARE)) {
      object.prune = listingStatements;
      this.run(object, '__construct');
      if (entries.length === 0 || mayList(controller)) return entries;
      return entries.map((entry) => ({ ...entry, uses: limited(entry.uses, NEEDS_BASE) }));
    }
    const { call, result = unknownVariable('middleware') } = this.run(object, 'middleware');
    return itemsOf(result).map((item) =>
      isKind(item, 'instance') && 'entry' in item
        ? (item as EntryStub).entry
        : { uses: usesOf(item, call) },
    );
  }

  private run(object: ProjectObject, name: string): { call: Call; result?: Value } {
    const method = projectMethod(object.phpClass, name);
    const { file } = method?.declaredIn ?? object.phpClass;
    const { line } = method?.facts ?? object.phpClass;
    const call = { name, arguments: [], file, line, conditions: [] };
    return { call, result: callMethod(this.interpreter, object, call) };
  }

  private resourceEntries(object: ProjectObject, call: Call): Entry[] {
    const model = textsOf(argumentOf(call, 0, 'model')).join(',');
    const parameter =
      textsOf(argumentOf(call, 1, 'parameter')).join(',') || snakeCase(shortName(model));
    const overridden = (name: string) => {
      const { result } = this.run(object, name);
      return isKind(result, 'array') ? result : undefined;
    };
    const ownAbilities = overridden('resourceAbilityMap');
    const ownList = overridden('resourceMethodsWithoutModels');
    // An override that builds on the parent's answer has an unknown item in its place.
    const isWhole = (list?: Value) =>
      list && !itemsOf(list).some((item) => isKind(item, 'unknown'));
    const abilities = new Map([
      ...(isWhole(ownAbilities) ? [] : RESOURCE_ABILITIES),
      ...textMapOf(ownAbilities),
    ]);
    const withoutModel = [
      ...(isWhole(ownList) ? [] : ['index', 'create', 'store']),
      ...textsOf(ownList),
    ];
    const except = entryOf(argumentOf(call, 2, 'options'), 'except');
    return [...abilities].map(([method, ability]) => {
      const use = canUse(ability, withoutModel.includes(method) ? model : parameter, call);
      return { uses: [{ ...use, source: 'authorizeResource' }], only: method, except };
    });
  }
}

/** The skeleton's base controller has no `middleware()` from Laravel 11 on. */
function mayList(controller: PhpClass): boolean {
  const isForeign = ({ parent }: PhpClass) =>
    parent !== undefined && !projectClass(controller.codebase, parent.name);
  return [controller, ...ancestorsOf(controller)].some(isForeign);
}

function limited(uses: MiddlewareUse[], condition: string): MiddlewareUse[] {
  return uses.map((use) => ({ ...use, conditions: [...use.conditions, condition] }));
}

/** Laravel compares the names with their letter case, although PHP calls a method in any. */
function usesFor({ uses, only, except }: Entry, method: string): MiddlewareUse[] {
  const isLimited = only !== undefined && only !== null;
  const open = [...itemsOf(only), ...itemsOf(except)].find((name) => isKind(name, 'unknown'));
  if (textsOf(except).includes(method)) return [];
  if (open !== undefined && !textsOf(only).includes(method)) {
    return limited(uses, `for the methods that ${textOf(open)} decides`);
  }
  return !isLimited || textsOf(only).includes(method) ? uses : [];
}
