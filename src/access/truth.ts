// What a value means as a condition.

import { toBoolean } from '../model/value.js';
import type { Origin } from './analysis.js';
import type { Frame } from './frame.js';
import { FALSE, type Formula, TRUE } from './logic.js';
import { ability, type Atom, CREDENTIAL, SIGNED_IN, type Subject } from './requirement.js';
import { derived, reads, recordOf, type Term } from './terms.js';
import { namesPermission, namesPrivilege } from './words.js';

export const USER_CHECK = 'user check';

/** Applies a test to each value that a term may have. */
export function inEachOption(value: Term, frame: Frame, test: (option: Term) => Formula): Formula {
  const { logic } = frame;
  if (!value.options) return test(value);
  return logic.any(value.options.map(({ when, term }) => logic.and(when, test(term))));
}

export function truthOf(given: Term, line: number, frame: Frame): Formula {
  return inEachOption(given, frame, (value) => {
    if (value.truth !== undefined) return value.truth;
    const known = value.constant === undefined ? undefined : toBoolean(value.constant);
    if (known !== undefined) return known ? TRUE : FALSE;
    if (isUserOrId(value)) return frame.ask(SIGNED_IN, line, USER_CHECK);
    if (value.role || value.refusal || value.items) return TRUE;
    if (value.isProof) return credential(line, frame);
    if (isLinkToCaller(value)) {
      const name = value.query?.scope?.by ?? '';
      return frame.ask({ kind: 'ownership', name, subject: about(value) }, line, 'owner check');
    }
    const [member, ...deeper] = value.owner === 'user' ? (value.path ?? []) : [];
    const isPrivilege = member !== undefined && deeper.length === 0 && namesPrivilege(member);
    if (isPrivilege && !value.class) return frame.ask(ability(member), line, USER_CHECK);
    return condition(value, line, frame);
  });
}

/** A query for whether a given record is tied to the caller. */
function isLinkToCaller({ query, roots, owner, path }: Term): boolean {
  return (
    query?.scope?.to === 'caller' &&
    !(owner && path?.length) &&
    (query.chosenBy !== undefined || roots.length > 0)
  );
}

export function isNull(given: Term, line: number, frame: Frame): Formula {
  return inEachOption(given, frame, (value) => {
    if (value.constant !== undefined) return value.constant === null ? TRUE : FALSE;
    if (value.truth !== undefined) return FALSE;
    const isMissing = frame.logic.not(truthOf(value, line, frame));
    const isObject = value.role ?? value.class ?? value.query ?? value.isProof;
    if (isObject || isUserOrId(value)) return isMissing;
    // What is false need not be null.
    return frame.logic.and(
      isMissing,
      condition(derived(`${value.text} === null`, [value]), line, frame),
    );
  });
}

export function credential(line: number, frame: Frame): Formula {
  return frame.ask(CREDENTIAL, line, 'credential check');
}

/** A condition of which nothing is known but what it reads. */
export function condition(
  value: Term,
  line: number,
  frame: Frame,
  more?: Partial<Origin>,
): Formula {
  const isAboutCaller = reads(value, 'caller');
  const isTelling = isAboutCaller && namesPermission(value.text);
  const atom: Atom = {
    kind: 'condition',
    name: value.text,
    isAboutCaller,
    subject: about(value),
  };
  const origin = frame.originAt(line, 'condition', { reads: value.reads, isTelling, ...more });
  return frame.analysis.ask(atom, origin);
}

export function about(value: Term): Subject {
  return recordOf(value) ?? { id: value.text, parameters: value.roots };
}

export function isUserOrId({ role, owner, path = [] }: Term): boolean {
  if (role === 'user') return true;
  return (
    owner === 'user' &&
    path.length === 1 &&
    /^(get)?_?(id|key|authidentifier)$/i.test(path[0] ?? '')
  );
}
