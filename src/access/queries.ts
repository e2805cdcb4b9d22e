// Queries, as Eloquent, Doctrine and repositories build them: what ties them to the caller, and
// which records they load by a value from the request.

import { projectClass } from '../model/project-code.js';
import { shortName } from '../php/names.js';
import type { AccessContext } from './analysis.js';
import { callClosure } from './closures.js';
import { membersOf, ownershipName } from './comparisons.js';
import { credential } from './truth.js';
import type { Frame } from './frame.js';
import { isPersonal, limitName, scopeAmong } from './limits.js';
import {
  amend,
  derived,
  type Query,
  READS,
  reads,
  recordOf,
  type Term,
  term,
  textOf,
} from './terms.js';
import type { Call } from './vocabulary.js';
import { memberWord, namesIdentity, namesParty, namesSecret, namesVisibility } from './words.js';

const NARROWS =
  /^((and|or)?([wW]here|[hH]aving)|setParameters?$|addFilter|condition$|find([A-Z]|$)|first(Where)?(Or\w+)?$|(get|count|list|fetch|load|search)\w*(By|For)[A-Z]|for[A-Z]|sole$|eq$)/;
const LOADS_ONE =
  /^(find(orfail|ornew|or|one\w*)?|first(where)?(orfail|or)?|sole|(get|find|load)(one)?by(id|uuid|ulid|slug)\w*|get(oneornull|single)result|getreference|destroy)$/;
/** Methods that show their receiver to be a query, though they do not narrow it. */
const BUILDS =
  /^(get|(simple|cursor)?paginate|exists|with(trashed|count|wherehas|outglobalscopes?)?|onlytrashed|select|orderby(desc)?|latest|oldest|limit|take|(left)?join|distinct|when|getquery|delete|update)$/;
/** These give a new query, or a way to make one, and no relation. */
const STARTS_QUERY =
  /^(new|create)\w*(Query|Builder|Instance|Criteria)|^query$|^get\w*(Query|Builder|Model|Repository|Manager|Connection)$/;
