import { foldCase } from '../../php/names.js';
import type { AttributeDefinition, AttributeParameter, AttributeTarget } from '../adapter.js';

/** The adapter's name. */
export const SIGNAL = 'signal';

const SIGNAL_NAMESPACE = 'JustSteveKing\\Signal\\Attributes';

/** However it imports them, a file with Signal's attributes spells the vendor's name. */
export const SIGNAL_MARK = /JustSteveKing/i;

const required = (name: string): AttributeParameter => ({ name, type: 'string', required: true });
const text = (name: string): AttributeParameter => ({ name, type: 'string' });
const integer = (name: string): AttributeParameter => ({ name, type: 'int' });
const description = text('description');
const tags: AttributeParameter = { name: 'tags', type: 'strings' };

function once(targets: AttributeTarget[], ...parameters: AttributeParameter[]) {
  return { targets, repeatable: false, parameters };
}

function repeated(target: AttributeTarget, ...parameters: AttributeParameter[]) {
  return { targets: [target], repeatable: true, parameters };
}

function classType(...more: AttributeParameter[]) {
  return once(['class'], required('description'), tags, ...more);
}

const SHAPES = {
  Module: classType(),
  Service: classType(),
  Repository: classType(),
  Action: classType(),
  Controller: classType(),
  Event: classType(),
  Listener: classType(),
  Middleware: classType(integer('priority')),
  Job: classType(text('queue')),
  Command: classType(),
  Query: classType(),
  Aggregate: classType(),
  ValueObject: classType(),
  DependsOn: repeated('class', required('class'), description),
  ListensTo: repeated('class', required('event'), description, tags),
  Deprecated: once(['class', 'method'], required('reason'), text('since')),
  Internal: once(['class', 'method'], required('reason')),
  Route: once(
    ['method'],
    { ...required('method'), verbs: true },
    required('path'),
    description,
    tags,
  ),
  Cached: once(['method'], integer('ttl'), text('key'), description),
  Authorize: repeated('method', required('ability'), description),
  Validates: repeated('method', required('field'), text('rules'), description),
  Emits: repeated('method', required('event'), description, tags),
  Throws: repeated('method', required('exception'), description),
  SideEffect: repeated('method', required('description'), tags),
};

export type SignalAttribute = keyof typeof SHAPES;

export function signalName(attribute: string): string {
  return `${SIGNAL_NAMESPACE}\\${attribute}`;
}

export const SIGNAL_ATTRIBUTES: AttributeDefinition[] = Object.entries(SHAPES).map(
  ([attribute, shape]) => ({ name: signalName(attribute), ...shape }),
);

const BY_FULL_NAME = new Map(
  (Object.keys(SHAPES) as SignalAttribute[]).flatMap((attribute) => [
    [signalName(attribute), attribute],
    [foldCase(signalName(attribute)), attribute],
  ]),
);

/** Which of Signal's attributes a full class name is. */
export function signalAttribute(name: string): SignalAttribute | undefined {
  return BY_FULL_NAME.get(name) ?? BY_FULL_NAME.get(foldCase(name));
}

export function parameterPosition(attribute: SignalAttribute, name: string): number {
  return SHAPES[attribute].parameters.findIndex((parameter) => parameter.name === name);
}
