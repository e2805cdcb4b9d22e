// Turns the calls on a `RoutingConfigurator` into the entries that YAML would have.

import { argumentFor } from '../../../model/attributes.js';
import { chainedTo, type ConfigCall, settingsOf } from '../config/recorder.js';
import { textOf } from '../values.js';
import type { RouteEntry } from './route.js';

const startsEntry = (name: string) => /^(?:add|import|collection|__invoke)$/.test(name);

export function entriesFromCalls(calls: readonly ConfigCall[]): RouteEntry[] {
  return calls.flatMap((call): RouteEntry[] => {
    const given = (name: string, position: number) =>
      argumentFor(call.arguments, name, position)?.data;
    const chained = chainedTo(call, startsEntry);
    const following = [call, ...chained].flatMap((link) =>
      link.calls.filter(({ name }) => startsEntry(name)),
    );
    const prefix = chained.find(({ name }) => name === 'prefix')?.arguments ?? [];
    const settings = {
      ...settingsOf(chained),
      trailing_slash_on_root: argumentFor(prefix, 'trailingSlashOnRoot', 1)?.data,
    };
    const name = textOf(given('name', 0)) ?? '';
    const { file, line, conditions } = call;
    const entry = { name, place: { file, line }, conditions };
    switch (call.name) {
      case 'add':
      case '__invoke':
        return [
          { ...entry, settings: { path: given('path', 1), ...settings } },
          ...entriesFromCalls(following),
        ];
      case 'import': {
        // The `RouteCollectionBuilder` of Symfony 4 takes a prefix before the type.
        const second = textOf(given('type', 1));
        const source = second?.startsWith('/')
          ? { prefix: second, type: given('type', 2) }
          : { type: second, exclude: given('exclude', 3) };
        return [{ ...entry, settings: { resource: given('resource', 0), ...source, ...settings } }];
      }
      case 'collection': {
        const entries = entriesFromCalls(following);
        return [{ ...entry, settings: { ...settings, name_prefix: name }, entries }];
      }
      default:
        return [];
    }
  });
}
