// Each function is summarized once for each revision.

import { getOrCreate } from '../collections.js';
import { runsAlike } from '../model/calls.js';
import { type Site, siteWith } from '../model/site.js';
import type { AccessContext } from './analysis.js';
import type { Callee } from './callees.js';
import { IDLE, summarize, type Summary, UNREADABLE } from './summary.js';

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
