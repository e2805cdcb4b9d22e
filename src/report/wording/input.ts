// The clauses on the fields that a handler takes.

import { groupBy } from '../../collections.js';
import { isRequired, splitRules } from '../../frameworks/inferred/input/rules.js';
import { type InputField, UNKNOWN } from '../../frameworks/inferred/records.js';
import { codeList, difference, joinWords, type Style } from './style.js';

const MAX_NAMED_FIELDS = 8;
const UNREAD = 'rules that the source does not tell';

/** For a new handler. */
export function inputSummary(all: InputField[], style: Style): string {
  const fields = all.filter(isKnown);
  const required = fields.filter(isRequired);
  const others = fields.filter((field) => !isRequired(field));
  const parts = [
    required.length > 0 && `requires ${fieldList(required, style)}`,
    others.length > 0 && `${required.length > 0 ? 'also ' : ''}takes ${fieldList(others, style)}`,
    fields.length < all.length && `has ${UNREAD}`,
  ];
  return parts.filter(Boolean).join('; ');
}

export function inputClauses(before: InputField[], after: InputField[], style: Style): string[] {
  const rulesIn = (fields: InputField[]) =>
    new Map(fields.map(({ field, rules }) => [field, rules]));
  const [old, now] = [rulesIn(before), rulesIn(after)];
  const added = after.filter((one) => isKnown(one) && !old.has(one.field));
  const dropped = before.filter((one) => isKnown(one) && !now.has(one.field));
  // What vanishes among rules that cannot be read may still be there, and the other way round.
  const isHidden = now.has(UNKNOWN) && !old.has(UNKNOWN);
  const isRevealed = old.has(UNKNOWN) && !now.has(UNKNOWN);

  const news = (fields: InputField[], kind: string) =>
    fields.length === 1
      ? `takes a new ${kind}field ${fieldList(fields, style)}`
      : fields.length > 1 && `takes the new ${kind}fields ${fieldList(fields, style)}`;
  const gains = isRevealed
    ? [added.length > 0 && `validates ${fieldList(added, style)} in place of ${UNREAD}`]
    : [
        news(added.filter(isRequired), 'required '),
        news(
          added.filter((one) => !isRequired(one)),
          '',
        ),
      ];
  const loss = isHidden
    ? `now has ${UNREAD}`
    : dropped.length > 0 && `no longer validates ${fieldList(dropped, style)}`;

  const edited = after.filter((one) => old.has(one.field) && old.get(one.field) !== one.rules);
  const editOf = ({ field, rules }: InputField) => ruleEdit(old.get(field) ?? '', rules, style);
  const edits = [...groupBy(edited.filter(isKnown), editOf)].map(
    ([edit, fields]) => `${edit} ${fieldList(fields, style)}`,
  );
  const clauses = [...gains, ...edits, loss].filter((clause) => clause !== false);
  const isUntold = clauses.length === 0 && old.get(UNKNOWN) !== now.get(UNKNOWN);
  return isUntold ? [`has a change in ${UNREAD}`] : clauses;
}

/** What stands before the names of the fields. */
function ruleEdit(before: string, after: string, style: Style): string {
  const [old, now] = [splitRules(before), splitRules(after)];
  const [gained, lost] = [difference(now, old), difference(old, now)];
  if (lost.length === 0) {
    return gained.join() === 'required'
      ? 'now requires'
      : `now checks ${codeList(gained, style)} on`;
  }
  if (gained.length === 0) {
    return lost.join() === 'required'
      ? 'no longer requires'
      : `no longer checks ${codeList(lost, style)} on`;
  }
  return `now checks ${codeList(gained, style)} instead of ${codeList(lost, style)} on`;
}

function isKnown({ field }: InputField): boolean {
  return field !== UNKNOWN;
}

function fieldList(fields: InputField[], style: Style): string {
  const names = fields.map(({ field }) => style.code(field));
  if (names.length <= MAX_NAMED_FIELDS + 1) return joinWords(names);
  return joinWords([
    ...names.slice(0, MAX_NAMED_FIELDS),
    `${names.length - MAX_NAMED_FIELDS} more`,
  ]);
}
