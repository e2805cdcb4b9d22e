// What a function does whatever its arguments, worked out once for each revision.

import type { Entry } from './index.js';
import { getOrCreate, unique } from '../collections.js';
import { runsAlike } from '../model/calls.js';
import { type Site, siteWith } from '../model/site.js';
import { type AccessContext, Analysis, type Lookup } from './analysis.js';
import type { Callee } from './callees.js';
import { Frame } from './frame.js';
import { FALSE, TooComplex, TRUE } from './logic.js';
import { declaredTerm, isRequestClass, requestTerm } from './parameters.js';
import { optionsOf, type Query, READS, type Term, term } from './terms.js';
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

const IDLE: Summary = {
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

const UNREADABLE: Summary = {
  ...IDLE,
  mayThrow: true,
  works: true,
  result: { reads: READS.unseen },
};

/** Of functions that are summarized inside one another. It keeps the call stack within bounds. */
const MAX_NESTING = 30;

interface Slot {
  summary: Summary;
  /** While it is being worked out: the slots that were filled in since, and may rest on it. */
  dependents?: Slot[];
  isRecursive?: boolean;
  isStale?: boolean;
}

export class Summaries {
  /** By the class that it is called on, since that decides which overrides run. */
  private readonly slots = new Map<object | undefined, Map<object, Slot>>();
  private readonly running: Slot[] = [];

  of(callee: Callee, context: AccessContext): Summary {
    const { facts, site } = callee;
    const receiver = receiverOf(site, context);
    const slots = getOrCreate(this.slots, receiver, () => new Map<object, Slot>());
    // A function is placed anew at each look-up, but keeps its list of parameters.
    const known = slots.get(facts.parameters);
    if (known?.dependents) known.isRecursive = true;
    if (known && !known.isStale) return known.summary;
    if (this.running.length >= MAX_NESTING) return UNREADABLE;

    const slot: Slot = { summary: IDLE, dependents: [] };
    slots.set(facts.parameters, slot);
    this.running.push(slot);
    try {
      slot.summary = summarize({ ...callee, site: siteWith(site, { static: receiver }) }, context);
    } finally {
      this.running.pop();
    }
    this.settle(slot);
    return slot.summary;
  }

  /** A recursive call was taken for idle. If it is not, what rested on that is worked out again. */
  private settle(slot: Slot): void {
    const { dependents = [], summary, isRecursive } = slot;
    slot.dependents = undefined;
    if (isRecursive && summary.bearsOnAccess) {
      for (const dependent of dependents) dependent.isStale ||= !dependent.summary.bearsOnAccess;
    }
    for (const outer of this.running) outer.dependents?.push(slot);
  }
}

/** Heirs that override nothing share their parent's summaries. A record's class names its table. */
function receiverOf({ self, static: heir }: Site, { vocabulary }: AccessContext) {
  return self && heir && self !== heir && !vocabulary.isRecord(heir) && runsAlike(self, heir)
    ? self
    : heir;
}

/** The frame of a function whose arguments are not known. */
export function frameOf({ facts, site }: Entry, analysis: Analysis): Frame {
  const variables = new Map(
    facts.parameters.map((parameter) => [parameter.name, declaredTerm(parameter, site, analysis)]),
  );
  return new Frame(analysis, site, selfOf(site, analysis.context), { reach: TRUE, variables }, []);
}

function selfOf(site: Site, context: AccessContext): Term | undefined {
  const own = site.static ?? site.self;
  if (!own) return undefined;
  if (isRequestClass(own.name, context)) return requestTerm(own.name);
  const owner = { id: '$this', class: own.name, parameters: [] };
  const isRecord = context.vocabulary.isRecord(own);
  return term('$this', { class: own.name, role: 'object', owner: isRecord ? owner : undefined });
}

function summarize(callee: Callee, context: AccessContext): Summary {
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
  const { analysis, throws, exits, logic } = frame;
  const { conditions, effects } = analysis;
  const result = frame.result();
  const options = optionsOf(result);
  const isYesOrNo = ({ constant, truth, decision }: Term) =>
    constant === null || typeof constant === 'boolean' || (truth ?? decision) !== undefined;
  const asksCaller = (formula = FALSE) => conditions.aboutCaller(formula).length > 0;
  const tellsCaller = options.some(({ when, term: value }) => {
    if (value.owner === 'user' || value.isProof || value.role === 'request') return true;
    return isYesOrNo(value) && (asksCaller(when) || asksCaller(value.truth ?? value.decision));
  });
  const isEcho = exits.length === 1 && facts.returnType?.kind !== 'class' && isEchoOf(result);
  const positionOf = ({ query }: Lookup) =>
    facts.parameters.findIndex(({ name }) => query.chosenBy?.roots.includes(name));
  return {
    bearsOnAccess:
      exits.length === 0 ||
      analysis.causesOfDenials.some(
        (index) => ((conditions.originAt(index).reads ?? 0) & (READS.request | READS.unseen)) !== 0,
      ) ||
      asksCaller(analysis.denied) ||
      analysis.declaredPublic !== undefined ||
      asksCaller(logic.any(throws.map(({ state }) => state.reach))) ||
      (tellsCaller && options.some(({ term: value }) => value.constant !== null)) ||
      options.some(({ term: value }) => value.refusal !== undefined && value.role === 'object') ||
      (analysis.asksRoute && isBool(facts)) ||
      isEcho,
    asksCaller:
      asksCaller(analysis.denied) ||
      (tellsCaller && (isBool(facts) || namesPermission(facts.name))),
    decides:
      throws.length > 0 ||
      options.some(({ term: value }) => value.constant !== null && isYesOrNo(value)) ||
      (options.length > 1 && options.some(({ term: value }) => isYesOrNo(value))) ||
      isBool(facts),
    denies: analysis.denied !== FALSE,
    narrows: analysis.narrowsByParameter,
    mayThrow: throws.length > 0 || analysis.callsUnseen,
    works: effects.length > 0,
    write: effects.find(({ write }) => write)?.write,
    scopes: unique(analysis.scopes),
    lookups: analysis.lookups
      .map((lookup) => ({ position: positionOf(lookup), query: lookup.query }))
      .filter(
        ({ position, query }) => position >= 0 || (query.chosenBy?.reads ?? 0) & READS.request,
      ),
    result: { reads: result.reads & ~READS.secret, class: result.class, query: result.query },
  };
}

/** A function that only spells a name, such as an ability's, is followed to learn that name. */
function isEchoOf({ constant, text, reads }: Term): boolean {
  if (constant !== undefined) return constant !== null;
  return reads === 0 && /^(\$\w+|'[^']*')( \. (\$\w+|'[^']*'))+$/.test(text);
}

function isBool({ returnType, name }: Callee['facts']): boolean {
  if (returnType) return returnType.kind === 'builtin' && returnType.name === 'bool';
  return /^(is|has|can|may|owns|allows)/.test(name);
}
