// Controller attributes that Laravel ignores.

import { attributesNamed } from '../../model/attributes.js';
import type { Codebase } from '../../model/codebase.js';
import { descendantsOf, isInstantiable } from '../../model/hierarchy.js';
import { methodsOf } from '../../model/members.js';
import { memberSymbol } from '../../model/symbols.js';
import { shortName } from '../../php/names.js';
import type { AttributeFault } from '../adapter.js';
import { attributedIn } from '../attribute-uses.js';
import { MIDDLEWARE_ATTRIBUTE } from './attributes.js';
import { Application } from './boot/application.js';
import { controllerAttributes } from './middleware/controller-attributes.js';
import { MIDDLEWARE_OBJECT } from './middleware/controllers.js';

const ROUTING_MARK = /Routing\\(?:Attributes|Controllers)\\/;

export function ignoredAttributes(codebase: Codebase): AttributeFault[] {
  const files = codebase
    .filesThatMayMatter(ROUTING_MARK)
    .filter((file) => codebase.content(file).text.includes('#['));
  return [...tooNew(codebase, files), ...files.flatMap((file) => namesakes(codebase, file))];
}

/** The class that `HasMiddleware` lists has the attribute's name, and is easily imported for it. */
function namesakes(codebase: Codebase, file: string): AttributeFault[] {
  return attributedIn(codebase, file).flatMap(({ declaration, symbol }) =>
    attributesNamed(declaration, MIDDLEWARE_OBJECT).map(({ line }) => ({
      symbol,
      attribute: MIDDLEWARE_OBJECT,
      kind: 'ignored',
      message: `\`#[Middleware]\` means \`${MIDDLEWARE_OBJECT}\` here, which is no attribute, so it does nothing.`,
      help: `Import \`${MIDDLEWARE_ATTRIBUTE}\`, which Laravel has from 13.0.`,
      file,
      line,
    })),
  );
}

function tooNew(codebase: Codebase, files: string[]): AttributeFault[] {
  const marked = files.flatMap((file) => codebase.classesIn(file));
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
