// Describes a class in the form of test/conformance/php/reflect.php, so that the two can be compared.

import { basename } from 'node:path';
import { constantValue, evaluate } from '../../src/model/evaluate.js';
import { constantsOf, methodsOf, propertiesOf } from '../../src/model/members.js';
import { classSite, memberSite } from '../../src/model/site.js';
import { Project } from '../../src/project/project.js';

export const UNKNOWN = '<unknown>';

export function openCodebase(cwd, inputs = ['.']) {
  return new Project({ cwd, cache: false }).codebase(inputs);
}

function describeFloat(value) {
  if (Number.isNaN(value)) return 'NAN';
  if (!Number.isFinite(value)) return value > 0 ? 'INF' : '-INF';
  return value.toExponential(16).replace(/\.?0*e/, 'e');
}

function describeEntries(entries) {
  const list = entries.map(([key, item]) => `${describeValue(key)} => ${describeValue(item)}`);
  return list.some((entry) => entry.endsWith(UNKNOWN)) ? UNKNOWN : `[${list.join(', ')}]`;
}

export function describeValue(value) {
  if (typeof value === 'number') return describeFloat(value);
  if (typeof value === 'bigint') return String(value);
  if (value === undefined || value?.kind === 'unknown') return UNKNOWN;
  if (value?.kind === 'array') return describeEntries([...value.entries]);
  if (value?.kind === 'enum') return `${value.class}::${value.name}`;
  if (value?.kind === 'instance') return `new ${value.class}`;
  return value?.kind ?? JSON.stringify(value);
}

function* attributeFacts(key, { attributes }, site) {
  for (const [index, attribute] of attributes.entries()) {
    const entries = attribute.arguments.map(({ name, value }, position) => [
      name ?? BigInt(position),
      evaluate(value, site),
    ]);
    yield [`${key} attribute ${index}`, attribute.name];
    yield [`${key} attribute ${index} value`, describeEntries(entries)];
  }
}

function* methodFacts(method) {
  const { name, visibility, facts, owner, declaredIn } = method;
  const key = `method ${name}`;
  const flags = (facts.static ? ' static' : '') + (facts.abstract ? ' abstract' : '');
  const parameters = facts.parameters.map((parameter) => parameter.name).join(', ');
  const place = `${basename(declaredIn.file)}:${facts.endLine}`;
  yield [key, `${visibility}${flags} (${parameters}) of ${owner.name}, to ${place}`];
  yield [`${key} doc`, facts.doc?.text];
  yield* attributeFacts(key, facts, memberSite(method));
  for (const parameter of facts.parameters) {
    yield* attributeFacts(`${key} $${parameter.name}`, parameter, memberSite(method));
  }
}

function* classFacts(phpClass, isCompared) {
  yield ['parent', phpClass.parent?.name.toLowerCase()];
  yield ['doc', phpClass.doc?.text];
  yield* attributeFacts('class', phpClass, classSite(phpClass));

  const methods = methodsOf(phpClass).filter(isCompared);
  yield ['methods', methods.map(({ name }) => name).join(' ')];
  for (const method of methods) yield* methodFacts(method);
  for (const property of propertiesOf(phpClass).filter(isCompared)) {
    yield [`property ${property.name}`, property.visibility];
    yield* attributeFacts(`property ${property.name}`, property.facts, memberSite(property));
  }
  for (const constant of constantsOf(phpClass).filter(isCompared)) {
    yield [`constant ${constant.name} value`, describeValue(constantValue(constant))];
    yield* attributeFacts(`constant ${constant.name}`, constant.facts, memberSite(constant));
  }
}

export function describeClass(phpClass, isCompared = () => true) {
  return Object.fromEntries([...classFacts(phpClass, isCompared)].filter(([, text]) => text));
}
