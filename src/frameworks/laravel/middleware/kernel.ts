// Plays the HTTP kernel. It keeps its own groups and aliases, and writes them over the router's.

import type { PhpClass } from '../../../model/codebase.js';
import { projectObject, propertyOf } from '../../../model/interpreter/objects.js';
import {
  argumentOf,
  type Call,
  entriesOf,
  type Origin,
  type Stub,
  stub,
  textOf,
} from '../../../model/interpreter/values.js';
import { findProperty } from '../../../model/members.js';
import type { Value } from '../../../model/value.js';
import { MiddlewareRegistry } from './registry.js';
import { type MiddlewareUse, usesOf } from './uses.js';

export const HTTP_KERNEL = 'Illuminate\\Foundation\\Http\\Kernel';

export class Kernel {
  readonly stub: Stub = stub(HTTP_KERNEL, (call) => (this.receive(call) ? this.stub : undefined));
  /** The kernel's lists. A provider that goes through the router changes none of them. */
  private own = new MiddlewareRegistry();

  constructor(private readonly router: MiddlewareRegistry) {}

  /** Takes the place of all that the kernel had. */
  reset(lists: MiddlewareRegistry): void {
    this.own = lists;
    this.router.global = lists.global;
    this.sync();
  }

  /** Reads the properties of the project's kernel class. */
  read(kernel: PhpClass): void {
    const valueOf = (name: string) => propertyOf(projectObject(kernel), name);
    const originOf = (name: string): Origin => {
      const property = findProperty(kernel, name);
      const { file } = property?.declaredIn ?? kernel;
      return { file, line: (property?.facts ?? kernel).line, conditions: [] };
    };
    this.router.global = usesOf(valueOf('middleware'), originOf('middleware'));
    this.setGroups(valueOf('middlewareGroups'), originOf('middlewareGroups'));
    this.own.addAliases(valueOf('routeMiddleware'));
    this.own.addAliases(valueOf('middlewareAliases'));
    this.sync();
  }

  /** Under a condition, what only the router has may or may not be lost. */
  sync(conditions: string[] = []): void {
    const { own, router } = this;
    for (const [name, members] of own.groups) {
      const isOwn = ({ value }: MiddlewareUse) => members.some((member) => member.value === value);
      router.removeFromGroup(name, (use) => !isOwn(use), conditions);
      router.groups.set(name, [
        ...members,
        ...(router.groups.get(name) ?? []).filter((use) => !isOwn(use)),
      ]);
    }
    for (const [name, target] of own.aliases) router.aliases.set(name, target);
  }

  private setGroups(groups: Value | undefined, origin: Origin): void {
    for (const [name, members] of entriesOf(groups))
      this.own.groups.set(name, usesOf(members, origin));
  }

  private receive(call: Call): boolean {
    const [first, second] = [argumentOf(call, 0), argumentOf(call, 1)];
    switch (call.name) {
      case 'pushmiddleware':
      case 'prependmiddleware':
        this.router.global.push(...usesOf(first, call));
        return true;
      case 'appendmiddlewaretogroup':
      case 'prependmiddlewaretogroup':
        this.own.addToGroup(textOf(first), usesOf(second, call));
        break;
      case 'setglobalmiddleware':
        this.router.global = usesOf(first, call);
        break;
      case 'setmiddlewaregroups':
        this.setGroups(first, call);
        break;
      case 'setmiddlewarealiases':
        this.own.addAliases(first);
        break;
      default:
        if (!/^(?!get).*middlewarepriority/.test(call.name)) return false;
    }
    this.sync(call.conditions);
    return true;
  }
}
