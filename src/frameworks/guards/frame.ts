// What the expressions of one method stand for.

import type { PhpClass } from '../../model/codebase.js';
import { evaluate } from '../../model/evaluate.js';
import { findMethod, findProperty, type PhpMethod } from '../../model/members.js';
import { classNameAt, findClassAt, type Site, siteWith } from '../../model/site.js';
import { isKind, type Value } from '../../model/value.js';
import type { NativeType } from '../../php/facts.js';
import { foldCase, isRelativeClassName } from '../../php/names.js';
import type { Argument, Expression, ExpressionOf } from '../../php/syntax.js';
import { walkExpression } from '../../php/walk.js';
import { abilityText } from './ability.js';
import type { Call, Dialect, Meaning } from './dialect.js';
import { type Local, UNKNOWN_LOCAL } from './locals.js';
import type { Path, Reached } from './path.js';

export type CallExpression = ExpressionOf<'call' | 'methodCall' | 'staticCall'>;

/** One run of a handler, of a helper or of a closure. */
export interface Frame {
  dialect: Dialect;
  site: Site;
  /** The methods that are running, outermost first. */
  stack: readonly PhpMethod[];
  /** What it returns is the response. */
  responds: boolean;
  /** It runs in a branch that does more than leave notices. */
  isInWorkingBranch?: boolean;
  /** The ways out by `return`, by the truth of the value. */
  returns: { ifTrue: Reached[]; ifFalse: Reached[] };
  /** Shared by all the frames of one handler. */
  search: { stops: Path[]; helperRuns: number; patterns: RegExp[] };
}

const CALL_KINDS = { call: 'function', methodCall: 'method', staticCall: 'static' } as const;
const USER_HELPER = /^(get|require)?(current|authenticated|logged(in)?)?user(or[a-z]+)?$/i;
export const USER_HELPER_CALL = new RegExp(
  String.raw`\b${USER_HELPER.source.slice(1, -1)}\s*\(`,
  'i',
);

export function isCall(expression: Expression): expression is CallExpression {
  const { kind } = expression;
  const isInvocation = kind === 'call' || kind === 'methodCall' || kind === 'staticCall';
  return isInvocation && !expression.reference;
}

export function classOfType(type: NativeType | undefined): string | undefined {
  if (type?.kind === 'class') return type.name;
  return type && 'types' in type ? type.types.map(classOfType).find(Boolean) : undefined;
}

function isThis(expression: Expression): boolean {
  return expression.kind === 'variable' && expression.name === 'this';
}

function ownClass({ site }: Frame): PhpClass | undefined {
  return site.static ?? site.self;
}

/** Evaluates with what is known of the local variables. */
export function valueOn(expression: Expression, path: Path, { site }: Frame): Value {
  const resolve = (part: Expression) =>
    part.kind === 'variable' ? path.locals.get(part.name)?.value : site.resolve?.(part);
  return evaluate(expression, siteWith(site, { resolve }));
}

/** Most calls are told by their name to be no check, so all else is worked out on demand. */
class DescribedCall implements Call {
  readonly kind: Call['kind'];
  readonly receiver?: Expression;
  readonly arguments: Argument[];

  constructor(
    readonly name: string,
    private readonly call: CallExpression,
    private readonly path: Path,
    private readonly frame: Frame,
  ) {
    this.kind = CALL_KINDS[call.kind];
    this.receiver = call.kind === 'methodCall' ? call.receiver : undefined;
    this.arguments = call.arguments;
  }

  get class(): string | undefined {
    if (this.receiver) return classOf(this.receiver, this.path, this.frame);
    return this.writtenClass && classNameAt(this.writtenClass, this.frame.site);
  }

  get target(): Expression | undefined {
    const { receiver, path } = this;
    return receiver?.kind === 'variable' ? path.locals.get(receiver.name)?.origin : receiver;
  }

  get isOwn(): boolean {
    return this.receiver ? isThis(this.receiver) : isRelativeClassName(this.writtenClass ?? '');
  }

  get isOnUser(): boolean {
    return this.receiver !== undefined && isUser(this.receiver, this.path, this.frame);
  }

  valueOf(expression: Expression): Value {
    return valueOn(expression, this.path, this.frame);
  }

  abilityOf(expression: Expression): string {
    return abilityText(this.valueOf(expression));
  }

  private get writtenClass(): string | undefined {
    const { call } = this;
    return call.kind === 'staticCall' && call.class.kind === 'class' ? call.class.name : undefined;
  }
}

