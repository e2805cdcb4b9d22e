import type { Codebase } from '../model/codebase.js';
import { classSite, type Site, siteWith } from '../model/site.js';
import { memberSymbol } from '../model/symbols.js';
import type { CallableFacts, Declaration } from '../php/facts.js';
import type { AttributeTarget } from './adapter.js';

/** A declaration that carries attributes. */
export interface Attributed {
  declaration: Declaration;
  /** A promoted parameter is a property as well. */
  targets: AttributeTarget[];
  symbol: string;
  site: Site;
}

/** Every declaration in a file that has an attribute. */
export function attributedIn(codebase: Codebase, file: string): Attributed[] {
  const found: Attributed[] = [];
  const add = (
    declaration: Declaration,
    symbol: string,
    site: Site,
    ...targets: AttributeTarget[]
  ) => {
    if (declaration.attributes.length > 0) found.push({ declaration, targets, symbol, site });
  };
  const addCallable = (
    callable: CallableFacts,
    symbol: string,
    site: Site,
    target: AttributeTarget,
  ) => {
    add(callable, symbol, site, target);
    for (const parameter of callable.parameters) {
      add(
        parameter,
        symbol,
        site,
        'parameter',
        ...(parameter.promoted ? (['property'] as const) : []),
      );
    }
  };

  for (const phpClass of codebase.classesIn(file)) {
    const { name, constants, properties, methods } = phpClass;
    const site = classSite(phpClass);
    add(phpClass, name, site, 'class');
    for (const constant of constants) add(constant, name, site, 'constant');
    for (const property of properties)
      if (!property.promoted) add(property, name, site, 'property');
    for (const method of methods) {
      addCallable(
        method,
        memberSymbol(name, method.name),
        siteWith(site, { function: method.name }),
        'method',
      );
    }
  }
  for (const callable of codebase.functionsIn(file)) {
    addCallable(callable, callable.name, callable, 'function');
  }
  return found;
}
