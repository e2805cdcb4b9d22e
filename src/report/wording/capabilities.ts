import { isDeepStrictEqual } from 'node:util';
import type { Change, SymbolRecord } from '../../diff/change.js';
import { codeList, difference, joinWords, placeOf, quote, type Style } from './style.js';

type Offered = NonNullable<SymbolRecord['capabilities']>[number];

/** Sentences on the MCP tools, resources and prompts. A client knows them by kind and name. */
export function describeCapabilities(changes: readonly Change[], style: Style): string[] {
  const before = offeredBy(changes, 'before');
  const after = offeredBy(changes, 'after');

  return [...new Map([...before, ...after])].flatMap(([key, { capability, change }]) => {
    const kind = capability.kind.replace('-', ' ');
    const name = `${kind} ${style.reference(capability.name, placeOf(change))}`;
    const earlier = before.get(key)?.capability;
    if (!after.has(key)) return [`Removed ${name}`];
    if (!earlier) {
      return [
        `Added ${name}${capability.description && `: ${style.prose(capability.description)}`}`,
      ];
    }
    const clauses = clausesFor(earlier, capability, style);
    return clauses.length > 0 ? [`The ${name} ${joinWords(clauses)}`] : [];
  });
}

function offeredBy(changes: readonly Change[], side: 'before' | 'after') {
  const offered = new Map<string, { capability: Offered; change: Change }>();
  for (const change of changes) {
    for (const capability of change[side]?.capabilities ?? []) {
      offered.set(`${capability.kind} ${capability.name}`, { capability, change });
    }
  }
  return offered;
}

function clausesFor(before: Offered, after: Offered, style: Style): string[] {
  const clauses = inputClauses(before, after, style);
  if (before.uri !== after.uri) {
    clauses.push(after.uri === null ? 'has lost its URI' : `is now at ${style.code(after.uri)}`);
  }
  if (!isDeepStrictEqual(before.completions, after.completions))
    clauses.push('has different completions');
  if (before.description !== after.description) {
    const { description } = after;
    clauses.push(
      description ? `is now described as ${quote(description, style)}` : 'has lost its description',
    );
  }
  return clauses;
}

function inputClauses(before: Offered, after: Offered, style: Style): string[] {
  if (isDeepStrictEqual(before.inputSchema, after.inputSchema)) return [];
  const old = inputsOf(before);
  const now = inputsOf(after);
  const kept = now.names.filter((name) => old.names.includes(name));
  const groups: [string, string[]][] = [
    ['now requires', difference(now.required, old.required)],
    ['now accepts', difference(now.names, [...old.names, ...now.required])],
    ['no longer accepts', difference(old.names, now.names)],
    [
      'no longer requires',
      difference(old.required, now.required).filter((it) => kept.includes(it)),
    ],
    [
      'has a different schema for',
      kept.filter((name) => !isDeepStrictEqual(old.schemas[name], now.schemas[name])),
    ],
  ];
  const clauses = groups
    .filter(([, names]) => names.length > 0)
    .map(([verb, names]) => `${verb} ${codeList(names, style)}`);
  return clauses.length > 0 ? clauses : ['has a different input schema'];
}

function inputsOf({ inputSchema }: Offered) {
  const { properties, required } = inputSchema ?? {};
  const schemas: Record<string, unknown> = typeof properties === 'object' ? { ...properties } : {};
  return {
    schemas,
    names: Object.keys(schemas),
    required: Array.isArray(required) ? required.map(String) : [],
  };
}
