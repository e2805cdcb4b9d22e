import type { PhpClass } from '../../model/codebase.js';
import { sourceNamesOf } from '../../model/hierarchy.js';
import type { Site } from '../../model/site.js';
import type { Expression } from '../../php/syntax.js';
import { walkExpression } from '../../php/walk.js';

/** Wraps the site of an attribute, to see what its arguments depend on. */
export type Watch = (site: Site) => Site;

/**
 * Shares what is read from a class between the revisions of a run. That holds while its file and
 * those of its parents and traits are the same, and no argument reaches for a constant elsewhere.
 */
export function sharedBetweenRevisions<Result>(
  read: (phpClass: PhpClass, watch: Watch) => Result,
): (phpClass: PhpClass) => Result {
  // The list of methods is one object for each content of a file.
  const known = new WeakMap<PhpClass['methods'], { origin: string; result: Result }>();

  return (phpClass) => {
    const origin = originOf(phpClass);
    const earlier = known.get(phpClass.methods);
    if (earlier?.origin === origin) return earlier.result;

    let isSelfContained = true;
    const resolve = (expression: Expression) => {
      isSelfContained &&= !reachesOut(expression, phpClass);
      return undefined;
    };
    const result = read(phpClass, (site) => Object.assign(site, { resolve }));
    if (isSelfContained) known.set(phpClass.methods, { origin, result });
    return result;
  };
}

function originOf(phpClass: PhpClass): string {
  const { codebase, file } = phpClass;
  const sources = sourceNamesOf(phpClass).map((name) => codebase.findClass(name)?.file);
  return [
    file,
    ...sources.map((source) => source && `${source} ${codebase.content(source).id}`),
  ].join('\n');
}

function isConstant(expression: Expression): boolean {
  return (
    expression.kind === 'constant' ||
    (expression.kind === 'classConstant' && expression.name !== 'class')
  );
}

/** A constant stays within the class if it is its own, and is not defined by a further one. */
function reachesOut(
  expression: Expression,
  { name, constants, parent, traits }: PhpClass,
): boolean {
  if (!isConstant(expression)) return false;
  // In an inherited method, `self` is another class.
  if (expression.kind !== 'classConstant' || parent || traits.length > 0) return true;
  const isOwn = expression.class.kind === 'class' && ['self', name].includes(expression.class.name);
  const initializer = isOwn && constants.find((own) => own.name === expression.name)?.initializer;
  if (!initializer) return true;
  let hasConstant = false;
  walkExpression(initializer.value, (part) => void (hasConstant ||= isConstant(part)));
  return hasConstant;
}