export function meaningAt(expression: Expression, path: Path, frame: Frame): Meaning | undefined {
  if (!isCall(expression)) return undefined;
  const name = calledName(expression);
  if (name === undefined) return undefined;
  return frame.dialect.meaningOf(new DescribedCall(name, expression, path, frame));
}

/** In lower case. */
export function calledName(call: CallExpression): string | undefined {
  const name = call.kind === 'call' ? (call.fallback ?? call.name) : call.name;
  return typeof name === 'string' ? foldCase(name) : undefined;
}

function classOf(expression: Expression, path: Path, frame: Frame): string | undefined {
  if (isThis(expression)) return ownClass(frame)?.name;
  if (expression.kind === 'variable') return path.locals.get(expression.name)?.class;
  if (expression.kind === 'new' && expression.class.kind === 'class') return expression.class.name;
  if (expression.kind !== 'property' || !isThis(expression.receiver)) return undefined;
  const { name } = expression;
  const { self } = frame.site;
  return self && typeof name === 'string'
    ? classOfType(findProperty(self, name)?.facts.type)
    : undefined;
}

export function isUser(expression: Expression, path: Path, frame: Frame): boolean {
  if (expression.kind === 'variable') return path.locals.get(expression.name)?.isUser === true;
  if (expression.kind === 'assign') return isUser(expression.value, path, frame);
  if (expression.kind === 'binary' && expression.right.kind === 'throw') {
    return isUser(expression.left, path, frame);
  }
  if (!isCall(expression)) return false;
  const helper = expression.arguments.length === 0 ? helperFor(expression, frame) : undefined;
  return (
    (helper !== undefined && USER_HELPER.test(helper.name)) ||
    meaningAt(expression, path, frame)?.kind === 'user'
  );
}

/** The handler's parameters that these expressions are made from. */
export function subjectsOf(expressions: readonly Expression[], path: Path, frame: Frame): string[] {
  const subjects: string[] = [];
  const add = (name: string) => subjects.includes(name) || subjects.push(name);
  const visit = (part: Expression) => {
    if (part.kind === 'variable') path.locals.get(part.name)?.subjects.forEach(add);
    const meaning = mayGiveSubject(part, frame) ? meaningAt(part, path, frame) : undefined;
    if (meaning?.kind === 'subject') add(meaning.name);
  };
  for (const expression of expressions) walkExpression(expression, visit);
  return subjects;
}

function mayGiveSubject(part: Expression, { dialect: { subjectCalls } }: Frame): boolean {
  return (
    subjectCalls !== undefined && isCall(part) && subjectCalls.includes(calledName(part) ?? '')
  );
}

/** What a variable knows once it is given this expression. */
export function localFor(expression: Expression, path: Path, frame: Frame): Local {
  const alias = expression.kind === 'variable' ? path.locals.get(expression.name) : undefined;
  if (alias) return alias;
  const isCalled = isCall(expression);
  const value = isCalled ? undefined : valueOn(expression, path, frame);
  return {
    ...UNKNOWN_LOCAL,
    value: isKind(value, 'unknown') && expression.kind !== 'classConstant' ? undefined : value,
    class: classOf(expression, path, frame),
    subjects: subjectsOf([expression], path, frame),
    isUser: isUser(expression, path, frame),
    origin: isCalled ? expression : undefined,
    isFromHelper: isCalled && helperFor(expression, frame) !== undefined,
  };
}

/** The method of the same class that a call runs. Installed packages are left to the dialect. */
export function helperFor(call: CallExpression, frame: Frame): PhpMethod | undefined {
  if (call.kind === 'call' || typeof call.name !== 'string') return undefined;
  const { name } = call;
  const methodOf = (phpClass?: PhpClass) => phpClass && findMethod(phpClass, name);
  let helper: PhpMethod | undefined;
  if (call.kind === 'methodCall' && isThis(call.receiver)) {
    const nearest = methodOf(frame.site.self);
    helper = nearest?.visibility === 'private' ? nearest : methodOf(ownClass(frame));
  } else if (call.kind === 'staticCall' && call.class.kind === 'class') {
    const written = call.class.name;
    if (isRelativeClassName(written)) helper = methodOf(findClassAt(written, frame.site));
  }
  return helper && !frame.site.codebase.vendor.contains(helper.declaredIn.file)
    ? helper
    : undefined;
}
