// Laravel 13's controller attributes, and the releases that overlook them.

import type { PhpClass } from '../../../model/codebase.js';
import { ancestorsOf, isSubtypeOf } from '../../../model/hierarchy.js';
import { findMethod, type PhpMethod } from '../../../model/members.js';
import { classSite, memberSite } from '../../../model/site.js';
import { shortName } from '../../../php/names.js';
import { type AttributeCall, attributeCalls } from '../attribute-calls.js';
import { CONTROLLER_ATTRIBUTES, WITHOUT_MIDDLEWARE_ATTRIBUTE } from '../attributes.js';
import type { Interpreter } from '../../../model/interpreter/interpreter.js';
import { isAtLeast, type Release } from '../version.js';

export const HAS_MIDDLEWARE = 'Illuminate\\Routing\\Controllers\\HasMiddleware';
export const BASE_CONTROLLER = 'Illuminate\\Routing\\Controller';

export interface ControllerAttribute extends AttributeCall {
  /** The class that carries it, or whose method does. */
  holder: PhpClass;
  method?: PhpMethod;
  /** Why the project's release of Laravel ignores it, and the first that does not. */
  ignored?: { why: string; until: Release };
}

/** Those of the class and of its parents, and those of one method. */
export function controllerAttributes(
  controller: PhpClass,
  method: PhpMethod | undefined,
  interpreter: Interpreter,
): ControllerAttribute[] {
  const names = CONTROLLER_ATTRIBUTES.map(({ name }) => name);
  const onClasses = [...ancestorsOf(controller).toReversed(), controller].flatMap((holder) =>
    attributeCalls(holder, classSite(holder), names, interpreter).map((call) => ({
      ...call,
      holder,
    })),
  );
  const onMethod = method
    ? attributeCalls(method.facts, memberSite(method), names, interpreter).map((call) => ({
        ...call,
        holder: method.declaredIn,
        method,
      }))
    : [];
  return [...onClasses, ...onMethod].map((found) => ({
    ...found,
    ignored: whyIgnored(found, controller),
  }));
}

function whyIgnored(found: ControllerAttribute, controller: PhpClass) {
  const hasOwnList =
    isSubtypeOf(controller, HAS_MIDDLEWARE) ||
    isSubtypeOf(controller, BASE_CONTROLLER) ||
    findMethod(controller, 'getMiddleware') !== undefined;
  const reasons: (ControllerAttribute['ignored'] | false)[] = [
    found.class === WITHOUT_MIDDLEWARE_ATTRIBUTE && {
      why: 'has no such attribute',
      until: [13, 20],
    },
    { why: 'has no such attribute', until: [13, 0] },
    hasOwnList && {
      why: `ignores it because \`${shortName(controller.name)}\` implements \`HasMiddleware\` or extends Laravel's \`Controller\``,
      until: [13, 8],
    },
    !found.method &&
      found.holder !== controller && { why: 'ignores it on a parent class', until: [13, 5] },
  ];
  return reasons
    .filter((reason) => reason !== false)
    .find((reason) => reason && !isAtLeast(controller.codebase, reason.until));
}
