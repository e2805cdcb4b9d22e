// The checks that Filament makes by itself: `canAccess()` and a model's policy.

import { memoize } from '../../collections.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { projectMethod } from '../../model/project-code.js';
import { shortName } from '../../php/names.js';
import {
  endpointWith,
  gateMiddleware,
  packageRoute,
  predicateGuards,
} from '../laravel/package-guards.js';
import type { Host } from '../laravel/package.js';
import { callsParent } from '../overrides.js';
import type { Guard } from '../records.js';
import { modelOf, settingOf } from './classes.js';

const NAMES_POLICY = /class\s+\w+Policy\b/;

/** The method of a resource that stands for each ability of its model's policy. */
const RESOURCE_METHODS: Record<string, string> = { update: 'canEdit' };

/** The guards of an override, or those that hold without it. An override may ask for both. */
function overridable(phpClass: PhpClass, name: string, host: Host, inherited: () => Guard[]) {
  const method = projectMethod(phpClass, name);
  if (!method) return inherited();
  const own = predicateGuards(method, phpClass, host);
  return callsParent(method) ? [...inherited(), ...own] : own;
}

export function pageGuards(page: PhpClass, host: Host): Guard[] {
  return overridable(page, 'canAccess', host, () => []);
}

/** What every page of a resource asks. */
export function resourceGuards(resource: PhpClass, host: Host): Guard[] {
  return overridable(resource, 'canAccess', host, () => abilityGuards(resource, 'viewAny', host));
}

/** Filament allows what a model has no policy for, and what its policy has no method for. */
export function abilityGuards(resource: PhpClass, ability: string, host: Host): Guard[] {
  return overridable(resource, RESOURCE_METHODS[ability] ?? `can${ability}`, host, () => {
    const model = modelOf(resource);
    const policy = policiesOf(resource.codebase).get(`${shortName(model)}Policy`);
    const method = policy && projectMethod(policy, ability);
    const isSkipped = settingOf(resource, 'shouldSkipAuthorization', '') === true;
    if (!method || isSkipped) return [];
    const source = `${shortName(policy.name)}::${ability}()`;
    const place = { file: method.declaredIn.file, line: method.facts.line };
    const route = packageRoute('', [gateMiddleware([ability, model], source, place)], place);
    return endpointWith({ kind: 'builtin' }, route, host).guards;
  });
}

const policiesOf = memoize(
  (codebase: Codebase) =>
    new Map(
      codebase
        .filesThatMayMatter(NAMES_POLICY)
        .flatMap((file) => codebase.classesIn(file))
        .map((phpClass) => [shortName(phpClass.name), phpClass]),
    ),
);
