// Attributes that Symfony passes over in silence.

import { unique } from '../../collections.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { descendantsOf, isInstantiable, sourceNamesOf } from '../../model/hierarchy.js';
import { classSite } from '../../model/site.js';
import { memberSymbol } from '../../model/symbols.js';
import type { AttributeFacts } from '../../php/facts.js';
import { shortName } from '../../php/names.js';
import type { AttributeDefinition, AttributeFault } from '../adapter.js';
import { attributedIn } from '../attribute-uses.js';
import { usesOf } from './attribute-arguments.js';
import { GUARDS, ROUTES, SENSIO_IS_GRANTED, SENSIO_SECURITY } from './definitions.js';
import { classesWithRoutes } from './routing/attribute-routes.js';
import { lacksSensio } from './security/handler-guards.js';
import { projectClass } from '../../model/project-code.js';

const GUARD_IMPORT = /\\IsGranted\b|Security\\Http\\Attribute|FrameworkExtraBundle/;
const SENSIO_IMPORT = /FrameworkExtraBundle/;

export function symfonyFaults(codebase: Codebase): AttributeFault[] {
  const routed = classesWithRoutes(codebase);
  const sources = routed
    .flatMap(sourceNamesOf)
    .flatMap((name) => projectClass(codebase, name) ?? []);
  const guarded = codebase
    .filesThatMayMatter(GUARD_IMPORT)
    .flatMap((file) => codebase.classesIn(file));
  const holders = unique([...routed, ...sources, ...guarded]).filter(
    (phpClass) => !phpClass.final && attributesOn(phpClass, [...ROUTES, ...GUARDS]).length > 0,
  );
  const heirs = descendantsOf(
    codebase,
    holders.map(({ name }) => name),
  ).filter(isInstantiable);
  return [
    ...holders.flatMap((holder) => notInherited(holder, heirs)),
    ...guarded.flatMap(onHelpers),
    ...leftOver(codebase),
  ];
}

function attributesOn(phpClass: PhpClass, definitions: AttributeDefinition[]): AttributeFacts[] {
  return usesOf(phpClass, definitions, classSite(phpClass)).map(({ attribute }) => attribute);
}

/** Symfony reads the attributes of the class that is routed to, and of no parent or trait. */
function notInherited(holder: PhpClass, allHeirs: PhpClass[]): AttributeFault[] {
  const heirs = allHeirs.filter((heir) => sourceNamesOf(heir).includes(holder.name));
  return [ROUTES, GUARDS].flatMap((definitions) => {
    const lacking = heirs.filter((heir) => attributesOn(heir, definitions).length === 0);
    const isUsed = isInstantiable(holder) || heirs.length > 0;
    if (isUsed && lacking.length === 0) return [];
    return attributesOn(holder, definitions).flatMap(({ name, line }) => {
      const label = `\`#[${shortName(name)}]\``;
      const fault = { attribute: name, kind: 'not inherited', file: holder.file, line };
      if (!isInstantiable(holder)) {
        const message = `${label} on \`${shortName(holder.name)}\` does nothing: Symfony reads it only on the controller class itself.`;
        return { ...fault, symbol: holder.name, message, help: `Put ${label} on each controller.` };
      }
      return lacking.map((heir) => ({
        ...fault,
        symbol: heir.name,
        file: heir.file,
        line: heir.line,
        message: `\`${shortName(heir.name)}\` does not inherit the ${label} of \`${shortName(holder.name)}\`.`,
        help: `Repeat ${label} on this class.`,
      }));
    });
  });
}

/** Symfony looks at the method that it calls, and at none that this one calls. */
function onHelpers(phpClass: PhpClass): AttributeFault[] {
  return phpClass.methods
    .filter(({ visibility }) => visibility !== 'public')
    .flatMap((method) =>
      usesOf(method, GUARDS, classSite(phpClass)).map(({ attribute: { name, line } }) => ({
        symbol: memberSymbol(phpClass.name, method.name),
        attribute: name,
        kind: 'not a handler',
        message: `\`#[${shortName(name)}]\` does nothing on a ${method.visibility} method.`,
        help: 'Move it to the routed method, or call `denyAccessUnlessGranted()` here.',
        file: phpClass.file,
        line,
      })),
    );
}

function leftOver(codebase: Codebase): AttributeFault[] {
  const files = codebase.filesThatMayMatter(SENSIO_IMPORT);
  if (files.length === 0 || !lacksSensio(codebase)) return [];
  return files
    .flatMap((file) => attributedIn(codebase, file))
    .flatMap(({ declaration, symbol, site }) =>
      usesOf(declaration, [SENSIO_IS_GRANTED, SENSIO_SECURITY], site).map(({ attribute }) => ({
        symbol,
        attribute: attribute.name,
        kind: 'package missing',
        message: `\`#[${shortName(attribute.name)}]\` does nothing: \`sensio/framework-extra-bundle\` is not in \`composer.lock\`.`,
        help: 'Use `Symfony\\Component\\Security\\Http\\Attribute\\IsGranted`.',
        file: site.file,
        line: attribute.line,
      })),
    );
}
