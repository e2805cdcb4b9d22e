// Reads as much of Symfony's expression language as tells who is let in.

import type { Codebase } from '../../../model/codebase.js';
import { isKind, itemsOf, type Value } from '../../../model/value.js';
import { shortName } from '../../../php/names.js';
import { abilityText } from '../../../access/ability.js';
import { allOf, anyOf, type Demand, demandFor, unknownDemand } from './checks.js';

const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\w+|[=!]==?|&&|\|\||\?\.|\S/g;

const ASKS =
  /^(?:is_granted|has_role) \( '([^']*)' (?:, .* )?\)$|^'([^']*)' in (?:role_names|roles)$/;
const SIGNED_IN = /^(?:is_authenticated \( \)|is_remember_me \( \)|user(?: !==? null)?)$/;
const OWNS =
  /^(?:user\b[^=]* ===? (?!null|true|false)[a-z].*|(?!null|true|false)[a-z].* ===? user\b.*)$/;

function tokensOf(expression: string): string[] {
  const tokens = expression.match(TOKEN) ?? [];
  return tokens.map((token) => (token.startsWith('"') ? `'${token.slice(1, -1)}'` : token));
}

/** The text of a `new Expression('…')`. */
export function expressionText(value: Value | undefined): string | undefined {
  if (!isKind(value, 'instance') || shortName(value.class) !== 'Expression') return undefined;
  const text = value.arguments[0]?.value;
  return typeof text === 'string' ? text : undefined;
}

/** The names and strings in an expression, among which are the arguments that it is about. */
export function wordsIn(expression: string): string[] {
  const tokens = tokensOf(expression);
  return tokens
    .filter(
      (token, index) =>
        tokens[index - 1] !== '.' && (token !== 'user' || tokens[index - 1] === ','),
    )
    .map((token) => token.replace(/^'|'$/g, ''));
}

/** What is asked for by the first argument of `isGranted()` and its like. All must pass. */
export function demandsOfValue(value: Value, codebase: Codebase): Demand[] {
  const expression = expressionText(value);
  if (expression !== undefined) return demandsOfExpression(expression, codebase);
  if (isKind(value, 'closure')) {
    return [{ access: 'unknown', ability: null, cause: 'a closure decides' }];
  }
  if (!isKind(value, 'array')) return [demandFor(abilityText(value), codebase)];
  return [anyOf(itemsOf(value).map((item) => demandFor(abilityText(item), codebase)))];
}

export function demandsOfExpression(expression: string, codebase: Codebase): Demand[] {
  return demandsOf(tokensOf(expression), codebase);
}

function demandsOf(tokens: string[], codebase: Codebase): Demand[] {
  const choices = split(tokens, ['or', '||']);
  if (split(tokens, ['?']).length === 1) {
    if (choices.length > 1) return [anyOf(choices.map((it) => allOf(demandsOf(it, codebase))))];
    const parts = split(tokens, ['and', '&&']);
    if (parts.length > 1) return parts.flatMap((part) => demandsOf(part, codebase));
    if (isParenthesized(tokens)) return demandsOf(tokens.slice(1, -1), codebase);
  }
  return [demandOfTerm(tokens, codebase)];
}

function demandOfTerm(tokens: string[], codebase: Codebase): Demand {
  const spaced = tokens.join(' ');
  const code = spaced.replace(/ (?=[.,()[\]]|\?\.)|(?<=[.([]) /g, '');
  const [, granted, role] = ASKS.exec(spaced) ?? [];
  const attribute = granted ?? role;
  if (attribute !== undefined && split(tokens, ['==', '===', '!=', '!==', '?']).length === 1) {
    return demandFor(attribute, codebase);
  }
  if (spaced === 'true') return { access: 'public', ability: null };
  if (code === 'is_fully_authenticated()') return demandFor('IS_AUTHENTICATED_FULLY', codebase);
  if (SIGNED_IN.test(spaced)) return { access: 'authenticated', ability: code };
  if (OWNS.test(spaced) && !/^not | \? /.test(spaced)) {
    const userFirst = code.replace(/^(?!user\b)(.*) (===?) (user\b.*)$/, '$3 $2 $1');
    return { access: 'authorized', ability: userFirst };
  }
  return unknownDemand(code, 'is an expression that only a request can decide');
}

function depthChange(token: string): number {
  return Number('([{'.includes(token)) - Number(')]}'.includes(token));
}

/** Splits at the operators outside all brackets. */
function split(tokens: string[], operators: string[]): string[][] {
  const parts: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += depthChange(token);
    if (depth === 0 && operators.includes(token)) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts;
}

function isParenthesized(tokens: string[]): boolean {
  let depth = 0;
  const closing = tokens.findIndex((token) => (depth += depthChange(token)) === 0);
  return tokens[0] === '(' && closing === tokens.length - 1;
}
