// As much type inference as set-up code needs: which class is behind a builder or a handler.

import { findMethod, findProperty } from '../../model/members.js';
import { classNameAt, memberSite, type Site, siteWith } from '../../model/site.js';
import { evaluate } from '../../model/evaluate.js';
import {
  alternativesOf,
  type DeclaredType,
  propertyTypeOf,
  returnTypeOf,
} from '../../model/types.js';
import type { ClassName, ParameterFacts } from '../../php/facts.js';
import { sameName } from '../../php/names.js';
import type { Expression } from '../../php/syntax.js';
import { SDKS } from './definitions.js';

/** The variables of one function or script, up to the point that a walk through it has reached. */
export class Locals {
  readonly site: Site;
  private readonly classes = new Map<string, string | undefined>();
  private readonly expressions = new Map<string, Expression>();

  constructor(site: Site) {
    this.site = siteWith(site, {
      resolve: (expression) => {
        const held = this.expressionBehind(expression);
        return held === expression ? undefined : evaluate(held, site);
      },
    });
  }

  declare(parameters: readonly ParameterFacts[]): void {
    for (const { name, type } of parameters) {
      this.expressions.delete(name);
      this.classes.set(name, type?.kind === 'class' ? this.classOf(type) : undefined);
    }
  }

  assign(name: string, value: Expression): void {
    this.classes.set(name, this.classOf(value));
    this.expressions.set(name, this.expressionBehind(value));
  }

  /** For a closure, which sees the variables around it but does not change them. */
  copy(): Locals {
    const inner = new Locals({ ...this.site, resolve: undefined });
    this.classes.forEach((name, variable) => inner.classes.set(variable, name));
    this.expressions.forEach((value, variable) => inner.expressions.set(variable, value));
    return inner;
  }

  /** What a variable was last given. Anything else stands for itself. */
  expressionBehind(expression: Expression): Expression {
    return (expression.kind === 'variable' && this.expressions.get(expression.name)) || expression;
  }

  classOf(expression: Expression | ClassName): string | undefined {
    switch (expression.kind) {
      case 'class':
        return classNameAt(expression.name, this.site);
      case 'new':
        return this.classOf(expression.class);
      case 'variable':
        return expression.name === 'this'
          ? this.site.self?.name
          : this.classes.get(expression.name);
      case 'property':
        return this.classOfProperty(this.classOf(expression.receiver), expression.name);
      case 'methodCall':
        return this.classOfResult(this.classOf(expression.receiver), expression.name);
      case 'staticCall':
        return this.classOfResult(this.classOf(expression.class), expression.name);
      default:
        return undefined;
    }
  }

  private classOfProperty(owner: string | undefined, name: string | Expression) {
    const phpClass = owner === undefined ? undefined : this.site.codebase.findClass(owner);
    const property = phpClass && typeof name === 'string' && findProperty(phpClass, name);
    return property ? classIn(propertyTypeOf(property.facts, memberSite(property))) : undefined;
  }

  /** The SDKs need not be installed, so their builders are known by name. */
  private classOfResult(owner: string | undefined, name: string | Expression) {
    if (owner === undefined || typeof name !== 'string') return undefined;
    for (const { server, factory, builder } of SDKS) {
      if (sameName(owner, server) && sameName(name, factory)) return builder;
      if (sameName(owner, builder)) return sameName(name, 'build') ? server : builder;
    }
    const phpClass = this.site.codebase.findClass(owner);
    const method = phpClass && findMethod(phpClass, name);
    return method && classIn(returnTypeOf(method.facts, memberSite(method)));
  }
}

function classIn({ type }: DeclaredType): string | undefined {
  return type && alternativesOf(type).find((one) => one.kind === 'class')?.name;
}
