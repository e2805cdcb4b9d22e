// What any declaration has: markers, a signature and a docblock.

import { deprecationOf, internalOf } from '../../../model/markers.js';
import { typeText } from '../../../model/signature.js';
import type { Site } from '../../../model/site.js';
import { resolveDocType } from '../../../model/types.js';
import { type DocTag, parseDocblock, tagsNamed } from '../../../php/docblock.js';
import type { Declaration, Docblock } from '../../../php/facts.js';
import { inlineCode } from '../code.js';
import { type Content, el, joined } from '../html.js';
import type { Page } from '../page.js';
import { prose, reference } from '../prose.js';
import { badge, described } from '../widgets.js';

export const INHERIT_DOC = /\{@inheritdoc\}/gi;

/** The tags that are shown as they are written. Others have a place of their own, or serve tools. */
const PLAIN_TAGS = {
  since: 'Since',
  version: 'Version',
  author: 'Author',
  example: 'Example',
  todo: 'To do',
  method: 'Magic methods',
};

export function markerBadges(declaration: Declaration, site: Site): Content {
  return [
    deprecationOf(declaration, site) && [' ', badge('deprecated', 'warning')],
    internalOf(declaration, site) && [' ', badge('internal')],
  ];
}

export function markerNotices(page: Page, declaration: Declaration, site: Site): Content {
  const deprecation = deprecationOf(declaration, site, { keepLinks: true });
  const internality = internalOf(declaration, site);
  return [
    deprecation &&
      el(
        'aside.notice.warning',
        el('strong', deprecation.since ? `Deprecated since ${deprecation.since}` : 'Deprecated'),
        remark(page, deprecation.reason, site),
        deprecation.replacement &&
          el('p', 'Write ', el('code', deprecation.replacement), ' instead.'),
      ),
    internality &&
      el('aside.notice', el('strong', 'Internal'), remark(page, internality.reason, site)),
  ];
}

/** Markdown that stands beside something else, such as the description of a parameter. */
export function remark(page: Page, text: string, site: Site): Content {
  // The further lines of a tag are indented to line up, and would otherwise be taken for code.
  const [first = '', ...rest] = text.split('\n');
  const margin = Math.min(...rest.map((line) => line.search(/\S/)).filter((column) => column >= 0));
  return prose(page, [first, ...rest.map((line) => line.slice(margin))].join('\n'), site, 4);
}

export function tagType(page: Page, { type }: DocTag, site: Site, doc?: Docblock): Content {
  const resolved = type && resolveDocType(type, site, doc);
  return type && inlineCode(page, resolved ? typeText(resolved) : type);
}

/** The entries that the docblock's tags add to a list of facts. */
export function tagFacts(
  page: Page,
  doc: Docblock | undefined,
  site: Site,
): Record<string, Content[]> {
  const tags = (pattern: RegExp) =>
    parseDocblock(doc).tags.filter(({ name }) => pattern.test(name));
  const typed = (prefix: string, link: string) => (tag: DocTag) =>
    described(
      joined(
        [tag.variable && el('code', prefix + tag.variable), tagType(page, tag, site, doc)],
        link,
      ),
      remark(page, tag.description, site),
    );
  const seeAlso = ({ description }: DocTag) => {
    const [, target = '', rest = ''] = /^(\S*)\s*(.*)$/s.exec(description) ?? [];
    return described(reference(page, target, '', site), remark(page, rest, site));
  };
  const plain = Object.entries(PLAIN_TAGS).map(([name, term]): [string, Content[]] => [
    term,
    tagsNamed(doc, name).map(({ description }) =>
      name === 'method' ? inlineCode(page, description) : remark(page, description, site),
    ),
  ]);
  return {
    Templates: tags(/^template(?:-co\w+)?$/).map(typed('', ' of ')),
    'Type arguments': tags(/^(?:template-)?(?:extends|implements)$/).map(typed('', '')),
    'Magic properties': tags(/^property(?:-read|-write)?$/).map(typed('$', ' ')),
    ...Object.fromEntries(plain),
    'See also': tags(/^(?:see|link|uses)$/).map(seeAlso),
  };
}
