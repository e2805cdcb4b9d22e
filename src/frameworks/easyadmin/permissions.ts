// What `configureActions()` and `configureCrud()` say about the built-in actions.

import type { PhpClass } from '../../model/codebase.js';
import { ancestorsOf } from '../../model/hierarchy.js';
import { bodyOf, type PhpMethod } from '../../model/members.js';
import { projectMethod } from '../../model/project-code.js';
import { memberSite, type Site, siteWith } from '../../model/site.js';
import { isKind, type Value } from '../../model/value.js';
import type { Expression, ExpressionOf } from '../../php/syntax.js';
import { childStatements, walkStatements } from '../../php/walk.js';
import { unknownGuard } from '../package-guards.js';
import { callsParent } from '../overrides.js';
import type { Guard } from '../records.js';
import { grantGuards } from '../symfony/package-guards.js';
import { valueAt } from '../symfony/values.js';
import { camelCase } from '../word-case.js';
import { BUNDLE } from './controllers.js';

/** The action whose permission each built-in method asks for. The others ask for none. */
const ASKS: Record<string, string> = {
  index: 'index',
  new: 'new',
  edit: 'edit',
  detail: 'detail',
  delete: 'delete',
  batchDelete: 'delete',
};
const ON_A_RECORD = ['edit', 'detail', 'delete'];

interface Setting {
  name: string;
  values: Value[];
  isConditional: boolean;
  file: string;
  line: number;
}

export class Permissions {
  private readonly settings: Setting[];

  /** A CRUD controller starts from what its dashboard has set. */
  constructor(
    dashboard: PhpClass,
    private readonly controller: PhpClass,
  ) {
    this.settings = [dashboard, controller].flatMap((phpClass) =>
      ['configureCrud', 'configureActions'].flatMap((name) =>
        methodChain(phpClass, name).flatMap(settingsIn),
      ),
    );
  }

  /** EasyAdmin refuses it to everyone. */
  isDisabled(method: string): boolean {
    const action = this.askedBy(method);
    return this.named('disable').some(
      ({ values, isConditional }) => !isConditional && action && values.includes(action),
    );
  }

  guardsOf(method: string): Guard[] {
    const action = this.askedBy(method);
    if (!action) return [];
    const granting = this.settings.flatMap((setting) => {
      const { name, values } = setting;
      const [first, second] = values;
      const listed = name === 'setPermissions' && isKind(first, 'array');
      const asked = listed ? first.entries.get(action) : first === action && second;
      return name.startsWith('setPermission') && asked ? { ...setting, values: [asked] } : [];
    });
    const ofRecord = ON_A_RECORD.includes(action) ? this.named('setEntityPermission') : [];
    const disabling = this.named('disable').filter(({ values }) => values.includes(action));
    return [...granting.slice(-1), ...ofRecord.slice(-1), ...disabling].flatMap((setting) => {
      const source = `${setting.name}()`;
      return setting.isConditional
        ? unknownGuard(source, setting, `\`${source}\` is called under a condition`)
        : grantGuards(setting.values[0] ?? null, source, setting, this.controller.codebase);
    });
  }

  private named(name: string): Setting[] {
    return this.settings.filter((setting) => setting.name === name);
  }

  /** The check is in EasyAdmin's own method, so an override keeps it only by calling that. */
  private askedBy(method: string): string | undefined {
    const [outermost] = methodChain(this.controller, method);
    const isChecked = !outermost || callsParent(outermost);
    return isChecked && Object.hasOwn(ASKS, method) ? ASKS[method] : undefined;
  }
}

/** A method, after those of its parents that it reaches through `parent::`. */
function methodChain(phpClass: PhpClass, name: string): PhpMethod[] {
  const chain: PhpMethod[] = [];
  for (const current of [phpClass, ...ancestorsOf(phpClass)]) {
    const method = projectMethod(current, name);
    if (method?.owner !== current) continue;
    chain.unshift(method);
    if (!callsParent(method)) break;
  }
  return chain;
}

function settingsIn(method: PhpMethod): Setting[] {
  const site = siteWith(memberSite(method), { resolve: actionName });
  return (bodyOf(method) ?? []).flatMap((statement) => {
    const calls: ExpressionOf<'methodCall'>[] = [];
    // A chain is visited from its last call to its first.
    walkStatements([statement], (part) => {
      if (part.kind === 'methodCall') calls.unshift(part);
      return part.kind !== 'closure';
    });
    const isConditional = childStatements(statement).length > 0;
    return calls.flatMap((call) => settingOf(call, isConditional, site));
  });
}

function settingOf(
  call: ExpressionOf<'methodCall'>,
  isConditional: boolean,
  site: Site,
): Setting[] {
  const { name, line } = call;
  if (typeof name !== 'string' || !/^(disable|set(Entity)?Permissions?)$/.test(name)) return [];
  const values = call.arguments.map(({ value }) => valueAt(value, site));
  return [{ name, values, isConditional, file: site.file, line }];
}

/** `Action::BATCH_DELETE` is `batchDelete`, whether or not the bundle is installed. */
function actionName(constant: Expression): Value | undefined {
  if (constant.kind !== 'classConstant' || constant.class.kind !== 'class') return undefined;
  const { name } = constant;
  if (typeof name !== 'string' || !constant.class.name.startsWith(`${BUNDLE}\\Config\\`)) {
    return undefined;
  }
  return camelCase(name.replace(/^PAGE_/, '').toLowerCase());
}
