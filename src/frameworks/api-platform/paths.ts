// The path of an operation.

import pluralize from 'pluralize';
import { isRecord } from '../../collections.js';
import { attributesNamed } from '../../model/attributes.js';
import type { PhpClass } from '../../model/codebase.js';
import { propertiesOf } from '../../model/members.js';
import type { Declaration } from '../../php/facts.js';
import type { Settings } from '../symfony/package-attributes.js';
import { textOf, textsOf } from '../symfony/values.js';

const API_PROPERTY = 'ApiPlatform\\Metadata\\ApiProperty';
const DOCTRINE_ID = 'Doctrine\\ORM\\Mapping\\Id';
const FORMAT = /(?:\{\._format\}|\.\{_format\})$/;

export interface PathSource {
  settings: Settings;
  /** It is about one record. */
  isItem: boolean;
  /** It is one of the default operations. */
  isGenerated: boolean;
  phpClass: PhpClass | undefined;
  /** What stands between the words of a resource's name. */
  separator: string;
}

export function pathOf({ settings, isItem, isGenerated, phpClass, separator }: PathSource): string {
  const prefix = textOf(settings.routePrefix) ?? '';
  const template = textOf(settings.uriTemplate);
  if (template !== undefined && !isGenerated) {
    return prefix + template.replace(FORMAT, '.{_format}');
  }
  const words = String(settings.shortName).replace(/(?<=\w)(?=[A-Z])/g, separator);
  const variables = variablesOf(settings.uriVariables);
  const implied = isItem && template === undefined ? [identifierOf(phpClass)] : [];
  const path = (isItem || template !== undefined ? (variables ?? implied) : []).reduce(
    (start, name) => (start.includes(`/{${name}}`) ? start : `${start}/{${name}}`),
    template?.replace(FORMAT, '') ?? `/${pluralize.plural(words.toLowerCase())}`,
  );
  return `${prefix}${path}.{_format}`;
}

function variablesOf(data: unknown): string[] | undefined {
  if (data === undefined) return undefined;
  return isRecord(data) ? Object.keys(data) : textsOf(data);
}

/** Several identifiers are packed into one `{id}`. */
function identifierOf(phpClass: PhpClass | undefined): string {
  const properties = phpClass ? propertiesOf(phpClass).map(({ facts }) => facts) : [];
  const isMarked = (property: Declaration) =>
    attributesNamed(property, API_PROPERTY).some(({ arguments: given }) =>
      given.some(
        ({ name, value }) => name === 'identifier' && value.kind === 'bool' && value.value,
      ),
    );
  const marked = properties.filter(isMarked);
  const [only, second] =
    marked.length > 0 ? marked : properties.filter((it) => attributesNamed(it, DOCTRINE_ID)[0]);
  return only && !second ? only.name : 'id';
}