/** The second argument of these holds the values of a new record. */
const CREATES_IF_MISSING = /^firstor(new|create)$/;
const COMPARED_COLUMN = /(\w+)[`")]?\s*(?:=|in\b)/gi;
const FAILS_IF_MISSING = /orfail$|^sole$|^getsingleresult$/;
const REPOSITORY = /^(\w+?)Repo(sitory)?(Interface)?$/i;
const LONGEST_ID = 80;

/** `undefined` for a call that has nothing to do with a query. */
export function queryResult(call: Call, frame: Frame): Term | undefined {
  const { analysis } = frame;
  const { name, receiver, text, line } = call;
  const given = call.arguments.map(({ value }) => value);
  const start = queryBefore(call, analysis.context);
  if (!start || (given[0]?.closure && /^(each|map|filter|reject|every|transform)$/.test(name)))
    return undefined;

  const earlier = analysis.scopes.length;
  const query = { ...start };
  if (start.scope && !receiver?.query?.scope) analysis.scopes.push(start.scope.by);
  // Most closures make a group in brackets, but that of `when()` goes on with the query itself.
  const inner = /^(when|unless|tap)$/.test(name) ? start : {};
  for (const value of given) {
    if (value.closure)
      callClosure(value, [term(receiver?.text ?? '$query', { query: inner })], frame);
  }
  const own = analysis.scopes.length;
  // After a record has been chosen, an `or` only adds others to it.
  const widens = /^or[A-Z]/.test(call.written) && query.chosenBy !== undefined;
  if (NARROWS.test(call.written) && !widens) {
    for (const constraint of constraintsOf(call, given)) narrow(query, constraint, frame);
  }
  query.scope = scopeAmong(analysis.scopes.slice(earlier), query.scope);
  query.namesParty ||= name.endsWith('where') && comparesParty(textOf(given[0]));
  if (frame.observer && analysis.scopes.length === own && undoesLimit(call, start, frame)) {
    frame.observer.scope({ line, text: call.written, query: receiver?.text ?? '', tie: 'none' });
  }

  const inputs = receiver ? [receiver, ...given] : given;
  const result = derived(text, inputs, { query, reads: READS.stored });
  result.roots = query.chosenBy?.roots ?? query.scope?.parent?.parameters ?? result.roots;
  if (query.scope?.to !== 'caller') result.reads &= ~READS.caller;
  result.isProof = query.chosenBy !== undefined && reads(query.chosenBy, 'secret');
  if (result.isProof && FAILS_IF_MISSING.test(name)) {
    frame.stopUnless(credential(line, frame), { refusal: 'invalid' });
  }
  return LOADS_ONE.test(name) ? lookUp(query, result, frame) : result;
}

export function comparesParty(sql = ''): boolean {
  return [...sql.matchAll(COMPARED_COLUMN)].some(([, column = '']) => namesParty(column));
}

/** The limit stays in the code, and this call takes its effect away. */
function undoesLimit(call: Call, query: Query, { analysis: { context } }: Frame): boolean {
  const [first, second] = call.arguments.map(({ value }) => value);
  const condition = textOf(first) ?? '';
  const isLimited = isPersonal(query) || query.namesParty === true;
  // An alternative that says whose a record is, or who may see it, is part of the limit.
  const isLimitItself =
    comparesParty(condition) ||
    [condition, call.written].some((words) => namesParty(words) || namesVisibility(words));
  if (call.name.startsWith('orwhere')) return isLimited && !isLimitItself && !first?.closure;
  // Doctrine's `where()` takes one condition, and drops the earlier ones.
  const isDoctrine = /QueryBuilder/i.test(`${call.class} ${call.receiver?.text}`);
  if (call.name === 'where')
    return isDoctrine && isLimited && condition !== '' && !second && !isLimitItself;
  return context.vocabulary.dropsOwnScope?.(call, query.model, context) === true;
}

export function isFinder({ name, class: className = '' }: Call): boolean {
  return (
    REPOSITORY.test(shortName(className)) &&
    /^(find|first)(one)?(where|by|byfield|orfail)?(orfail)?$/.test(name)
  );
}

function queryBefore(call: Call, context: AccessContext): Query | undefined {
  const { name, receiver } = call;
  const named = textOf(call.arguments[0]?.value);
  const isOfManager = /^(getrepository|find|getreference)$/.test(name) && named?.includes('\\');
  if (isOfManager) return { model: named };
  const isQuerying = NARROWS.test(call.written) || LOADS_ONE.test(name);
  const isGetter = /^get[A-Z]/.test(receiver?.path?.at(-1) ?? '');
  if (receiver && isRelation(receiver) && (isQuerying || (BUILDS.test(name) && !isGetter))) {
    return { model: receiver.query?.model, scope: relationScope(receiver) };
  }
  if (receiver?.query && !(receiver.owner && !receiver.path?.length)) return receiver.query;
  const model =
    call.kind === 'static' ? recordClass(call.class, context) : repositoryModel(call, context);
  if (model !== undefined) return { model };
  return isQuerying && call.kind !== 'function' && receiver?.role !== 'request' ? {} : undefined;
}

/** `$user->loans()`, before any step of a query. */
export function isRelation({ owner, path = [], query, text }: Term): boolean {
  const name = path.at(-1);
  if (owner === undefined || name === undefined || STARTS_QUERY.test(name)) return false;
  return !query?.scope && text.endsWith('()');
}

function relationScope(relation: Term): Query['scope'] {
  const parent = recordOf(relation);
  const members = membersOf(relation).join('.');
  if (!parent) return { to: 'caller', by: `the relation ${members}` };
  const holder = relation.path?.at(-2) ?? parent.class ?? parent.id;
  return { to: 'parent', by: limitName(namesParty(holder) ? 'party' : 'parent', members), parent };
}

function recordClass(name: string | undefined, { codebase, vocabulary }: AccessContext) {
  const phpClass = name === undefined ? undefined : projectClass(codebase, name);
  if (!phpClass) return name?.includes('\\Models\\') ? name : undefined;
  return vocabulary.isRecord(phpClass) ? phpClass.name : undefined;
}

/** `App\Repository\LoanRepository` holds `App\Entity\Loan`, by convention. */
function repositoryModel({ class: className }: Call, { codebase }: AccessContext) {
  const short = className === undefined ? undefined : REPOSITORY.exec(shortName(className))?.[1];
  if (!className || !short || /^(Entity|Object|ServiceEntity)$/.test(short)) return undefined;
  const root = className.replace(/\\Repo(s|sitory|sitories)\\.*$/, '');
  const candidates = ['Entity', 'Models', 'Model'].map((folder) => `${root}\\${folder}\\${short}`);
  return candidates.find((name) => projectClass(codebase, name)) ?? short;
}

interface Constraint {
  /** Empty for the record's id. */
  column: string;
  value: Term;
}

function constraintsOf({ name, written }: Call, given: Term[]): Constraint[] {
  const values = (CREATES_IF_MISSING.test(name) ? given.slice(0, 1) : given).filter(
    (value) => !value.closure && value.role !== 'request' && !textOf(value)?.includes('\\'),
  );
  const pairs = values.flatMap(({ items = [] }) =>
    items.flatMap(({ key, value }) => {
      const column = textOf(key ?? value.items?.[0]?.value);
      return column === undefined
        ? []
        : { column, value: key ? value : (value.items?.at(-1)?.value ?? value) };
    }),
  );
  if (pairs.length > 0) return pairs;
  const [first, last] = [values[0], values.at(-1)];
  const column = textOf(first);
  if (column !== undefined) return last && last !== first ? [{ column, value: last }] : [];
  // `findOneByIdAndOwner($id, $owner)` and `whereUserId($id)` name their columns.
  const columns =
    /(?:By|For|^(?:or)?[wW]here|^for)([A-Z]\w*)$/.exec(written)?.[1]?.split(/And(?=[A-Z])/) ?? [];
  return (name.startsWith('find') && columns.length === 0 ? values.slice(0, 1) : values).map(
    (value, index) => ({ column: columns[index] ?? '', value }),
  );
}

function narrow(query: Query, { column, value }: Constraint, { analysis }: Frame): void {
  const field = column.replace(/^.*\./, '');
  const parent = recordOf(value);
  const isGiven = reads(value, 'request') && !reads(value, 'stored');
  const isParameter = value.roots.length > 0 && value.reads === 0;
  // In `/tokens/{token}`, the parameter is the id of a token and no secret.
  const isById = field === '' || field === 'id';
  analysis.narrowsByParameter ||= value.roots.length > 0;
  const scope = (to: 'caller' | 'parent', by: string) => {
    if (to === 'caller' ? query.scope?.to !== to : !isPersonal(query))
      query.scope = { to, by, parent };
    analysis.scopes.push(by);
  };
  // A list that was made with one of the user's settings holds no user under a key such as `url`.
  const key = /\['(\w+)'\]$/.exec(value.text)?.[1];
  const member = value.owner === 'user' ? value : key && amend(value, { path: [key] });
  if (reads(value, 'caller') && (!member || isIdentifying(member, field))) {
    const ofRecord = [memberWord(field)].filter((word) => word && word !== 'belongs to');
    scope('caller', ownershipName(ofRecord, membersOf(value)));
  } else if (
    (reads(value, 'secret') && !(isById && value.roots.length > 0)) ||
    (isGiven && isSecretColumn(field, query))
  ) {
    query.chosenBy = amend(value, { reads: value.reads | READS.secret });
    analysis.scopes.push(limitName('secret', field));
  } else if (value.constant === undefined && !isGiven && namesSecret(field)) {
    analysis.scopes.push(limitName('secret', field));
  } else if (!isGiven && value.constant === undefined && namesParty(field)) {
    scope('parent', limitName('party', field));
  } else if (
    field === '' ||
    (namesIdentity(field) && !/._id$|.Id$/.test(field)) ||
    /^(slug|code|\w+_key)$/.test(field)
  ) {
    if (isGiven || isParameter)
      query.chosenBy ??= amend(value, { reads: value.reads & ~READS.secret });
  } else if (parent?.class && query.model !== undefined && isIdentifying(value, field)) {
    scope('parent', limitName('parent', field));
  }
}

/** A key that finds a user is their credential, whatever it is called. */
function isSecretColumn(field: string, { model = '' }: Query): boolean {
  return namesSecret(field) || (/key$/i.test(field) && /User$/.test(model));
}

/** An id, a record or a list of them, as opposed to a preference such as a language. */
function isIdentifying({ path = [] }: Term, field: string): boolean {
  const last = path.at(-1) ?? 'id';
  return (
    namesIdentity(last) ||
    namesParty(last) ||
    /ids?$/i.test(last) ||
    /_id$/.test(field) ||
    namesParty(field)
  );
}

/** The record that a query gives. */
export function lookUp(query: Query, result: Term, { analysis }: Frame): Term {
  const id = result.text.slice(-LONGEST_ID);
  const record = { id, class: query.model, parameters: query.chosenBy?.roots ?? result.roots };
  if (query.chosenBy) analysis.lookups.push({ record, query });
  const className = query.model?.includes('\\') ? query.model : result.class;
  return amend(result, {
    class: className,
    owner: record,
    path: [],
    query,
    roots: record.parameters,
  });
}
