// Filament's actions: `Action::make('renew')->visible(…)->action(…)`. They are called buttons here,
// to tell them from the methods of a Livewire component.

import { unique } from '../../collections.js';
import { isThis } from '../../model/calls.js';
import type { PhpClass } from '../../model/codebase.js';
import { evaluate } from '../../model/evaluate.js';
import { ancestorsOf } from '../../model/hierarchy.js';
import { textOf, textsOf } from '../../model/interpreter/values.js';
import { bodyOf, findMethod, type PhpMethod } from '../../model/members.js';
import { projectClass, projectMethod } from '../../model/project-code.js';
import { memberSite, type Site, siteWith } from '../../model/site.js';
import { shortName } from '../../php/names.js';
import type { Expression, ExpressionOf, Statement } from '../../php/syntax.js';
import { walkExpression, walkStatements } from '../../php/walk.js';
import {
  closureAction,
  endpointBehind,
  gateMiddleware,
  guardsWhenTrue,
  packageRoute,
} from '../laravel/package-guards.js';
import type { Host } from '../laravel/package.js';
import { actionEndpoint } from '../livewire/actions.js';
import type { Component } from '../livewire/components.js';
import type { Endpoint, Guard } from '../records.js';

import { abilityGuards } from './authorization.js';
import { filamentBase, modelOf, settingOf } from './classes.js';

export const FILAMENT = 'filament';

const BUTTON_CLASS = /^Filament\\(?!Notifications).*Actions\\\w*Action$/;
const GROUP_CLASS = /^Filament\\.*ActionGroup$/;
/** The ready-made ones, each with the ability that it asks of a resource's policy. */
const BUILT_IN: Record<string, string | null> = {
  create: 'create',
  edit: 'update',
  view: 'view',
  delete: 'delete',
  deleteBulk: 'deleteAny',
  forceDelete: 'forceDelete',
  forceDeleteBulk: 'forceDeleteAny',
  restore: 'restore',
  restoreBulk: 'restoreAny',
  replicate: 'replicate',
  attach: null,
  detach: null,
  detachBulk: null,
  associate: null,
  dissociate: null,
  dissociateBulk: null,
  import: null,
  export: null,
  exportBulk: null,
};
/** A button that is hidden or disabled cannot be called. Each with the answer that lets it be. */
const CONDITIONS: Record<string, boolean> = {
  authorize: true,
  visible: true,
  hidden: false,
  disabled: false,
};

type Chained = ExpressionOf<'methodCall'> & { site: Site };

interface Button {
  name: string;
  /** Its key in `BUILT_IN`. */
  builtIn?: string;
  calls: Chained[];
  site: Site;
  line: number;
}

/** `shared` are the guards of the page that shows them. */
export function buttonsOf(
  owner: Component,
  shared: Guard[],
  resource: PhpClass | undefined,
  host: Host,
): Endpoint[] {
  const counts = new Map<string, number>();
  return (owner.phpClass ? findButtons(owner.phpClass) : []).map((button) => {
    const endpoint = endpointOf(button, owner, shared, resource, host);
    // A class may have a button of one name in a row and in a header.
    const place = `in ${button.site.function}()`;
    const count = (counts.get(endpoint.path + place) ?? 0) + 1;
    counts.set(endpoint.path + place, count);
    const constraints = [count > 1 ? `${place}, number ${count}` : place];
    return { ...endpoint, framework: FILAMENT, constraints };
  });
}

function findButtons(phpClass: PhpClass): Button[] {
  return phpClass.methods.flatMap(({ name }) => {
    const method = findMethod(phpClass, name);
    if (!method) return [];
    const site = siteWith(memberSite(method), { static: phpClass });
    const chains = chainsIn(method, site);
    for (const [root, calls] of chains) {
      if (!GROUP_CLASS.test(classCalledBy(root))) continue;
      // A group that is hidden hides the buttons in it.
      const conditions = calls.filter(({ name }) => name === 'visible' || name === 'hidden');
      walkExpression(root, (part) => {
        if (part !== root) chains.get(part)?.push(...conditions);
      });
    }
    return [...chains].flatMap(([root, calls]) => buttonOf(root, calls, site) ?? []);
  });
}

/** Each chain of method calls, by the expression that it starts from. */
function chainsIn(method: PhpMethod, site: Site): Map<Expression, Chained[]> {
  const chains = new Map<Expression, Chained[]>();
  walkStatements(bodyOf(method) ?? [], (expression) => {
    const calls: Chained[] = [];
    let root = expression;
    for (; root.kind === 'methodCall'; root = root.receiver) calls.unshift({ ...root, site });
    // The whole chain is visited before its parts.
    if (!chains.has(root)) chains.set(root, calls);
  });
  return chains;
}

function classCalledBy(call: Expression): string {
  return call.kind === 'staticCall' && call.class.kind === 'class' ? call.class.name : '';
}

