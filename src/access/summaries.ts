// Each function is summarized once, and again only if something that it rests on has changed.

import { getOrCreate } from '../collections.js';
import { runsAlike } from '../model/calls.js';
import { dependencyOn, digestOf } from '../model/dependencies.js';
import type { Work } from '../model/reuse.js';
import { type Site, siteWith } from '../model/site.js';
import { type Dependency, note, noteUntraceable, untraced } from '../tracing.js';
import type { AccessContext } from './analysis.js';
import { calleeNamed, nameOfCallee } from './callee-names.js';
import type { Callee } from './callees.js';
import { IDLE, summarize, type Summary, UNREADABLE } from './summary.js';
import { type Query, term } from './terms.js';

/** Of functions that are summarized inside one another. It keeps the call stack within bounds. */
const MAX_NESTING = 30;
/** This many closures around a call take as much of the stack as another function does. */
const CLOSURES_PER_LEVEL = 3;
/** Starts the question of what a function's summary is, once for each level that the call takes. */
const LEVEL = '>';

interface Digested {
  summary: Summary;
  digest: string;
}

interface Slot {
  /** Its name, where it has one. */
  callee: string | Callee;
  known?: Digested;
  /** The last answer that a caller got. */
  dependency?: Dependency;
  /** While it is being worked out: the slots that were filled in since, and may rest on it. */
  dependents?: Slot[];
  isRecursive?: boolean;
}

const IN_PROGRESS: Digested = { summary: IDLE, digest: 'in progress' };
const TOO_DEEP: Digested = { summary: UNREADABLE, digest: 'too deep' };

export class Summaries {
  private readonly byName = new Map<string, Slot>();
  /** A function is placed anew at each look-up, but keeps its list of parameters. */
  private readonly byParameters = new Map<object, Map<unknown, { slot: Slot; self: unknown }>>();
  private readonly running: Slot[] = [];
  private nesting = 0;

  /** Its callers rest on the summary alone, and not on how that was found. */
  of(callee: Callee, context: AccessContext, runningClosures = 0): Summary {
    const slot = this.slotOf(callee, context);
    const levels = 1 + Math.floor(runningClosures / CLOSURES_PER_LEVEL);
    const { summary, digest } = this.fill(slot, levels, context);
    if (typeof slot.callee === 'string') note(dependencyFor(slot, levels, digest, context));
    else noteUntraceable();
    return summary;
  }

  /**
   * Runs a piece of the analysis, or takes its earlier result. The summaries that it asked for are
   * asked for again, in the same order, so that recursion is broken at the same calls.
   */
  reuse<Result>(work: Work<Result>, context: AccessContext): Result {
    const { codebase, results } = context;
    const ask = (question: string) => {
      if (!question.startsWith(LEVEL)) return dependencyOn(codebase, question);
      const levels = question.indexOf(' ');
      const slot = this.slotFor(question.slice(levels + 1));
      return dependencyFor(slot, levels, this.fill(slot, levels, context).digest, context);
    };
    return results.reuse(codebase, { ...work, ask });
  }

  /** The class that it is called on decides which overrides run. */
  private slotOf(callee: Callee, context: AccessContext): Slot {
    const { facts, site } = callee;
    const byReceiver = getOrCreate(
      this.byParameters,
      facts.parameters,
      () => new Map<unknown, { slot: Slot; self: unknown }>(),
    );
    const known = byReceiver.get(site.static);
    if (known && known.self === site.self) return known.slot;
    const slot = untraced(() => {
      const shared = { ...callee, site: siteWith(site, { static: receiverOf(site, context) }) };
      const name = nameOfCallee(shared);
      return name === undefined ? (known?.slot ?? { callee: shared }) : this.slotFor(name);
    });
    byReceiver.set(site.static, { slot, self: site.self });
    return slot;
  }

  private slotFor(name: string): Slot {
    return getOrCreate(this.byName, name, () => ({ callee: name }));
  }

  private fill(slot: Slot, levels: number, context: AccessContext): Digested {
    if (slot.dependents) slot.isRecursive = true;
    if (slot.known) return slot.known;
    if (this.nesting + levels > MAX_NESTING) return TOO_DEEP;

    Object.assign(slot, { known: IN_PROGRESS, dependents: [], isRecursive: false });
    this.running.push(slot);
    this.nesting += levels;
    try {
      slot.known = untraced(() => this.summarize(slot, context));
    } finally {
      this.running.pop();
      this.nesting -= levels;
    }
    this.settle(slot);
    return slot.known;
  }

  private summarize({ callee }: Slot, context: AccessContext): Digested {
    if (typeof callee !== 'string') return digested(summarize(callee, context));
    const compute = () => digested(summarize(calleeNamed(callee, context.codebase), context));
    return this.reuse({ key: `summary ${callee}`, compute }, context);
  }

  /** A recursive call was taken for idle. If it is not, what rested on that is worked out again. */
  private settle(slot: Slot): void {
    const { dependents = [], known, isRecursive } = slot;
    slot.dependents = undefined;
    if (isRecursive && known?.summary.bearsOnAccess) {
      for (const dependent of dependents) {
        if (!dependent.known?.summary.bearsOnAccess) dependent.known = undefined;
      }
    }
    for (const outer of this.running) outer.dependents?.push(slot);
  }
}

function dependencyFor(slot: Slot, levels: number, answer: string, context: AccessContext) {
  const { dependency: last } = slot;
  if (last?.answer === answer && last.question.indexOf(' ') === levels) return last;
  const question = `${LEVEL.repeat(levels)} ${slot.callee as string}`;
  return (slot.dependency = { question, answer, source: context.codebase, notedIn: 0 });
}

function digested(whole: Summary): Digested {
  const { result, lookups } = whole;
  const summary = {
    ...whole,
    result: { ...result, query: result.query && plainQuery(result.query) },
    lookups: lookups.map((lookup) => ({ ...lookup, query: plainQuery(lookup.query) })),
  };
  return { summary, digest: digestOf(JSON.stringify(summary)) };
}

/** Leaves out what belongs to one analysis, such as its formulas and closures. */
export function plainQuery(query: Query): Query {
  if (!query.chosenBy) return query;
  const { text, reads, roots, constant } = query.chosenBy;
  const isConstant = constant !== undefined;
  return {
    ...query,
    chosenBy: term(text, { reads, roots, constant: isConstant ? null : undefined }),
  };
}

/** Heirs that override nothing share their parent's summaries. A record's class names its table. */
function receiverOf({ self, static: heir }: Site, { vocabulary }: AccessContext) {
  return self && heir && self !== heir && !vocabulary.isRecord(heir) && runsAlike(self, heir)
    ? self
    : heir;
}
