import { sortedBy } from '../../../collections.js';
import { documentationOf } from '../../../frameworks/inferred/index.js';
import type { PhpClass } from '../../../model/codebase.js';
import { classSignature } from '../../../model/signature.js';
import { classSite } from '../../../model/site.js';
import { parseDocblock } from '../../../php/docblock.js';
import type { Declaration, Visibility } from '../../../php/facts.js';
import { foldCase, shortName } from '../../../php/names.js';
import { signatureBlock } from '../code.js';
import type { Dependency } from '../dependencies.js';
import { breakable, breakableName, type Content, el, joined } from '../html.js';
import { breadcrumbs, type PageContent } from '../layout.js';
import { anchorOf, type MemberKind, type Page, withAnchor } from '../page.js';
import { dependencyPicture, eventPicture } from '../pictures/neighbours.js';
import { prose } from '../prose.js';
import { badge, commaList, described, facts, section } from '../widgets.js';
import { INHERIT_DOC, markerBadges, markerNotices, tagFacts } from './declaration.js';
import { endpointTable } from './endpoints.js';
import { constantEntry, memberLabel, methodEntry, propertyEntry } from './members.js';
import {
  classNoteFacts,
  inferredBadge,
  isOwnDescription,
  methodNoteFacts,
  recordEntry,
} from './notes.js';

/** With fewer members, a list of them would only say the page again. */
const MIN_LISTED_MEMBERS = 4;
const MEMBER_KINDS: MemberKind[] = ['constant', 'property', 'method'];

export function classPage(page: Page, phpClass: PhpClass): PageContent {
  const { contents } = page;
  const { name, kind, file, line, doc } = phpClass;
  const site = classSite(phpClass);
  const namespace = contents.namespaces.around(phpClass);
  const component = contents.classes.componentOf(phpClass);
  const notes = component?.notes;
  // Signal documents a method whatever its visibility.
  const methods = phpClass.methods.filter(
    (method) =>
      method.visibility !== 'private' || component?.methods.some((one) => one.name === method.name),
  );
  const role = notes?.type === 'unknown' ? undefined : notes?.type.replace('_', ' ');
  const constants = shown(phpClass.constants);
  const constantEntries = (isCase: boolean) =>
    constants
      .filter(({ enumCase = false }) => enumCase === isCase)
      .map((found) => constantEntry(page, phpClass, found));
  const validated = documentationOf(contents.revision).validatedClasses.find(
    (one) => one.name === name,
  );
  const members = membersOf(phpClass);
  const inheritedHandlers = (component?.methods ?? [])
    .filter((one) => one.notes.inferred && !methods.some((own) => own.name === one.name))
    .map((one) =>
      recordEntry(`${one.name}()`, one.notes.description, methodNoteFacts(page, one.notes, site)),
    );

  const body = [
    breadcrumbs(page, namespace),
    el('h1', breakableName(shortName(name))),
    el(
      'p.subtitle',
      joined([badge(kind, kind), role && badge(role, 'role'), inferredBadge(notes)], ' '),
      markerBadges(phpClass, site),
      ' ',
      page.sourceLink(file, line, breakable(file)),
    ),
    isOwnDescription(notes, doc) && el('p.lead', notes?.description),
    signatureBlock(page, classSignature(phpClass), phpClass.attributes),
    markerNotices(page, phpClass, site),
    prose(page, parseDocblock(doc).description.replace(INHERIT_DOC, ''), site, 1),
    facts({
      ...(validated && methodNoteFacts(page, validated.notes, site)),
      ...(notes && classNoteFacts(page, notes, site)),
      ...relativeFacts(page, phpClass),
      ...tagFacts(page, doc, site),
      Members: [members.length >= MIN_LISTED_MEMBERS && el('div.index', memberLinks('', members))],
    }),
    section('Endpoints', endpointTable(page, contents.endpointsIn(phpClass))),
    section('Cases', constantEntries(true)),
    section('Constants', constantEntries(false)),
    section(
      'Properties',
      shown(phpClass.properties).map((found) => propertyEntry(page, phpClass, found)),
    ),
    section(
      'Methods',
      methods.map((found) => methodEntry(page, phpClass, found)),
    ),
    section('Inherited handlers', inheritedHandlers),
    section('Inherited', inheritedMembers(page, phpClass)),
    section(
      'Events',
      contents.eventsAround(phpClass).map((flow) => eventPicture(page, flow)),
    ),
    section('Dependencies', dependencyPicture(page, phpClass), dependencyFacts(page, phpClass)),
  ];
  return { title: name, body, namespace };
}

function shown<Facts extends { visibility: Visibility }>(members: Facts[]): Facts[] {
  return members.filter(({ visibility }) => visibility !== 'private');
}

interface ListedMember {
  kind: MemberKind;
  name: string;
}

function membersOf({ constants, properties, methods }: PhpClass): ListedMember[] {
  const listed = (kind: MemberKind, members: Declaration[]) =>
    members.map(({ name }) => ({ kind, name }));
  return [
    ...listed('constant', shown(constants)),
    ...listed('property', shown(properties)),
    ...listed('method', shown(methods)),
  ];
}

function memberLinks(href: string, members: ListedMember[]): Content[] {
  return sortedBy(
    members,
    ({ kind }) => MEMBER_KINDS.indexOf(kind),
    ({ name }) => foldCase(name),
  ).map(({ kind, name }) =>
    el(
      'a',
      { href: withAnchor(href, anchorOf(kind, name)) },
      el('code', breakableName(memberLabel(kind, name))),
    ),
  );
}

function relativeFacts(page: Page, phpClass: PhpClass): Record<string, Content[]> {
  const heirs = page.contents.heirsOf(phpClass).map((heir) => page.classLink(heir));
  const terms = { class: 'Extended by', enum: '', interface: 'Implemented by', trait: 'Used by' };
  return {
    Traits: [commaList(phpClass.traits.map(({ name }) => page.nameLink(name)))],
    [terms[phpClass.kind]]: [commaList(heirs)],
  };
}

function inheritedMembers(page: Page, phpClass: PhpClass): Content {
  const keyOf = ({ kind, name }: ListedMember) =>
    anchorOf(kind, kind === 'method' ? foldCase(name) : name);
  const seen = new Set(membersOf(phpClass).map(keyOf));
  return page.contents.classes.sourcesOf(phpClass).map((source) => {
    const members = membersOf(source).filter((member) => !seen.has(keyOf(member)));
    for (const member of members) seen.add(keyOf(member));
    const links = memberLinks(page.hrefOf(source), members);
    return links.length > 0 && [el('h3', 'From ', page.classLink(source)), el('div.index', links)];
  });
}

function dependencyFacts(page: Page, phpClass: PhpClass): Content {
  const { dependencies } = page.contents;
  const used = dependencies.of(phpClass);
  const explained = ({ name, isDeclared, isInjected, description }: Dependency) => {
    const origins = [isDeclared && badge('DependsOn'), isInjected && badge('constructor')];
    return described(joined([page.nameLink(name), ...origins], ' '), description);
  };
  const users = dependencies.on(phpClass).map(({ from }) => page.classLink(from));
  return facts({
    'Depends on': used.some(({ isDeclared }) => isDeclared)
      ? used.map(explained)
      : [commaList(used.map(({ name }) => page.nameLink(name)))],
    'Needed by': [commaList(users)],
  });
}
