// The entry of one method, property, constant or function.

import type { Capability, MethodNotes } from '../../../frameworks/records.js';
import type { PhpClass, PhpFunction, PhpGlobalConstant } from '../../../model/codebase.js';
import {
  constantSignature,
  functionSignature,
  globalConstantSignature,
  methodSignature,
  propertySignature,
  typeText,
} from '../../../model/signature.js';
import { classSite, type Site } from '../../../model/site.js';
import { memberSymbol } from '../../../model/symbols.js';
import {
  type DeclaredType,
  parameterTypeOf,
  propertyTagOf,
  propertyTypeOf,
  returnTypeOf,
} from '../../../model/types.js';
import { parseDocblock, tagsNamed } from '../../../php/docblock.js';
import type {
  CallableFacts,
  ConstantFacts,
  Declaration,
  MethodFacts,
  PropertyFacts,
} from '../../../php/facts.js';
import { sameName, shortName } from '../../../php/names.js';
import { attributeText, inlineCode, signatureBlock } from '../code.js';
import { breakable, type Content, el, isEmpty, joined } from '../html.js';
import { anchorOf, type MemberKind, type Page, withAnchor } from '../page.js';
import { prose } from '../prose.js';
import { described, facts } from '../widgets.js';
import {
  INHERIT_DOC,
  markerBadges,
  markerNotices,
  remark,
  tagFacts,
  tagType,
} from './declaration.js';
import { endpointFacts } from './endpoints.js';
import { methodNoteFacts, thrownByNotes } from './notes.js';

interface Entry {
  kind: MemberKind;
  declaration: Declaration;
  site: Site;
  signature: string;
  /** In place of the description in its own docblock. */
  description?: Content;
  terms?: Record<string, Content[]>;
}

export function methodEntry(page: Page, owner: PhpClass, method: MethodFacts): Content {
  const { classes, revision } = page.contents;
  const site = classSite(owner);
  const symbol = memberSymbol(owner.name, method.name);
  const notes = classes.componentOf(owner)?.methods.find(({ name }) => name === method.name)?.notes;
  const overridden = overriddenBy(page, owner, method);
  const offered = revision.catalogue.capabilities.filter(({ handler }) => handler === symbol);
  return entry(page, {
    kind: 'method',
    declaration: method,
    site,
    signature: methodSignature({ ...method, facts: method, declaredIn: owner }),
    description: [
      notes?.route?.description && !notes.description && el('p', notes.route.description),
      methodDescription(page, [{ owner, method }, ...overridden]),
    ],
    terms: {
      ...endpointFacts(
        page.contents.endpointsIn(owner).filter(({ handler }) => sameName(handler, symbol)),
      ),
      'Offered over MCP': offered.map(capabilityText),
      ...callableFacts(page, method, site, notes),
      ...(notes && methodNoteFacts(page, notes, site)),
      [overridden[0]?.method.abstract ? 'Implements' : 'Overrides']: overridden
        .slice(0, 1)
        .map((source) => page.classLink(source.owner, source.method.name)),
    },
  });
}

export function propertyEntry(page: Page, owner: PhpClass, property: PropertyFacts): Content {
  const site = classSite(owner);
  const said = propertyTagOf(property, site)?.description ?? '';
  return entry(page, {
    kind: 'property',
    declaration: property,
    site,
    signature: propertySignature({ ...property, facts: property, declaredIn: owner }),
    description: [ownDescription(page, property, site), remark(page, said, site)],
    terms: { Type: [documentedType(page, propertyTypeOf(property, site))] },
  });
}

export function constantEntry(page: Page, owner: PhpClass, constant: ConstantFacts): Content {
  const signature = constantSignature({ facts: constant });
  return entry(page, {
    kind: 'constant',
    declaration: constant,
    site: classSite(owner),
    signature,
  });
}

