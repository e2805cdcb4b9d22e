import { isInlineHandler } from '../../frameworks/endpoints.js';
import type { PhpClass } from '../../model/codebase.js';
import { splitSymbol } from '../../model/symbols.js';
import type { NameScope } from '../../php/facts.js';
import { sameName, shortName } from '../../php/names.js';
import type { Contents } from './contents.js';
import { breakable, type Content, el, type Html } from './html.js';
import { linkBetween } from './paths.js';

export type MemberKind = 'method' | 'property' | 'constant' | 'function';

export function anchorOf(kind: MemberKind | 'endpoint', name: string): string {
  return `${kind}-${name.replace(/[\s\\]/g, '-')}`;
}

export function withAnchor(path: string, anchor: string): string {
  return `${path}#${encodeURIComponent(anchor)}`;
}

/** A page that is being written. Its links are relative, so that the site works from anywhere. */
export class Page {
  constructor(
    readonly contents: Contents,
    readonly path: string,
  ) {}

  href(path: string): string {
    return linkBetween(this.path, path);
  }

  link(path: string, label: Content): Html {
    return el('a', { href: this.href(path) }, label);
  }

  /** Leads to the member where it is declared, or to the class if it has no such member. */
  hrefOf(phpClass: PhpClass, member?: string): string {
    const { classes } = this.contents;
    for (const owner of member ? [phpClass, ...classes.sourcesOf(phpClass)] : []) {
      const anchor = memberAnchor(owner, member ?? '');
      if (anchor) return this.href(withAnchor(this.contents.pathOf(owner), anchor));
    }
    return this.href(this.contents.pathOf(phpClass));
  }

  classLink(phpClass: PhpClass, method?: string): Html {
    const label = shortName(phpClass.name) + (method ? `::${method}` : '');
    const attributes = { href: this.hrefOf(phpClass, method), title: phpClass.name };
    return el('a', attributes, el('code', breakable(label)));
  }

  /** A class name or a label from an attribute, as a link if it means a class of the project. */
  nameLink(name: string, scope?: NameScope): Html {
    const { classes } = this.contents;
    const found = scope ? classes.meantBy(name, scope) : classes.named(name);
    return found ? this.classLink(found) : el('code', breakable(name));
  }

  handlerLink(handler: string): Content {
    if (isInlineHandler(handler)) return undefined;
    const [name, method] = splitSymbol(handler);
    const found = this.contents.classes.named(name);
    return found ? this.classLink(found, method) : el('code', breakable(handler));
  }

  sourceHref(file: string, line: number): string | undefined {
    const { sources } = this.contents;
    const page = sources.page(file);
    return page ? this.href(withAnchor(page, `L${line}`)) : sources.url(file, line);
  }

  sourceLink(file: string, line: number, label: Content = 'Source'): Html {
    const href = this.sourceHref(file, line);
    const place = `${file}:${line}`;
    return href
      ? el('a.source', { href, title: place }, label)
      : el('span.source', breakable(place));
  }
}

/** `member` is written as in a docblock: `renew`, `renew()`, `$due` or `LIMIT`. */
function memberAnchor({ methods, properties, constants }: PhpClass, member: string) {
  const name = member.replace(/^\$|\(.*\)$/g, '');
  const candidates = {
    constant: constants.find((found) => found.name === member),
    method: methods.find((found) => !member.startsWith('$') && sameName(found.name, name)),
    property: properties.find((found) => found.name === name),
  };
  for (const kind of ['constant', 'method', 'property'] as const) {
    const found = candidates[kind];
    if (found && found.visibility !== 'private') return anchorOf(kind, found.name);
  }
  return undefined;
}
