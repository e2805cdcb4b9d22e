// Reads what a project's own middleware does.

import type { CustomGuards } from '../../../config/policy.js';
import type { PhpClass } from '../../../model/codebase.js';
import { parentOf } from '../../../model/hierarchy.js';
import { bodyOf, type PhpMethod } from '../../../model/members.js';
import { memberSite, type Site } from '../../../model/site.js';
import { listValue, type Value } from '../../../model/value.js';
import type { CallableFacts } from '../../../php/facts.js';
import { foldCase, shortName } from '../../../php/names.js';
import type { Expression, Statement } from '../../../php/syntax.js';
import { walkExpression, walkStatements } from '../../../php/walk.js';
import { outcomesOf } from '../../guards/choices.js';
import type { Check, Dialect } from '../../guards/dialect.js';
import { guardsInCallable } from '../../guards/index.js';
import type { Guard } from '../../records.js';
import { projectMethod } from '../../../model/project-code.js';
import { laravelDialect } from './dialect.js';

const STOPPING_CALL = /^(abort|throw_|authoriz|authenticate|allowif|denyif)|orfail$/;

export interface Reading {
  guards: Guard[];
  /** It has some way to turn a request away, whether or not that is understood. */
  mayRefuse: boolean;
}

interface Handle {
  callable: CallableFacts;
  site: Site;
  /** What the framework's class that it extends would check. */
  inherited?: Check[];
}

/** `undefined` if the class leaves `handle()` to a parent that is not the project's. */
export function handleOf(phpClass: PhpClass): Handle | undefined {
  const method = projectMethod(phpClass, 'handle') ?? projectMethod(phpClass, '__invoke');
  if (!method) return undefined;
  const site = { ...memberSite(method), static: phpClass };
  return { callable: { ...method.facts, body: bodyOf(method) }, site };
}

export function readHandle(handle: Handle, parameters: string[], custom: CustomGuards): Reading {
  const { callable, site, inherited } = handle;
  const mayRefuse =
    mayAnswerItself(callable, site, new Set()) || mayStop(callable.body ?? [], site, new Set());
  const mayCallGuard = inherited !== undefined || Object.keys(custom.calls).length > 0;
  if (!mayRefuse && !mayCallGuard) return { guards: [], mayRefuse };

  const isOnward = onwardTest(callable);
  const common = laravelDialect();
  const dialect: Dialect = {
    ...common,
    onward: callable.parameters[1]?.name,
    // A helper may keep the handler's response in a variable of its own.
    refuses: (response) => response.kind !== 'variable' && !isOnward(response),
    meaningOf: (call) => {
      const isParents =
        call.isOwn &&
        (call.name === 'authenticate' || (call.name === 'handle' && call.kind === 'static'));
      return inherited && isParents
        ? { kind: 'enforces', checks: inherited }
        : common.meaningOf(call);
    },
  };
  const given = new Map<string, Value>();
  callable.parameters.slice(2).forEach(({ name, variadic }, position) => {
    const value = variadic ? listValue(parameters.slice(position)) : parameters[position];
    if (value !== undefined) given.set(name, value);
  });
  return { guards: guardsInCallable(callable, site, { dialect, custom, given }), mayRefuse };
}

/** Follows the methods of its own class that it hands `$next` to. */
function mayAnswerItself(callable: CallableFacts, site: Site, seen: Set<string>): boolean {
  const isOnward = onwardTest(callable);
  return returnsIn(callable.body ?? []).some((value) => {
    if (!isOnward(value)) return true;
    const helper = unseenHelper(value, site, seen);
    return helper && mayAnswerItself({ ...helper.facts, body: bodyOf(helper) }, site, seen);
  });
}

function unseenHelper(call: Expression, site: Site, seen: Set<string>): PhpMethod | undefined {
  const isMethod = call.kind === 'methodCall' || call.kind === 'staticCall';
  if (!isMethod || typeof call.name !== 'string' || seen.has(call.name)) return undefined;
  seen.add(call.name);
  const isOnParent =
    call.kind === 'staticCall' && call.class.kind === 'class' && call.class.name === 'parent';
  const owner = isOnParent ? site.self && parentOf(site.self) : (site.static ?? site.self);
  return owner && projectMethod(owner, call.name);
}

/** Tells whether an expression is made from `$next`, and so is the handler's own response. */
function onwardTest({ parameters, body = [] }: CallableFacts): (value: Expression) => boolean {
  const names = new Set([parameters[1]?.name, 'next']);
  const isOnward = (value: Expression) => {
    let isFound = false;
    walkExpression(
      value,
      (part) => void (isFound ||= part.kind === 'variable' && names.has(part.name)),
    );
    return isFound;
  };
  walkStatements(body, (part) => {
    if (part.kind === 'assign' && part.target.kind === 'variable' && isOnward(part.value)) {
      names.add(part.target.name);
    }
  });
  return isOnward;
}

function returnsIn(statements: readonly Statement[]): Expression[] {
  return statements.flatMap((statement) => {
    switch (statement.kind) {
      case 'return':
        return statement.value ? outcomesOf(statement.value) : [];
      case 'if':
        return returnsIn([...statement.then, ...statement.otherwise]);
      case 'switch':
        return returnsIn(statement.cases.flatMap(({ body }) => body));
      case 'try':
        return returnsIn([...statement.body, ...statement.catches.flatMap(({ body }) => body)]);
      default:
        return 'body' in statement ? returnsIn(statement.body) : [];
    }
  });
}

/** Tells whether the code throws or aborts anywhere, the methods of its own class included. */
function mayStop(body: readonly Statement[], site: Site, seen: Set<string>): boolean {
  let isFound = false;
  walkStatements(body, (part) => {
    isFound ||= part.kind === 'throw' || (part.kind === 'other' && part.construct === 'exit');
    const isCall = part.kind === 'call' || part.kind === 'methodCall' || part.kind === 'staticCall';
    if (isFound || !isCall || typeof part.name !== 'string') return;
    const helper = unseenHelper(part, site, seen);
    isFound = STOPPING_CALL.test(foldCase(shortName(part.name)));
    if (helper) isFound ||= mayStop(bodyOf(helper) ?? [], site, seen);
  });
  return isFound;
}

/** An `Authenticate` whose override may return lets anonymous requests through, as optional sign-in does. */
export function softensAuthentication(phpClass: PhpClass): boolean {
  return ['authenticate', 'unauthenticated'].some((name) => {
    const method = projectMethod(phpClass, name);
    if (!method) return false;
    const last = bodyOf(method)?.at(-1);
    const value = last?.kind === 'expression' || last?.kind === 'return' ? last.value : undefined;
    const called = value && 'arguments' in value && 'name' in value ? value.name : undefined;
    const isStrict =
      typeof called === 'string' && /(^|\\)(abort|authenticate|unauthenticated)$/.test(called);
    return value?.kind !== 'throw' && !isStrict;
  });
}