/** What a button class of the project sets on itself, in `setUp()` or on `parent::make()`. */
function presetCalls(own: PhpClass): Chained[] {
  const lineage = [...ancestorsOf(own).toReversed(), own].filter(({ name }) =>
    projectClass(own.codebase, name),
  );
  const methods = ['setUp', 'make'].flatMap((name) =>
    unique(lineage.flatMap((phpClass) => projectMethod(phpClass, name) ?? [])),
  );
  return methods.flatMap((method) =>
    [...chainsIn(method, siteWith(memberSite(method), { static: own }))].flatMap(([root, calls]) =>
      isThis(root) || classCalledBy(root) === 'parent' ? calls : [],
    ),
  );
}

function buttonOf(make: Expression, chained: Chained[], site: Site) {
  if (make.kind !== 'staticCall' || make.name !== 'make') return undefined;
  const written = classCalledBy(make);
  const own = BUTTON_CLASS.test(written) ? undefined : projectClass(site.codebase, written);
  const className = own ? filamentBase(own) : written;
  if (!BUTTON_CLASS.test(className)) return undefined;
  const calls = [...(own ? presetCalls(own) : []), ...chained];
  const key = keyOf(className);
  const builtIn = Object.hasOwn(BUILT_IN, key) ? key : undefined;
  // Without `action()`, a button is a link.
  if (!builtIn && !calls.some(({ name }) => name === 'action')) return undefined;
  const given = make.arguments[0]?.value;
  const preset = own && settingOf(own, 'defaultName');
  const byClass = own && !builtIn ? keyOf(own.name) : key;
  const name = given
    ? textOf(evaluate(given, site))
    : typeof preset === 'string'
      ? preset
      : byClass;
  return { name: `${name}Action`, builtIn, calls, site, line: make.line };
}

/** `deleteBulk` for `DeleteBulkAction`. */
function keyOf(className: string): string {
  const type = shortName(className).replace(/Action$/, '');
  return type.charAt(0).toLowerCase() + type.slice(1);
}

function endpointOf(
  button: Button,
  owner: Component,
  shared: Guard[],
  resource: PhpClass | undefined,
  host: Host,
): Endpoint {
  const { name, builtIn, calls, site, line } = button;
  const place = { file: site.file, line };
  const closures = calls
    .filter((call) => call.name === 'before' || call.name === 'action' || call.name === 'using')
    .flatMap(({ arguments: [first], site }) =>
      first?.value.kind === 'closure' ? closureAction(first.value, site) : [],
    );
  const authorize = calls.findLast((call) => call.name === 'authorize');
  const ability = builtIn && !authorize ? BUILT_IN[builtIn] : undefined;
  const before = [
    ...shared,
    ...(ability && resource ? abilityGuards(resource, ability, host) : []),
    ...calls.flatMap((call) => conditionGuards(call, host)),
  ];
  const route = packageRoute('', [], place);
  const run = closures.map((it) => endpointBehind(before, it, route, host));
  const model = resource ? [modelOf(resource)] : [];
  const middleware = abilitiesOf(authorize).map((named) =>
    gateMiddleware([named, ...model], 'authorize()', place),
  );
  const action = { kind: 'builtin' } as const;
  const callable = { name, action, parameters: [], middleware, ...place };
  const guards = [...before, ...run.flatMap((it) => it.guards)];
  const isWriting = builtIn !== undefined && !/^(view|export)/.test(builtIn);
  return {
    ...actionEndpoint(owner, callable, guards, host),
    writes: isWriting || run.some(({ writes }) => writes),
  };
}

function abilitiesOf(authorize: Chained | undefined): string[] {
  const given = authorize?.arguments[0]?.value;
  const isNamed = given && ['string', 'array', 'classConstant'].includes(given.kind);
  return isNamed ? textsOf(evaluate(given, authorize.site)) : [];
}

/** Most conditions are about the record, so one that is not understood is no doubt about access. */
function conditionGuards({ name, arguments: [first], site }: Chained, host: Host): Guard[] {
  if (typeof name !== 'string' || !Object.hasOwn(CONDITIONS, name) || !first) return [];
  const { value } = first;
  const { parameters, body = [] } =
    value.kind === 'closure' ? value.declaration : { parameters: [], body: [returning(value)] };
  const allowing = CONDITIONS[name] ? body : negated(body);
  return guardsWhenTrue({ parameters, body: allowing, line: value.line }, site, host)
    .filter(({ access }) => access !== 'unknown')
    .map((guard) => ({ ...guard, source: `${name}()` }));
}

function returning(value: Expression): Statement {
  return { kind: 'return', value, line: value.line };
}

function negated(body: Statement[]): Statement[] {
  return body.map((statement) => {
    if (statement.kind === 'if') {
      const { then, otherwise } = statement;
      return { ...statement, then: negated(then), otherwise: negated(otherwise) };
    }
    if (statement.kind !== 'return' || !statement.value) return statement;
    const { value: operand, line } = statement;
    return returning({ kind: 'unary', operator: '!', operand, line });
  });
}