export function functionEntry(page: Page, found: PhpFunction): Content {
  const signature = functionSignature(found);
  const terms = callableFacts(page, found, found);
  return entry(page, { kind: 'function', declaration: found, site: found, signature, terms });
}

export function globalConstantEntry(page: Page, found: PhpGlobalConstant): Content {
  const signature = globalConstantSignature(found);
  return entry(page, { kind: 'constant', declaration: found, site: found, signature });
}

export function memberLabel(kind: MemberKind, name: string): string {
  if (kind === 'property') return `$${name}`;
  return kind === 'constant' ? name : `${name}()`;
}

function entry(page: Page, { kind, declaration, site, signature, description, terms }: Entry) {
  const name = shortName(declaration.name);
  const id = anchorOf(kind, name);
  const title = el('a', { href: withAnchor('', id) }, breakable(memberLabel(kind, name)));
  return el(
    'article.member',
    { id },
    el(
      'header',
      el('h3', title, markerBadges(declaration, site)),
      page.sourceLink(site.file, declaration.line),
    ),
    signatureBlock(page, signature, declaration.attributes),
    markerNotices(page, declaration, site),
    description ?? ownDescription(page, declaration, site),
    facts({ ...terms, ...tagFacts(page, declaration.doc, site) }),
  );
}

function ownDescription(page: Page, { doc }: Declaration, site: Site): Content {
  return prose(page, parseDocblock(doc).description.replace(INHERIT_DOC, ''), site, 3);
}

interface OwnedMethod {
  owner: PhpClass;
  method: MethodFacts;
}

function overriddenBy(page: Page, phpClass: PhpClass, { name }: MethodFacts): OwnedMethod[] {
  if (sameName(name, '__construct')) return [];
  return page.contents.classes
    .sourcesOf(phpClass)
    .flatMap((owner) =>
      owner.methods
        .filter((method) => sameName(method.name, name) && method.visibility !== 'private')
        .map((method) => ({ owner, method })),
    );
}

/** A method that says nothing, or `{@inheritDoc}`, has the description of the one it overrides. */
function methodDescription(page: Page, [nearest, ...overridden]: OwnedMethod[]): Content {
  if (!nearest) return undefined;
  const { description } = parseDocblock(nearest.method.doc);
  const inherits = description === '' || description.search(INHERIT_DOC) >= 0;
  return [
    inherits && methodDescription(page, overridden),
    ownDescription(page, nearest.method, classSite(nearest.owner)),
  ];
}

/** Only what the signature does not say already. */
function callableFacts(page: Page, callable: CallableFacts, site: Site, notes?: MethodNotes) {
  const { doc } = callable;
  const said = (name: string, variable?: string) => {
    const tag = tagsNamed(doc, name).find((one) => one.description && one.variable === variable);
    return remark(page, tag?.description ?? '', site);
  };
  const parameters = callable.parameters.map((parameter) => {
    const type = documentedType(page, parameterTypeOf(parameter, callable, site));
    const attributes = parameter.attributes.map((found) => inlineCode(page, attributeText(found)));
    const description = said('param', parameter.name);
    if (isEmpty([type, attributes, description])) return undefined;
    return described(
      joined([...attributes, type, inlineCode(page, `$${parameter.name}`)], ' '),
      description,
    );
  });
  const thrown = tagsNamed(doc, 'throws').map((tag) =>
    described(tagType(page, tag, site, doc), remark(page, tag.description, site)),
  );
  return {
    Parameters: parameters,
    Returns: [described(documentedType(page, returnTypeOf(callable, site)), said('return'))],
    Throws: [...(notes ? thrownByNotes(page, notes, site) : []), ...thrown],
  };
}

function documentedType(page: Page, { native, documented }: DeclaredType): Content {
  const text = documented && typeText(documented);
  return text !== undefined && text !== (native && typeText(native)) && inlineCode(page, text);
}

function capabilityText({ kind, name, uri, description }: Capability): Content {
  return described([`${kind} `, el('code', uri ?? name)], description);
}
