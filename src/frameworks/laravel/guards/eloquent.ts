import type { AccessContext } from '../../../access/analysis.js';
import type { Callee } from '../../../access/callees.js';
import { methodCallee } from '../../../access/index.js';
import { memoize } from '../../../collections.js';
import { attributesNamed } from '../../../model/attributes.js';
import { listOf, term, textOf } from '../../../access/terms.js';
import type { Call, Meaning, Vocabulary } from '../../../access/vocabulary.js';
import { namesParty } from '../../../access/words.js';
import type { Codebase, PhpClass } from '../../../model/codebase.js';
import { ancestorsOf, missingSourcesOf, supertypeNamesOf } from '../../../model/hierarchy.js';
import { bodyOf, methodsOf, type PhpMethod } from '../../../model/members.js';
import { projectClass, projectMethod } from '../../../model/project-code.js';
import type { Expression } from '../../../php/syntax.js';
import { walkExpression, walkStatements } from '../../../php/walk.js';
import { classBehind } from './facades.js';

const MODEL =
  /^Illuminate\\(Database\\Eloquent\\(Model|Relations\\\w*Pivot)|Foundation\\Auth\\User)$/;
const RELATION = /^(has(one|many)(through)?|belongsto(many)?|morph(one|many|tomany|edbymany))$/;
const QUERY_HOOK = /^(boot\w*|newQuery|resolveRouteBinding(Query)?|routeBinder)$/;
const SCOPED_BY = 'Illuminate\\Database\\Eloquent\\Attributes\\ScopedBy';

export function isModel(phpClass: PhpClass): boolean {
  const isInFolder = phpClass.parent !== undefined && /\\Models?\\/.test(phpClass.name);
  return isInFolder || supertypeNamesOf(phpClass).some((name) => MODEL.test(name));
}

/** A global scope, or a binding of its own, may tie every query of a model to the caller. */
export function scopesItself(model: PhpClass, context: AccessContext): boolean {
  if (missingSourcesOf(model).some((name) => name.includes('Tenant'))) return true;
  // The answer is not remembered: a scope may be asked about while it is being summarized.
  return queryHooksOf(model).some((callee) => {
    const summary = context.summaries.of(callee, context);
    return summary.scopes.length > 0 || (summary.bearsOnAccess && /bind/i.test(callee.facts.name));
  });
}

const queryHooksOf = memoize((model: PhpClass): Callee[] => {
  const hooks = methodsOf(model).filter(
    ({ name }) => QUERY_HOOK.test(name) && projectMethod(model, name),
  );
  const scopes = [model, ...ancestorsOf(model)]
    .flatMap((one) => attributesNamed(one, SCOPED_BY))
    .flatMap((attribute) => attribute.arguments.map(({ value }) => value));
  const applied = classesNamedIn(scopes, hooks).flatMap((name) => applyOf(name, model) ?? []);
  return [...hooks.map((hook) => methodCallee(hook, model)), ...applied];
});

function applyOf(scopeClass: string, { codebase }: { codebase: Codebase }) {
  const scope = projectClass(codebase, scopeClass);
  const apply = scope && projectMethod(scope, 'apply');
  return apply && methodCallee(apply, scope);
}

export const dropsOwnScope: Vocabulary['dropsOwnScope'] = (call, modelName, context) => {
  if (!/^(newquery)?without(global)?scopes?$/.test(call.name)) return false;
  const names = call.arguments.flatMap(({ value }) => listOf(value).map(textOf));
  if (names.length === 0) {
    const model = modelName === undefined ? undefined : projectClass(context.codebase, modelName);
    return model !== undefined && scopesItself(model, context);
  }
  return names.some((name = '') => {
    const apply = applyOf(name, context);
    if (apply) return context.summaries.of(apply, context).scopes.length > 0;
    return namesParty(name.replace(/scope$/i, '')) || /^(own|mine)/i.test(name);
  });
};

function classesNamedIn(expressions: Expression[], methods: PhpMethod[]): string[] {
  const names: string[] = [];
  const visit = (part: Expression) => {
    const isNaming = part.kind === 'new' || part.kind === 'classConstant';
    if (isNaming && part.class.kind === 'class') names.push(part.class.name);
  };
  for (const expression of expressions) walkExpression(expression, visit);
  for (const method of methods) walkStatements(bodyOf(method) ?? [], visit);
  return names;
}

export function relationMeaning(call: Call): Meaning | undefined {
  if (!call.isOwn || !RELATION.test(call.name)) return undefined;
  const query = { model: textOf(call.arguments[0]?.value) };
  return { kind: 'gives', result: term(call.text, { query }) };
}

/** A local scope of a model, or the method behind a facade. */
export const forwardedCall: Vocabulary['forward'] = (call) => {
  const { kind, name, receiver, site } = call;
  const named =
    kind === 'static' && call.class ? projectClass(site.codebase, call.class) : undefined;
  const model = named && isModel(named) ? named.name : receiver?.query?.model;
  if (model === undefined) {
    const behind = named && classBehind(named);
    return behind === undefined ? undefined : { class: behind, name };
  }
  return {
    class: model,
    name: `scope${name === 'scopes' ? textOf(call.arguments[0]?.value) : name}`,
    prepends: receiver ?? term(model, { query: { model } }),
  };
};
