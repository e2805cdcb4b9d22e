// The attributes and tags that mark a declaration as deprecated or internal.

import { onOneLine, tagsNamed, type DocTag } from '../php/docblock.js';
import type { AttributeFacts, Declaration } from '../php/facts.js';
import { withoutLeadingBackslash } from '../php/names.js';
import { argumentFor, attributesNamed } from './attributes.js';
import { evaluate } from './evaluate.js';
import type { Site } from './site.js';
import { toText } from './value.js';

/** A text is on one line, and empty where the marker gives none. */
export interface Deprecation {
  reason: string;
  since: string;
  /** The code to write instead, from JetBrains' attribute. */
  replacement: string;
}

export interface Internality {
  reason: string;
  /** Where `@psalm-internal` allows its use. Empty if the marker does not say. */
  namespaces: string[];
}

/** A file without this word marks nothing: even an aliased attribute is imported by its name. */
export const DEPRECATION_MARK = /deprecated/i;
export const INTERNAL_MARK = /[@-]internal|Internal\b/i;

/** Each attribute, with the name and position of the parameter that gives each text. */
const DEPRECATING_ATTRIBUTES: Record<
  string,
  Partial<Record<keyof Deprecation, [string, number]>>
> = {
  'JustSteveKing\\Signal\\Attributes\\Deprecated': { reason: ['reason', 0], since: ['since', 1] },
  Deprecated: { reason: ['message', 0], since: ['since', 1] },
  // Its `since` is a version of PHP, not of the code.
  'JetBrains\\PhpStorm\\Deprecated': { reason: ['reason', 0], replacement: ['replacement', 1] },
};
const INTERNAL_ATTRIBUTE = 'JustSteveKing\\Signal\\Attributes\\Internal';

/** `2.0`, `2.1.0-beta1`, `since version 2.0`, or with its package: `since Symfony 7.4`. */
const LEADING_VERSION =
  /^(?:(?:since:?|as of) (?:(?!version )(?<owner>[a-z][\w/-]*) )?)?(?:version )?v?(?<version>\d+(?:\.\w+)+(?:-(?:alpha|beta|rc|dev|pre|preview|patch|pl?|[ab])(?:\.?\d+)*)?(?:\+[\w.]*\w)?)(?:[,:;]|\.(?!\d)| -|(?= )|$) ?/i;

const INLINE_LINK = /\{@(?:see|link) ([^\s}]+)([^}]*)\}/gi;

/** What the declaration's own markers say. Where it has several, each text comes from the first. */
export function deprecationOf(
  declaration: Declaration,
  site: Site,
  { keepLinks = false } = {},
): Deprecation | undefined {
  const tag = tagsOn(declaration, 'deprecated', DEPRECATION_MARK)[0];
  if (!tag && !declaration.attributes.some(({ name }) => DEPRECATION_MARK.test(name)))
    return undefined;
  const markers = [...attributeDeprecations(declaration, site), ...(tag ? [fromTag(tag)] : [])];
  const first = (key: keyof Deprecation) => markers.find((marker) => marker[key])?.[key] ?? '';
  if (markers.length === 0) return undefined;
  const reason = keepLinks ? first('reason') : withPlainLinks(first('reason'));
  return { reason, since: first('since'), replacement: first('replacement') };
}

export function internalOf(declaration: Declaration, site: Site): Internality | undefined {
  const [attribute] = attributesNamed(declaration, INTERNAL_ATTRIBUTE);
  const tags = tagsOn(declaration, 'internal', INTERNAL_MARK);
  if (!attribute && tags.length === 0) return undefined;
  const plain = tags.find(({ tool }) => tool !== 'psalm');
  return {
    reason: attribute
      ? argumentText(attribute, ['reason', 0], site)
      : withPlainLinks(firstParagraph(plain)),
    namespaces: tags
      .filter(({ tool }) => tool === 'psalm')
      .flatMap(({ description }) => /^\S+/.exec(description) ?? [])
      .map((namespace) => withoutLeadingBackslash(namespace).replace(/\\$/, '')),
  };
}

function tagsOn({ doc }: Declaration, name: string, mark: RegExp): DocTag[] {
  return doc && mark.test(doc.text) ? tagsNamed(doc, name) : [];
}

function attributeDeprecations(declaration: Declaration, site: Site): Deprecation[] {
  return Object.entries(DEPRECATING_ATTRIBUTES).flatMap(([name, parameters]) =>
    attributesNamed(declaration, name).map((attribute) => ({
      reason: argumentText(attribute, parameters.reason, site),
      since: argumentText(attribute, parameters.since, site),
      replacement: argumentText(attribute, parameters.replacement, site),
    })),
  );
}

function argumentText(
  attribute: AttributeFacts,
  parameter: [string, number] | undefined,
  site: Site,
): string {
  const argument = parameter && argumentFor(attribute.arguments, ...parameter);
  return argument ? onOneLine(toText(evaluate(argument.value, site)) ?? argument.source) : '';
}

function fromTag(tag: DocTag): Deprecation {
  const text = firstParagraph(tag);
  const match = LEADING_VERSION.exec(text);
  const { owner, version = '' } = match?.groups ?? {};
  return {
    reason: text.slice(match?.[0].length).replace(/^[-–—:] /, ''),
    since: owner ? `${owner} ${version}` : version,
    replacement: '',
  };
}

function firstParagraph(tag: DocTag | undefined): string {
  return onOneLine(tag?.description.split(/\n\s*\n/)[0] ?? '');
}

function withPlainLinks(text: string): string {
  return text.replace(INLINE_LINK, plainLink);
}

function plainLink(_: string, target: string, label: string): string {
  const reference = /^\w+:\/\//.test(target) ? target : `\`${target}\``;
  return label.trim() === '' ? reference : `${label.trim()} (${reference})`;
}
