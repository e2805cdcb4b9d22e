// Turns the calls on a `RoutingConfigurator` into the entries that YAML would have.

import { argumentFor } from '../../../model/attributes.js';
import type { Place } from '../config/files.js';
import { chainedTo, type ConfigCall, settingsOf } from '../config/php-config.js';
import { textOf } from '../values.js';
import type { Settings } from './route.js';

/** A route, an import, or a collection with entries of its own. */
export interface RouteEntry {
  name: string;
  settings: Settings;
  place: Place;
  entries?: RouteEntry[];
}

const STARTERS = ['add', 'import', 'collection'];

export function entriesFromCalls(calls: readonly ConfigCall[], file: string): RouteEntry[] {
  return calls.flatMap((call): RouteEntry[] => {
    const given = (name: string, position: number) =>
      argumentFor(call.arguments, name, position)?.data;
    const chained = chainedTo(call, STARTERS);
    const following = [call, ...chained].flatMap((link) =>
      link.calls.filter(({ name }) => STARTERS.includes(name)),
    );
    const prefix = chained.find(({ name }) => name === 'prefix')?.arguments ?? [];
    const settings = {
      ...settingsOf(chained),
      trailing_slash_on_root: argumentFor(prefix, 'trailingSlashOnRoot', 1)?.data,
    };
    const name = textOf(given('name', 0)) ?? '';
    const place = { file, line: call.line };
    switch (call.name) {
      case 'add':
        return [
          { name, settings: { path: given('path', 1), ...settings }, place },
          ...entriesFromCalls(following, file),
        ];
      case 'import': {
        const source = { resource: given('resource', 0), type: given('type', 1) };
        return [
          { name, settings: { ...source, exclude: given('exclude', 3), ...settings }, place },
        ];
      }
      case 'collection': {
        const entries = entriesFromCalls(following, file);
        return [{ name, settings: { ...settings, name_prefix: name }, place, entries }];
      }
      default:
        return [];
    }
  });
}
