// Middleware aliases and groups, and how Laravel turns a route's names into classes.

import { isKind, type Value } from '../../../model/value.js';
import { withoutLeadingBackslash } from '../../../php/names.js';
import { isDoubtful } from '../../../model/interpreter/either.js';
import {
  argumentOf,
  type BoundClosure,
  type Call,
  entriesOf,
  isBoundClosure,
  textOf,
} from '../../../model/interpreter/values.js';
import { DEFAULT_ALIASES } from './known.js';
import { type MiddlewareUse, usesOf, without } from './uses.js';

export interface Middleware extends MiddlewareUse {
  /** The alias or the class as it is written, without parameters. */
  name: string;
  /** What the alias stands for, and else the name. */
  class: string;
  parameters: string[];
  closure?: BoundClosure;
  /** The groups through which it comes, outermost first. */
  groups: string[];
  /** It stands for a whole group, and is followed by that group's members. */
  isGroup?: true;
  /** Why it may not apply after all. */
  doubt?: string;
}

export class MiddlewareRegistry {
  readonly aliases = new Map<string, Value>(Object.entries(DEFAULT_ALIASES));
  readonly groups = new Map<string, MiddlewareUse[]>([
    ['web', []],
    ['api', []],
  ]);
  /** What every request passes. */
  global: MiddlewareUse[] = [];
  /** The container has `middleware.disable`, so none of it runs. */
  isDisabled = false;

  addToGroup(group: string, uses: MiddlewareUse[]): void {
    this.groups.set(group, [...(this.groups.get(group) ?? []), ...uses]);
  }

  removeFromGroup(
    group: string,
    isRemoved: (use: MiddlewareUse) => boolean,
    conditions: string[],
  ): void {
    const members = this.groups.get(group);
    if (members) this.groups.set(group, without(members, isRemoved, conditions));
  }

  addAliases(aliases: Value | undefined): void {
    for (const [name, target] of entriesOf(aliases)) this.aliases.set(name, target);
  }

  /** The router's methods that change middleware. Tells whether the call is one of them. */
  receive(call: Call): boolean {
    const [name, given] = [textOf(argumentOf(call, 0)), argumentOf(call, 1)];
    switch (call.name) {
      case 'aliasmiddleware':
        this.aliases.set(name, given ?? null);
        return true;
      case 'middlewaregroup':
        this.removeFromGroup(name, () => true, call.conditions);
        this.addToGroup(name, usesOf(given, call));
        return true;
      case 'pushmiddlewaretogroup':
        this.addToGroup(name, usesOf(given, call));
        return true;
      case 'prependmiddlewaretogroup':
        // Unlike a push, it makes no group that is not there.
        if (this.groups.has(name)) this.addToGroup(name, usesOf(given, call));
        return true;
      case 'removemiddlewarefromgroup':
        this.removeFromGroup(name, ({ value }) => textOf(value) === textOf(given), call.conditions);
        return true;
      default:
        return false;
    }
  }

  /** `seen` has the groups that one use has already brought in. */
  resolve(uses: readonly MiddlewareUse[], groups: string[] = [], seen?: Set<string>): Middleware[] {
    if (this.isDisabled) return [];
    return uses.flatMap((use): Middleware[] => {
      const text = withoutLeadingBackslash(textOf(use.value));
      const doubt = isDoubtful(use.value) ? 'is in the list on some paths only' : undefined;
      if (seen?.has(text)) return [];
      const members = this.groups.get(text);
      if (!members) return [{ ...this.resolveOne(use, text), groups, doubt }];
      const inner = this.resolve(
        members,
        [...groups, text],
        (seen ?? new Set<string>()).add(text),
      ).map((member) => ({
        ...member,
        conditions: [...use.conditions, ...member.conditions],
        doubt: member.doubt ?? doubt,
      }));
      const group = { ...use, name: text, class: text, parameters: [], groups, doubt };
      return [{ ...group, isGroup: true }, ...inner];
    });
  }

  private resolveOne(use: MiddlewareUse, text: string): Omit<Middleware, 'groups'> {
    const [, name = text, list] = /^([^:<]+):(.*)$/s.exec(text) ?? [];
    const target = isKind(use.value, 'closure') ? use.value : (this.aliases.get(name) ?? name);
    // The commas in code that could not be evaluated part nothing.
    const parameters = list?.match(/(?:<.*?(?<!-)>|[^,])+/gs)?.map((part) => part.trim()) ?? [];
    if (!isBoundClosure(target)) {
      return { ...use, name, class: withoutLeadingBackslash(textOf(target)), parameters };
    }
    const label = target === use.value ? 'closure' : name;
    return { ...use, name: label, class: label, parameters, closure: target };
  }
}
