// The resources that XML and YAML files declare.

import { isRecord } from '../../collections.js';
import type { DataDocument, KeyPath } from '../../config/document.js';
import { childrenNamed, type XmlElement } from '../../config/xml.js';
import type { Codebase } from '../../model/codebase.js';
import { shortName } from '../../php/names.js';
import { readXml, readYaml, recordOf, textIn } from '../symfony/config/files.js';
import { textOf } from '../symfony/values.js';
import type { Operation, Resource } from './resource.js';

const MAPPING_FILE = /\.(?:xml|ya?ml)$/;
/** Where API Platform looks by itself, in the project and in its bundles. */
const MAPPING_FOLDER = /(?:^|\/)api_(?:platform|resources)\//;
const NOT_LOADED = /(?:^|\/)tests?\//i;
const XML_RESOURCES = /<resources\b/;
const YAML_RESOURCES = /^resources\s*:/m;

/** `folders` are those of `mapping.paths`, from the project's folder. */
export function mappedResources(codebase: Codebase, folders: string[]): Resource[] {
  const { snapshot, vendor } = codebase;
  const isMapped = (file: string) =>
    folders.some((folder) => file === folder || file.startsWith(`${folder}/`)) ||
    (MAPPING_FOLDER.test(file) && !NOT_LOADED.test(file));
  const files = snapshot
    .candidates('')
    .filter((file) => MAPPING_FILE.test(file) && isMapped(file) && !vendor.contains(file))
    .filter((file) => snapshot.isFile(file))
    .sort();
  snapshot.preload(files);
  return files.flatMap((file) => {
    const text = textIn(codebase, file);
    if (file.endsWith('.xml')) {
      const root = XML_RESOURCES.test(text) ? readXml(codebase, file) : undefined;
      return root ? childrenNamed(root, 'resource').map((it) => xmlResource(it, file)) : [];
    }
    const document = YAML_RESOURCES.test(text) ? readYaml(codebase, file) : undefined;
    return document ? yamlResources(document) : [];
  });
}

function xmlResource(element: XmlElement, file: string): Resource {
  const settingsOf = (of: XmlElement) => {
    const variables = childrenNamed(of, 'uriVariables')[0]?.children;
    const uriVariables = variables?.map(({ attributes }) => attributes.parameterName);
    return { ...of.attributes, ...(uriVariables && { uriVariables }) };
  };
  const listed = (name: string) =>
    childrenNamed(element, name)[0]?.children.map((child) => ({
      type: shortName(child.attributes.class ?? ''),
      settings: settingsOf(child),
      file,
      line: child.line,
    }));
  return {
    class: element.attributes.class ?? '',
    settings: settingsOf(element),
    operations: listed('operations'),
    graphQlOperations: listed('graphQlOperations'),
    file,
    line: element.line,
  };
}

/** A class has one resource, or a list of them. */
function yamlResources(document: DataDocument): Resource[] {
  const { file } = document;
  const listed = (data: unknown, path: KeyPath): Operation[] | undefined => {
    if (!isRecord(data) && !Array.isArray(data)) return undefined;
    return Object.entries(data).map(([key, written]) => {
      const settings = recordOf(written);
      const isNamed = 'class' in settings && isRecord(data);
      return {
        type: shortName(textOf(settings.class) ?? key),
        settings: isNamed ? { name: key, ...settings } : settings,
        file,
        line: document.lineOf([...path, isRecord(data) ? key : Number(key)]),
      };
    });
  };
  return Object.entries(recordOf(recordOf(document.data).resources)).flatMap(([name, data]) =>
    [data].flat().map((written, index) => {
      const path = ['resources', name, ...(Array.isArray(data) ? [index] : [])];
      const { operations, graphQlOperations, ...settings } = recordOf(written);
      return {
        class: name,
        settings,
        operations: listed(operations, [...path, 'operations']),
        graphQlOperations: listed(graphQlOperations, [...path, 'graphQlOperations']),
        file,
        line: document.lineOf(path),
      };
    }),
  );
}
