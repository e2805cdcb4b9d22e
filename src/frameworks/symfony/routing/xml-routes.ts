// Turns a route file in XML into the entries that YAML would have.

import { childrenNamed, type XmlElement } from '../../../config/xml.js';
import { ENVIRONMENT } from '../values.js';
import type { RouteEntry, Settings } from './route.js';

export function entriesFromXml(root: XmlElement, file: string): RouteEntry[] {
  return root.children.flatMap((element): RouteEntry[] => {
    const { name, attributes, line } = element;
    if (name === 'when') return attributes.env === ENVIRONMENT ? entriesFromXml(element, file) : [];
    if (name !== 'route' && name !== 'import') return [];
    return [{ name: attributes.id ?? '', settings: settingsOf(element), place: { file, line } }];
  });
}

function settingsOf(element: XmlElement): Settings {
  const { attributes } = element;
  const mapOf = (name: string, key: string) => {
    const children = childrenNamed(element, name);
    const entries = children.map((child) => [child.attributes[key], valueOf(child)]);
    return children.length > 0 ? (Object.fromEntries(entries) as Settings) : undefined;
  };
  const listOf = (name: string) => attributes[name]?.split(/[\s,|]+/);
  return {
    path: attributes.path ?? mapOf('path', 'locale'),
    resource: attributes.resource ?? childrenNamed(element, 'resource')[0]?.attributes,
    type: attributes.type,
    prefix: attributes.prefix ?? mapOf('prefix', 'locale'),
    host: attributes.host ?? mapOf('host', 'locale'),
    name_prefix: attributes['name-prefix'],
    trailing_slash_on_root: !/^(false|0)$/.test(attributes['trailing-slash-on-root'] ?? ''),
    exclude: attributes.exclude ?? childrenNamed(element, 'exclude').map(({ text }) => text),
    controller: attributes.controller,
    locale: attributes.locale,
    methods: listOf('methods'),
    schemes: listOf('schemes'),
    defaults: mapOf('default', 'key'),
    requirements: mapOf('requirement', 'key'),
    condition: childrenNamed(element, 'condition')[0]?.text,
  };
}

/** A default may have its type as an element: `<bool>`, `<list>`, `<map>`. */
function valueOf({ name, attributes, children, text }: XmlElement): unknown {
  if (attributes.nil === 'true') return null;
  if (name === 'bool') return text === 'true' || text === '1';
  if (name === 'list') return children.map(valueOf);
  if (name === 'map')
    return Object.fromEntries(children.map((it) => [it.attributes.key, valueOf(it)]));
  return children[0] ? valueOf(children[0]) : text;
}
