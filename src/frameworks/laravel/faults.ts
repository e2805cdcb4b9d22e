// Controller attributes that the project's release of Laravel ignores.

import type { Codebase } from '../../model/codebase.js';
import { descendantsOf, isInstantiable } from '../../model/hierarchy.js';
import { methodsOf } from '../../model/members.js';
import { memberSymbol } from '../../model/symbols.js';
import { shortName } from '../../php/names.js';
import type { AttributeFault } from '../adapter.js';
import { Application } from './boot/application.js';
import { controllerAttributes } from './middleware/controller-attributes.js';

const CONTROLLER_ATTRIBUTE_MARK = /Routing\\Attributes\\/;

export function ignoredAttributes(codebase: Codebase): AttributeFault[] {
  const marked = codebase
    .filesMatching(CONTROLLER_ATTRIBUTE_MARK)
    .flatMap((file) => codebase.classesIn(file));
  if (marked.length === 0) return [];
  const { interpreter } = new Application(codebase);
  const heirs = descendantsOf(
    codebase,
    marked.map(({ name }) => name),
  );
  const found = [...marked, ...heirs]
    .filter(isInstantiable)
    .flatMap((controller) =>
      [undefined, ...methodsOf(controller)].flatMap((method) =>
        controllerAttributes(controller, method, interpreter),
      ),
    );

  const faults = new Map<object, AttributeFault>();
  for (const { attribute, ignored, holder, method, file, line } of found) {
    if (!ignored || faults.has(attribute)) continue;
    faults.set(attribute, {
      symbol: method ? memberSymbol(holder.name, method.name) : holder.name,
      attribute: attribute.name,
      kind: 'ignored',
      message: `\`#[${shortName(attribute.name)}]\` does nothing: this release of Laravel ${ignored.why}.`,
      help: `Update Laravel to ${ignored.until.join('.')} or later, or give the middleware on the route.`,
      file,
      line,
    });
  }
  return [...faults.values()];
}
