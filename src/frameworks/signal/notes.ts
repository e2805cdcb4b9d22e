import { COMPONENT_TYPES } from '../../config/component-types.js';
import type { ClassNotes, ComponentType, EventNote, MethodNotes } from '../records.js';
import type { Annotation, AttributeReader } from './attribute-reader.js';
import type { SignalAttribute } from './definitions.js';

const DEFAULT_TTL = 3600;

/** `value_object` is given by `ValueObject`. */
export function attributeForType(type: ComponentType): SignalAttribute {
  return type.replace(/(?:^|_)(\w)/g, (_, letter: string) =>
    letter.toUpperCase(),
  ) as SignalAttribute;
}

const TYPE_ATTRIBUTES = COMPONENT_TYPES.map((type) => ({
  type,
  attribute: attributeForType(type),
}));

export function classNotes(reader: AttributeReader): ClassNotes {
  const winner = TYPE_ATTRIBUTES.find(({ attribute }) => reader.first(attribute));
  const main = winner && reader.first(winner.attribute);
  return {
    type: winner?.type ?? 'unknown',
    description: main?.text('description') ?? '',
    tags: main?.list('tags') ?? [],
    priority: main?.kind === 'Middleware' ? main.integer('priority', 0) : null,
    queue: main?.kind === 'Job' ? main.text('queue', 'default') : null,
    depends_on: reader.all('DependsOn').map((dependency) => ({
      class: dependency.text('class'),
      description: dependency.text('description'),
    })),
    listens_to: reader.all('ListensTo').map(eventNote),
    ...lifecycleNotes(reader),
  };
}

export function methodNotes(reader: AttributeReader): MethodNotes {
  const route = reader.first('Route');
  const cached = reader.first('Cached');
  const { deprecated, internal } = lifecycleNotes(reader);
  return {
    route: route ? routeNote(route) : null,
    deprecated,
    internal,
    cached: cached ? cacheNote(cached) : null,
    authorize: reader.all('Authorize').map((authorize) => ({
      ability: authorize.text('ability'),
      description: authorize.text('description'),
    })),
    validates: reader.all('Validates').map((validates) => ({
      field: validates.text('field'),
      rules: validates.text('rules'),
      description: validates.text('description'),
    })),
    side_effects: reader.all('SideEffect').map((effect) => ({
      description: effect.text('description'),
      tags: effect.list('tags'),
    })),
    emits: reader.all('Emits').map(eventNote),
    throws: reader.all('Throws').map((throws) => ({
      exception: throws.text('exception'),
      description: throws.text('description'),
    })),
  };
}

function routeNote(route: Annotation): MethodNotes['route'] {
  const method = route.text('method');
  return {
    // Source text that stands in for the verb keeps its case.
    method: method === route.argument('method')?.source ? method : method.toLowerCase(),
    path: route.text('path'),
    description: route.text('description'),
    tags: route.list('tags'),
  };
}

function cacheNote(cached: Annotation): MethodNotes['cached'] {
  return {
    ttl: cached.integer('ttl', DEFAULT_TTL),
    key: cached.text('key'),
    description: cached.text('description'),
  };
}

function eventNote(annotation: Annotation): EventNote {
  return {
    event: annotation.text('event'),
    description: annotation.text('description'),
    tags: annotation.list('tags'),
  };
}

function lifecycleNotes(reader: AttributeReader): Pick<ClassNotes, 'deprecated' | 'internal'> {
  const deprecated = reader.first('Deprecated');
  const internal = reader.first('Internal');
  return {
    deprecated: deprecated
      ? { reason: deprecated.text('reason'), since: deprecated.text('since') }
      : null,
    internal: internal ? { reason: internal.text('reason') } : null,
  };
}
