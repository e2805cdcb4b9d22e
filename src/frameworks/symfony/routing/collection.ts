// Plays `Route` and `RouteCollection`, with which older route files and custom loaders work.

import {
  argumentOf,
  type Call,
  isStub,
  type Stub,
  stub,
} from '../../../model/interpreter/values.js';
import type { Value } from '../../../model/value.js';
import { recordOf } from '../config/files.js';
import { dataOf, textOf } from '../values.js';
import type { RouteEntry, Settings } from './route.js';

const ROUTE_PARAMETERS = [
  'path',
  'defaults',
  'requirements',
  'options',
  'host',
  'schemes',
  'methods',
  'condition',
];

type RouteStub = Stub & { settings: Settings };
type CollectionStub = Stub & { entries: RouteEntry[] };

export function routeStub(construction: Call): RouteStub {
  const settings: Settings = {};
  ROUTE_PARAMETERS.forEach(
    (name, position) => (settings[name] = dataAt(construction, position, name)),
  );
  const self: RouteStub = {
    ...stub('Route', (call) => (applySetter(call, settings) ? self : undefined)),
    settings,
  };
  return self;
}

export function collectionStub(entries: RouteEntry[] = []): CollectionStub {
  const receive = (call: Call): Value | undefined => {
    const { file, line, conditions } = call;
    const entry = { name: '', place: { file, line }, conditions };
    const route = argumentOf(call, 1, 'route');
    if (call.name === 'add' && isStub(route) && 'settings' in route) {
      const settings = recordOf(route.settings);
      settings.priority = dataAt(call, 2, 'priority');
      entries.push({ ...entry, name: textOf(dataAt(call, 0, 'name')) ?? '', settings });
    } else if (call.name === 'addcollection') {
      const added = entriesInCollection(argumentOf(call, 0, 'collection'));
      entries.push(...(added ?? [{ ...entry, settings: { resource: '%$collection%' } }]));
    } else {
      // Such a call changes the routes that the collection has by then.
      const settings: Settings = {};
      if (call.name === 'addprefix') settings.prefix = dataAt(call, 0, 'prefix');
      else if (call.name === 'addnameprefix') settings.name_prefix = dataAt(call, 0, 'prefix');
      else if (!applySetter(call, settings)) return undefined;
      entries.push({ ...entry, conditions: [], settings, imported: entries.splice(0) });
    }
    return null;
  };
  return { ...stub('RouteCollection', receive), entries };
}

export function entriesInCollection(value: Value | undefined): RouteEntry[] | undefined {
  return isStub(value) && 'entries' in value ? (value as CollectionStub).entries : undefined;
}

/** `setMethods([…])`, `addDefaults([…])`, `setDefault(key, value)` and their like. */
function applySetter(call: Call, settings: Settings): boolean {
  const [, verb, noun = ''] = /^(set|add)(\w+)$/.exec(call.name) ?? [];
  const first = dataAt(call, 0);
  if (ROUTE_PARAMETERS.includes(noun)) {
    settings[noun] = verb === 'add' ? { ...recordOf(settings[noun]), ...recordOf(first) } : first;
  } else if (ROUTE_PARAMETERS.includes(`${noun}s`)) {
    settings[`${noun}s`] = { ...recordOf(settings[`${noun}s`]), [String(first)]: dataAt(call, 1) };
  } else {
    return false;
  }
  return true;
}

function dataAt(call: Call, position: number, name?: string): unknown {
  return dataOf(argumentOf(call, position, name) ?? null) ?? undefined;
}
