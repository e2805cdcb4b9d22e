// The exceptions that a method's own `throw`s let out.

import type { Catch, Expression, ExpressionOf, Statement } from '../../php/syntax.js';
import { walkStatements } from '../../php/walk.js';
import type { Codebase } from '../codebase.js';
import { exceptionLineage, mayExtend } from './exceptions.js';
import { inferTypes } from '../inference/flow.js';
import { objectsOf, UNKNOWN } from '../inference/inferred-types.js';
import { type Region, statementsOf } from '../regions.js';

export interface Thrown {
  name: string;
  line: number;
  /** It is made on the spot. Otherwise the object may be of a subclass. */
  isExact: boolean;
}

const CATCH_ALL = /^(?:Throwable|Exception|Error)$/i;
const CANNOT_THROW = new Set<Expression['kind']>([
  ...(['string', 'int', 'float', 'bool', 'null', 'magic', 'interpolation', 'array'] as const),
  ...(['constant', 'classConstant', 'variable', 'closure', 'instanceof', 'assign'] as const),
  ...(['binary', 'unary', 'ternary', 'match', 'throw'] as const),
]);

export function uncaughtThrows(region: Region): Thrown[] {
  const { codebase } = region.site;
  const attempts = statementsOf(region).filter((statement) => statement.kind === 'try');
  const guarded = attempts.map(({ body, catches }) => ({
    inside: new Set(throwsIn(body)),
    catches,
  }));
  return throwsIn(region.body).flatMap((node) =>
    thrownBy(node, region).filter(
      ({ name }) =>
        !guarded.some(({ inside, catches }) => inside.has(node) && stops(catches, name, codebase)),
    ),
  );
}

/** Whether anything but a `throw new` could raise an exception: a call, or a magic accessor. */
export function mayThrowUnseen(region: Region): boolean {
  const made = new Set(throwsIn(region.body).map(({ value }) => value));
  const isSeen = (node: Expression) =>
    made.has(node)
      ? node.kind === 'new' && node.class.kind === 'class'
      : CANNOT_THROW.has(node.kind) || isOwnProperty(node, region);
  return (
    statementsOf(region).some(({ kind }) => kind === 'foreach') ||
    !ownExpressions(region.body).every(isSeen)
  );
}

function isOwnProperty(node: Expression, { site }: Region): boolean {
  if (node.kind !== 'property' || node.receiver.kind !== 'variable') return false;
  const property = site.self?.properties.find(({ name }) => name === node.name);
  return node.receiver.name === 'this' && property !== undefined && !property.hooks;
}

function thrownBy({ value, line }: ExpressionOf<'throw'>, region: Region): Thrown[] {
  const isExact = value.kind === 'new';
  return (objectsOf(inferTypes(region).get(value) ?? UNKNOWN) ?? [])
    .map(({ name, declaration }) => ({
      name: name || (declaration?.parent?.name ?? ''),
      line,
      isExact,
    }))
    .filter(({ name }) => name !== '' && (isExact || !CATCH_ALL.test(name)));
}

/** A `catch` that throws its exception again does not stop it. */
function stops(catches: Catch[], name: string, codebase: Codebase): boolean {
  const lineage = exceptionLineage(name, codebase);
  const taken = catches.find(({ types }) => types.some((type) => mayExtend(lineage, type.name)));
  if (!taken) return false;
  return !throwsIn(taken.body).some(
    ({ value }) => value.kind === 'variable' && value.name === taken.variable,
  );
}

function throwsIn(statements: Statement[]): ExpressionOf<'throw'>[] {
  return ownExpressions(statements).filter((node) => node.kind === 'throw');
}

/** Leaves out what is inside closures, which may run elsewhere. */
function ownExpressions(statements: Statement[]): Expression[] {
  const found: Expression[] = [];
  walkStatements(statements, (node) => {
    found.push(node);
    return node.kind !== 'closure';
  });
  return found;
}
