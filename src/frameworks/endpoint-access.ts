// Puts an endpoint's guards and what its handler does together, for every framework alike.

import type { AccessContext } from '../access/analysis.js';
import { accessByDefinition, type Definitions } from '../access/definitions.js';
import { accessOf, type Guard, requirementOf, settleGuards } from '../access/guard.js';
import type { Reading } from '../access/index.js';
import { atomsOf, mapAtoms, type Requirement, type Subject } from '../access/requirement.js';
import { reads, type Term } from '../access/terms.js';
import { uniqueBy } from '../collections.js';
import { projectClass } from '../model/project-code.js';
import type { BoundObject, Endpoint, LoadedRecord } from './records.js';

export interface EndpointParts extends Pick<
  Endpoint,
  'methods' | 'path' | 'objects' | 'file' | 'line'
> {
  /** All of them, those of the handler's body included. */
  guards: Guard[];
  reading: Reading;
}

type AccessFields = Pick<
  Endpoint,
  'access' | 'guards' | 'implicit' | 'records' | 'writes' | 'admitsNoOne'
>;

/** Standards reserve these paths for documents that anyone may fetch. */
const PUBLIC_DOCUMENT =
  /^\/(\.well-known\/.|(robots|humans|ads|app-ads|security|llms)\.txt$|favicon\.ico$|sitemap(_index)?\.xml$|(site\.webmanifest|manifest\.(json|webmanifest))$)/;
const SIGN_IN_FORM = /^(\/(\{_?locale\??\}|[\w-]+))*\/(login|log-in|sign-?in|forgot-password)$/;

export function accessFields(
  parts: EndpointParts,
  context: AccessContext,
  definitions: Definitions,
): AccessFields {
  const { reading, objects, file, line } = parts;
  const linked = settleGuards(parts.guards).map((guard) =>
    withDefinitions(guard, objects, definitions),
  );
  const idle = linked.filter(
    ({ access, requirement }) =>
      access === 'public' && requirement && atomsOf(requirement).length > 0,
  );
  let guards = withTies(
    linked.filter((guard) => !idle.includes(guard)),
    reading.ties,
    objects,
  );
  if (accessOf(guards) === 'open' || accessOf(guards) === 'unknown') {
    const source = publicBy(parts);
    if (source) guards.push({ access: 'public', source, ability: null, subjects: [], file, line });
  }
  // A public page may hold some things back, and a form for signing in checks a password.
  if (guards.some(({ access }) => access === 'public')) {
    guards = guards.filter((guard) => !isIncidental(guard, reading));
  }
  if (reading.admitsNoOne && accessOf(guards) === 'open') {
    const cause = 'its handler only refuses, so it admits no one';
    guards.push({
      access: 'unknown',
      source: 'handler',
      ability: null,
      subjects: [],
      cause,
      file,
      line,
    });
  }
  return {
    access: accessOf(guards),
    guards,
    implicit: [...idle.map(requirementOf), ...scopesOf(reading)],
    records: recordsOf(parts, guards, context),
    writes: reading.writes,
    admitsNoOne: reading.admitsNoOne,
  };
}

function publicBy({ methods, path, reading }: EndpointParts): string | undefined {
  const onlyReads = !reading.writes && methods.some((verb) => verb === 'GET' || verb === 'ANY');
  if (onlyReads && PUBLIC_DOCUMENT.test(path)) return 'a path for public documents';
  const isForm = onlyReads && reading.lookups.length === 0 && SIGN_IN_FORM.test(path);
  return isForm ? 'the form for signing in' : undefined;
}

function isIncidental(guard: Guard, { guards: inBody }: Reading): boolean {
  const atoms = atomsOf(requirementOf(guard));
  const isOfBody = inBody.some(({ file, line }) => file === guard.file && line === guard.line);
  if (guard.access === 'unknown') return isOfBody;
  return (
    isOfBody && guard.access === 'authenticated' && atoms.some(({ kind }) => kind === 'credential')
  );
}

function withDefinitions(guard: Guard, objects: BoundObject[], definitions: Definitions): Guard {
  if (guard.access !== 'authorized') return guard;
  const withClasses = mapAtoms(requirementOf(guard), (atom) => {
    const { subject } = atom;
    const object = objects.find(({ parameter }) => subject?.id === `$${parameter}`);
    return subject && object ? { ...atom, subject: { ...subject, class: object.class } } : atom;
  });
  const linked = { ...guard, requirement: definitions.link(withClasses) };
  const isDefined = atomsOf(linked.requirement).some(({ definition }) => definition);
  const access = isDefined ? accessByDefinition(linked) : guard.access;
  return access === guard.access ? linked : { ...linked, access, subjects: [] };
}

/** A handler that makes sure that one record belongs to another needs a guard on only one of them. */
function withTies(guards: Guard[], ties: Reading['ties'], objects: BoundObject[]): Guard[] {
  if (ties.length === 0) return guards;
  const groups = ties.map((pair) => pair.flatMap(({ parameters }) => parameters));
  return guards.map((guard) => {
    const subjects = new Set(guard.subjects);
    for (const subject of subjects) {
      const tied = groups.filter((names) => names.includes(subject)).flat();
      for (const { parameter } of objects) if (tied.includes(parameter)) subjects.add(parameter);
    }
    return { ...guard, subjects: [...subjects] };
  });
}

function scopesOf({ lookups }: Reading): Requirement[] {
  return lookups.flatMap(({ record, query: { scope } }) =>
    scope?.to === 'caller' ? { kind: 'ownership', name: scope.by, subject: record } : [],
  );
}

function recordsOf(
  { objects, reading }: EndpointParts,
  guards: Guard[],
  context: AccessContext,
): LoadedRecord[] {
  const { codebase, vocabulary } = context;
  const named = guards.flatMap(({ subjects }) => subjects);
  const isAsked = ({ id, parameters }: Subject) =>
    parameters.some((name) => named.includes(name)) ||
    reading.checked.some(
      (other) =>
        other.id.includes(id) || other.parameters.some((name) => parameters.includes(name)),
    );
  const isChecked = (record: Subject) =>
    isAsked(record) ||
    reading.ties.some((pair) => pair.some(({ id }) => id === record.id) && pair.some(isAsked));
  const scopesItself = (name: string) => {
    const phpClass = projectClass(codebase, name);
    return phpClass !== undefined && vocabulary.scopesItself?.(phpClass, context) === true;
  };
  const bound = objects.map(({ parameter, class: name }) => ({
    class: name,
    parameter,
    isGuarded: isChecked({ id: `$${parameter}`, parameters: [parameter] }) || scopesItself(name),
  }));
  const loaded = reading.lookups.flatMap(({ record, query: { model, scope, chosenBy } }) => {
    if (model === undefined || !chosenBy || !isFromRequest(chosenBy)) return [];
    const isScoped = scope !== undefined || reads(chosenBy, 'secret');
    return { class: model, isGuarded: isScoped || isChecked(record) || scopesItself(model) };
  });
  return [...bound, ...uniqueBy(loaded, (record) => `${record.class} ${record.isGuarded}`)];
}

function isFromRequest(value: Term): boolean {
  return reads(value, 'request') && !reads(value, 'stored');
}
