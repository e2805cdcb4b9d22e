// What one file of the container's configuration says, whatever its format.

import type { DataDocument, KeyPath } from '../../../config/document.js';
import { childrenNamed, type XmlElement } from '../../../config/xml.js';
import type { Codebase } from '../../../model/codebase.js';
import { ENVIRONMENT, textOf, textsOf } from '../values.js';
import { entriesOf, type Place, readXml, readYaml, recordOf } from './files.js';
import { chainedTo, type ConfigCall } from './recorder.js';
import { type PhpConfig, returnedData, runConfigFile } from './runtime.js';

/** What one file says under one top-level key. */
export interface Section {
  key: string;
  data: unknown;
  /** It stands under a condition that the source does not decide. */
  isConditional?: boolean;
  placeOf(path: KeyPath): Place;
}

export interface ConfigFile {
  sections: Section[];
  /** For PHP, the calls on its configurators and builders. */
  calls: ConfigCall[];
  /** Where it stops being readable. */
  missed?: Place;
}

const EXTENSION_CALL = /^(?:extension|loadFromExtension|prependExtensionConfig)$/;

export function readConfigFile(codebase: Codebase, file: string): ConfigFile {
  if (file.endsWith('.php')) return fromPhp(runConfigFile(codebase, file), file);
  const root = file.endsWith('.xml') ? readXml(codebase, file) : undefined;
  if (root) return { sections: xmlSections(root, file), calls: [] };
  const document = file.endsWith('.xml') ? undefined : readYaml(codebase, file);
  return document
    ? { sections: dataSections(document), calls: [] }
    : { sections: [], calls: [], missed: { file, line: 1 } };
}

export function fromPhp(config: PhpConfig, file: string): ConfigFile {
  const returned = dataSections({ file, data: returnedData(config), lineOf: () => 1 });
  const { calls, missed } = config;
  return { sections: [...returned, ...calls.flatMap(callSections)], calls, missed };
}

/** The resources that a section of `imports` names. */
export function resourcesIn({ data }: Section): string[] {
  return [data].flat().flatMap((entry) => textsOf(recordOf(entry).resource ?? entry));
}

function dataSections(document: DataDocument): Section[] {
  return entriesOf(document).map(({ key, data, path }) => ({
    key,
    data,
    placeOf: (inner) => ({ file: document.file, line: document.lineOf([...path, ...inner]) }),
  }));
}

function callSections(call: ConfigCall): Section[] {
  const { name, file, line, conditions } = call;
  const [first, second] = call.arguments.map(({ data }) => data);
  const section = (key: string, data: unknown): Section[] => [
    { key, data, isConditional: conditions.length > 0, placeOf: () => ({ file, line }) },
  ];
  const defined = (describe: (link: ConfigCall) => unknown) =>
    Object.fromEntries(
      chainedTo(call)
        .filter((link) => link.name === 'set' || link.name === 'alias')
        .map((link) => [String(link.arguments[0]?.data), describe(link)]),
    );
  if (EXTENSION_CALL.test(name)) return section(String(first), second);
  switch (name) {
    case 'import':
    case 'load':
      return section('imports', first);
    case 'setParameter':
      return section('parameters', { [String(first)]: second });
    case 'parameters':
      return section(
        'parameters',
        defined((link) => link.arguments[1]?.data),
      );
    case 'services':
      return section(
        'services',
        defined((link) => ({ [link.name === 'set' ? 'class' : 'alias']: link.arguments[1]?.data })),
      );
    default:
      return [];
  }
}

/** A bundle's own section in XML is not read, since only the bundle knows its shape. */
function xmlSections(root: XmlElement, file: string): Section[] {
  return root.children.flatMap((element): Section[] => {
    const { name: key, attributes, line } = element;
    if (key === 'when') return attributes.env === ENVIRONMENT ? xmlSections(element, file) : [];
    const data = XML_READERS.get(key)?.(element);
    return data === undefined ? [] : [{ key, data, placeOf: () => ({ file, line }) }];
  });
}

const XML_READERS = new Map<string, (element: XmlElement) => unknown>([
  ['imports', ({ children }) => children.map(({ attributes }) => attributes)],
  ['parameters', xmlParameters],
  [
    'services',
    (element) =>
      Object.fromEntries(
        childrenNamed(element, 'service').map(({ attributes }) => [
          textOf(attributes.id) ?? '',
          attributes,
        ]),
      ),
  ],
]);

function xmlParameters(element: XmlElement): unknown {
  const entries = childrenNamed(element, 'parameter').map(
    (it) =>
      [
        it.attributes.key,
        it.attributes.type === 'collection' ? xmlParameters(it) : it.text,
      ] as const,
  );
  return entries.every(([key]) => key === undefined)
    ? entries.map(([, value]) => value)
    : Object.fromEntries(entries);
}
