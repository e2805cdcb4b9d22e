// What a function does whatever its arguments.

import { unique } from '../collections.js';
import { type AccessContext, Analysis } from './analysis.js';
import type { Callee } from './callees.js';
import type { Frame } from './frame.js';
import { FALSE, TooComplex } from './logic.js';
import { frameOf } from './parameters.js';
import { optionsOf, type Query, READS, reads, type Term } from './terms.js';
import { namesPermission } from './words.js';

export interface Summary {
  /** It may turn a request away, or its result tells who is asking. Calls of it are followed. */
  bearsOnAccess: boolean;
  /** Its refusals or its yes or no depend on who is asking. */
  asksCaller: boolean;
  /** It throws or gives a yes or no, so it may judge the user if it is handed them. */
  decides: boolean;
  /** It answers 401 or 403 to some arguments. */
  denies: boolean;
  /** It narrows a query by a parameter. */
  narrows: boolean;
  mayThrow: boolean;
  works: boolean;
  /** The name of a call by which it changes stored data. */
  write?: string;
  /** How it ties queries to the caller. */
  scopes: string[];
  /** The records that it loads by a parameter, with its position, or by the request itself, with -1. */
  lookups: { position: number; query: Query }[];
  result: Pick<Term, 'reads' | 'class' | 'query'>;
}

export const IDLE: Summary = {
  bearsOnAccess: false,
  asksCaller: false,
  decides: false,
  denies: false,
  narrows: false,
  mayThrow: false,
  works: false,
  scopes: [],
  lookups: [],
  result: { reads: 0, class: undefined, query: undefined },
};

export const UNREADABLE: Summary = {
  ...IDLE,
  mayThrow: true,
  works: true,
  result: { reads: READS.unseen },
};

export function summarize(callee: Callee, context: AccessContext): Summary {
  const body = callee.body();
  if (!body) return UNREADABLE;
  const analysis = new Analysis(context);
  const frame = frameOf(callee, analysis);
  try {
    frame.run(body);
    return summaryOf(frame, callee);
  } catch (error) {
    if (error instanceof TooComplex) return UNREADABLE;
    throw error;
  }
}

function summaryOf(frame: Frame, { facts }: Callee): Summary {
  const { analysis, throws, exits } = frame;
  const { conditions, effects, denied } = analysis;
  const result = frame.result();
  const values = optionsOf(result).map((option) => option.term);
  const givesNull = (value: Term) => value.constant === null;
  const tells = tellsCaller(result, analysis);
  const isPredicate = isBool(facts);
  const spellsName = exits.length === 1 && facts.returnType?.kind !== 'class' && isName(result);
  return {
    bearsOnAccess:
      mayRefuse(frame) ||
      values.some(({ refusal, role }) => refusal !== undefined && role === 'object') ||
      (tells && !values.every(givesNull)) ||
      (analysis.routeQuestions.length > 0 && isPredicate) ||
      analysis.declaredPublic !== undefined ||
      spellsName,
    asksCaller:
      conditions.aboutCaller(denied).length > 0 ||
      (tells && (isPredicate || namesPermission(facts.name))),
    decides:
      throws.length > 0 || isPredicate || (values.some(isYesOrNo) && !values.every(givesNull)),
    denies: denied !== FALSE,
    narrows: analysis.narrowsByParameter,
    mayThrow: throws.length > 0 || analysis.callsUnseen,
    works: effects.length > 0,
    write: effects.find(({ write }) => write)?.write,
    scopes: unique(analysis.scopes),
    lookups: analysis.lookups.flatMap(({ query }) => {
      const { chosenBy } = query;
      const position = facts.parameters.findIndex(({ name }) => chosenBy?.roots.includes(name));
      return position >= 0 || (chosenBy && reads(chosenBy, 'request')) ? { position, query } : [];
    }),
    result: { reads: result.reads & ~READS.secret, class: result.class, query: result.query },
  };
}

/** It never returns, or it throws for reasons that may lie with the caller. */
function mayRefuse({ analysis, throws, exits, logic }: Frame): boolean {
  const { conditions, causesOfDenials, denied } = analysis;
  const thrown = logic.any(throws.map(({ state }) => state.reach));
  const isFromOutside = (index: number) =>
    ((conditions.originAt(index).reads ?? 0) & (READS.request | READS.unseen)) !== 0;
  return (
    exits.length === 0 ||
    causesOfDenials.some(isFromOutside) ||
    [denied, thrown].some((reach) => conditions.aboutCaller(reach).length > 0)
  );
}

function tellsCaller(result: Term, { conditions }: Analysis): boolean {
  const asksCaller = (formula = FALSE) => conditions.aboutCaller(formula).length > 0;
  return optionsOf(result).some(({ when, term: value }) => {
    if (value.owner === 'user' || value.isProof || value.role === 'request') return true;
    return isYesOrNo(value) && (asksCaller(when) || asksCaller(value.truth ?? value.decision));
  });
}

function isYesOrNo({ constant, truth, decision }: Term): boolean {
  return constant === null || typeof constant === 'boolean' || (truth ?? decision) !== undefined;
}

/** A constant, or one that is put together from parameters, as an ability's name often is. */
function isName(result: Term): boolean {
  if (result.constant !== undefined) return result.constant !== null;
  return result.reads === 0 && /^(\$\w+|'[^']*')( \. (\$\w+|'[^']*'))+$/.test(result.text);
}

function isBool({ returnType, name }: Callee['facts']): boolean {
  if (returnType) return returnType.kind === 'builtin' && returnType.name === 'bool';
  return /^(is|has|can|may|owns|allows)/.test(name);
}
