// Tells from a method's text whether it could hold a guard, so that most bodies are never parsed.

import { getOrCreate, memoize } from '../../collections.js';
import type { PhpClass } from '../../model/codebase.js';
import type { PhpContent } from '../../model/content.js';
import { parentOf } from '../../model/hierarchy.js';
import { findMethod, type PhpMethod } from '../../model/members.js';
import type { MethodFacts } from '../../php/facts.js';

const OWN_CALL = /(?:\$this\s*\??->|\b(?:self|static|(parent))\s*::)\s*(\w+)\s*\(/gi;
const STOPS = /\b(?:throw|exit|die)\b/i;

const linesOf = memoize(({ text }: PhpContent) => text.split('\n'));

interface Outline {
  /** From the method's name on: its attributes are no part of its body. */
  text: string;
  calls: { name: string; isOnParent: boolean }[];
  matches: Map<RegExp, boolean>;
}

/** Revisions that share a file share its facts, and so these. */
const outlines = new WeakMap<MethodFacts, Outline>();

function outlineOf({ facts, declaredIn: { codebase, file } }: PhpMethod): Outline {
  let outline = outlines.get(facts);
  if (!outline) {
    const text = linesOf(codebase.content(file))
      .slice(facts.line - 1, facts.endLine)
      .join('\n');
    const calls = [...text.matchAll(OWN_CALL)].map(([, parent, name = '']) => ({
      name,
      isOnParent: parent !== undefined,
    }));
    outline = { text, calls, matches: new Map() };
    outlines.set(facts, outline);
  }
  return outline;
}

/** The method, or a helper that it may call at any depth, has text that matches. */
export function mentionsAny(
  start: PhpMethod,
  routed: PhpClass,
  patterns: readonly RegExp[],
): boolean {
  const methods = new Set([start]);
  for (const method of methods) {
    if (routed.codebase.vendor.contains(method.declaredIn.file)) continue;
    const { text, calls, matches } = outlineOf(method);
    if (patterns.some((it) => getOrCreate(matches, it, () => text.search(it) >= 0))) return true;
    for (const { name, isOnParent } of calls) {
      for (const phpClass of isOnParent ? [parentOf(method.owner)] : [routed, method.owner]) {
        const helper = phpClass && findMethod(phpClass, name);
        if (helper) methods.add(helper);
      }
    }
  }
  return false;
}

/** It may end every request that calls it. */
export function mayNeverReturn(method: PhpMethod, routed: PhpClass): boolean {
  return !/\breturn\b/i.test(outlineOf(method).text) && mentionsAny(method, routed, [STOPS]);
}
