import type { Rule } from '../rule.js';
import { controllerAuthorize } from './controller-authorize.js';
import { controllerRoute } from './controller-route.js';
import { declaredMatchesEnforced } from './declared-matches-enforced.js';
import { dependenciesMatch } from './dependencies-match.js';
import { docsUpToDate } from './docs-up-to-date.js';
import { duplicateRoute } from './duplicate-route.js';
import { duplicateRouteName } from './duplicate-route-name.js';
import { eventsMatch } from './events-match.js';
import { noBreakingChange } from './no-breaking-change.js';
import { noDeprecatedUse } from './no-deprecated-use.js';
import { noHiddenRoute } from './no-hidden-route.js';
import { noInternalUse } from './no-internal-use.js';
import { noLostCheck } from './no-lost-check.js';
import { noRemovedRoute } from './no-removed-route.js';
import { noWeakenedAuthorization } from './no-weakened-authorization.js';
import { objectAuthorization } from './object-authorization.js';
import { requireDescription } from './require-description.js';
import { shadowedRoute } from './shadowed-route.js';
import { throwsMatch } from './throws-match.js';
import { unreadableSource } from './unreadable-source.js';
import { unusedAccessRule } from './unused-access-rule.js';
import { validAttributes } from './valid-attributes.js';

export const RULES: readonly Rule[] = [
  controllerRoute,
  controllerAuthorize,
  noWeakenedAuthorization,
  noLostCheck,
  objectAuthorization,
  declaredMatchesEnforced,
  duplicateRoute,
  shadowedRoute,
  duplicateRouteName,
  unusedAccessRule,
  validAttributes,
  unreadableSource,
  noDeprecatedUse,
  noInternalUse,
  requireDescription,
  docsUpToDate,
  dependenciesMatch,
  throwsMatch,
  eventsMatch,
  noBreakingChange,
  noRemovedRoute,
  noHiddenRoute,
];
