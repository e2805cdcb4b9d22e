// The handlers that are registered by hand, with a call on the server's builder.

import { unique } from '../../collections.js';
import { argumentFor } from '../../model/attributes.js';
import type { Codebase } from '../../model/codebase.js';
import { evaluate } from '../../model/evaluate.js';
import { findMethod } from '../../model/members.js';
import { classSite, type Site } from '../../model/site.js';
import { memberSymbol } from '../../model/symbols.js';
import type { CallableFacts } from '../../php/facts.js';
import { sameName, withoutLeadingBackslash } from '../../php/names.js';
import type { Expression, ExpressionOf } from '../../php/syntax.js';
import { walkExpression, walkStatements, type Visitor } from '../../php/walk.js';
import type { AdapterContext } from '../adapter.js';
import type { Capability } from '../records.js';
import { capabilityOf, givenIn, type Handler, methodHandler } from './capability.js';
import { type HandlerDefinition, REGISTRATIONS, SDKS } from './definitions.js';
import { Locals } from './locals.js';

const REGISTERS = /\b(?:add|with)(?:Tool|Resource|ResourceTemplate|Prompt)\b/i;
/** A server is started by a script, and that seldom lies in the inputs. */
const SCRIPT = /^(?:(?:public\/|config\/)?[^/]+\.php|bin\/[^/.]+(?:\.php)?)$/;

type Call = ExpressionOf<'methodCall'>;

export function requiresSdk({ composer }: Codebase): boolean {
  return SDKS.some(({ packageName }) => composer.requires.has(packageName));
}

export function registeredIn({ codebase, warn }: AdapterContext): Capability[] {
  const found: Capability[] = [];
  const onCall = (call: Call, locals: Locals) => {
    const definition = definitionOf(call, locals);
    if (!definition) return;
    const capability = registered(call, definition, locals);
    if (capability) return void found.push(capability);
    warn(
      `${locals.site.file}:${call.line}: An MCP ${definition.kind} is not listed, ` +
        'because the source shows neither its name nor its handler.',
    );
  };
  for (const file of unique([...codebase.filesThatMayMatter(REGISTERS), ...scriptsOf(codebase)])) {
    for (const { site, parameters, body = [] } of bodiesIn(codebase, file)) {
      const locals = new Locals(site);
      locals.declare(parameters);
      walkStatements(body, callFinder(locals, onCall));
    }
  }
  return found;
}

function scriptsOf(codebase: Codebase): string[] {
  const { snapshot } = codebase;
  if (!requiresSdk(codebase)) return [];
  return snapshot
    .candidates('')
    .filter((file) => SCRIPT.test(file) && snapshot.isFile(file))
    .filter((file) => codebase.content(file).contains(REGISTERS));
}

type Body = Pick<CallableFacts, 'parameters' | 'body'> & { site: Site };

function bodiesIn(codebase: Codebase, file: string): Body[] {
  const { scopes, statements = [], functions, classes } = codebase.bodies(file);
  const names = scopes[0];
  if (!names) return [];
  const site = { codebase, file, names };
  return [
    { site, parameters: [], body: statements },
    ...functions.map((facts) => ({ ...facts, site })),
    ...classes.flatMap((facts) =>
      facts.methods.map((method) => ({ ...method, site: classSite(codebase.place(facts, file)) })),
    ),
  ];
}

/** Visits the calls of a chain in the order in which they run, and keeps `locals` up to date. */
function callFinder(locals: Locals, onCall: (call: Call, locals: Locals) => void): Visitor {
  const visit = (expression: Expression): boolean => {
    if (expression.kind === 'assign' && expression.target.kind === 'variable') {
      walkExpression(expression.value, visit);
      locals.assign(
        expression.target.name,
        expression.operator === '=' ? expression.value : expression,
      );
    } else if (expression.kind === 'closure') {
      const inner = locals.copy();
      inner.declare(expression.declaration.parameters);
      walkStatements(expression.declaration.body ?? [], callFinder(inner, onCall));
    } else if (expression.kind === 'methodCall') {
      walkExpression(expression.receiver, visit);
      for (const { value } of expression.arguments) walkExpression(value, visit);
      onCall(expression, locals);
    } else {
      return true;
    }
    return false;
  };
  return visit;
}

function definitionOf({ name, receiver }: Call, locals: Locals): HandlerDefinition | undefined {
  if (typeof name !== 'string' || !REGISTERS.test(name)) return undefined;
  const method = memberSymbol(locals.classOf(receiver) ?? '', name);
  return REGISTRATIONS.find((definition) => sameName(definition.name, method));
}

function registered(call: Call, definition: HandlerDefinition, locals: Locals) {
  const { site } = locals;
  const argument = argumentFor(call.arguments, 'handler', 0);
  if (!argument || argument.spread) return undefined;
  const given = givenIn(call.arguments, definition, site);
  const target = locals.expressionBehind(argument.value);
  // The second argument is a tool's or a prompt's name, and a resource's URI.
  const label = argumentFor(call.arguments, definition.parameters[1]?.name ?? '', 1);
  const known = label && evaluate(label.value, site);
  const stated = given.name ?? known;
  const name = typeof stated === 'string' ? stated : `closure_${definition.kind}`;
  // What has no method of its own is named by its file.
  const inline: Handler = { symbol: memberSymbol(site.file, name), name };
  const handler =
    target.kind === 'closure'
      ? { ...inline, callable: { facts: target.declaration, site } }
      : handlerOf(target, locals);
  if (!handler && typeof known !== 'string') return undefined;
  return capabilityOf(definition, given, handler ?? inline, { file: site.file, line: call.line });
}

/** Of `[Loans::class, 'lend']`, `[$loans, 'lend']`, `$loans->lend(...)` or an invokable class. */
function handlerOf(target: Expression, locals: Locals): Handler | undefined {
  const text = (expression: Expression | undefined) => {
    const value = expression && evaluate(expression, locals.site);
    return typeof value === 'string' ? withoutLeadingBackslash(value) : undefined;
  };
  const method = (className: string | undefined, name: string | Expression | undefined) => {
    const phpClass =
      className === undefined ? undefined : locals.site.codebase.findClass(className);
    const found = phpClass && typeof name === 'string' && findMethod(phpClass, name);
    return found ? methodHandler(phpClass, found) : undefined;
  };
  const classOf = (expression: Expression) => text(expression) ?? locals.classOf(expression);

  if (target.kind === 'array') {
    const [object, name] = target.items.map(({ value }) => value);
    return object && method(classOf(object), text(name));
  }
  if ((target.kind === 'methodCall' || target.kind === 'staticCall') && target.reference) {
    return method(locals.classOf('class' in target ? target.class : target.receiver), target.name);
  }
  return method(classOf(target), '__invoke');
}
