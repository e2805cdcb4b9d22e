import { requirementOf } from '../../access/guard.js';
import { atomsOf } from '../../access/requirement.js';
import { groupBy, memoize, unique, uniqueBy } from '../../collections.js';
import { routeLabel } from '../../frameworks/endpoints.js';
import type { Endpoint, LoadedRecord } from '../../frameworks/records.js';
import { supertypeNamesOf } from '../../model/hierarchy.js';
import { nameMatcher, shortSymbol, splitSymbol } from '../../model/symbols.js';
import { namespaceOf, shortName } from '../../php/names.js';
import { requiresAbility } from '../custom/abilities.js';
import { distinct, type Rule, type Violation } from '../rule.js';

interface Load {
  endpoint: Endpoint;
  record: LoadedRecord;
}

export const objectAuthorization: Rule<'object-authorization'> = {
  id: 'object-authorization',
  summary: 'A record that the request chooses is checked, as the project checks it elsewhere.',
  readsBaseAlone: true,
  inspect({ revision: { catalogue, codebase }, options }) {
    const isExemptName = nameMatcher(options['exempt-classes'] ?? []);
    const exemptRoles = options['exempt-roles'] ?? [];
    const isExempt = (name: string) => {
      const phpClass = options['exempt-classes'] && codebase.findClass(name);
      return [name, ...(phpClass ? supertypeNamesOf(phpClass) : [])].some(isExemptName);
    };

    const loads = catalogue.endpoints
      .filter(({ access, admitsNoOne }) => access !== 'public' && !admitsNoOne)
      .filter((endpoint) => exemptRoles.length === 0 || !requiresAbility(endpoint, exemptRoles))
      .filter(({ handler }) => !isExempt(splitSymbol(handler)[0]))
      .flatMap((endpoint) => recordsOf(endpoint).map((record) => ({ endpoint, record })))
      .filter(({ record }) => !isExempt(record.class));
    return distinct(
      [...groupBy(loads, ({ record }) => record.class).values()].flatMap(uncheckedAmong),
    );
  },
};

function recordsOf({ records = [], objects, guards }: Endpoint): LoadedRecord[] {
  const bound = objects.map((object) => ({
    ...object,
    isGuarded:
      guards.some(({ subjects }) => subjects.includes(object.parameter)) ||
      records.some(({ parameter, isGuarded }) => isGuarded && parameter === object.parameter),
  }));
  return [...bound, ...records.filter(({ parameter }) => parameter === undefined)];
}

/** The project's own habit is the evidence: a class that nothing checks may be a catalogue. */
function uncheckedAmong(alike: Load[]): Violation[] {
  const byFolder = groupBy(alike, ({ endpoint }) => folderOf(endpoint));
  const habitIn = memoize(habitOf);
  return alike
    .filter(({ record }) => !record.isGuarded)
    .map((load) => {
      const near = habitIn(byFolder.get(folderOf(load.endpoint)) ?? alike);
      return unchecked(load, near.isHabit ? near : habitIn(alike));
    });
}

function unchecked(
  { endpoint, record }: Load,
  { careful, total, isHabit, how }: ReturnType<typeof habitOf>,
): Violation {
  const name = `\`${shortName(record.class)}\``;
  const [example] = careful;
  const chooser = record.parameter === undefined ? 'request' : 'URL';
  const problem = `\`${routeLabel(endpoint)}\` loads any ${name} that the ${chooser} names, and no guard asks whether this user may have it.`;
  const habit = ` ${careful.length} of ${total} handlers that load ${name} ${how}; this one does not.`;
  const advice =
    record.parameter === undefined
      ? 'Check the record or limit the query to the user'
      : `Add a guard with \`$${record.parameter}\` as its subject`;
  const model = example
    ? `, as \`${shortSymbol(example.endpoint.handler)}\` does (${example.endpoint.file}:${example.endpoint.line})`
    : '';
  return {
    symbol: endpoint.handler,
    target: record.class,
    file: endpoint.file,
    line: endpoint.line,
    ceiling: isHabit ? undefined : 'notice',
    message: example ? problem + habit : problem,
    help: `${advice}${model}, or list the class under \`exempt-classes\`.`,
  };
}

/** A shop and its back office may well treat one class differently. */
function folderOf({ handler }: Endpoint): string {
  return namespaceOf(splitSymbol(handler)[0]);
}

function habitOf(loads: Load[]) {
  const handlerOf = (load: Load) => load.endpoint.handler;
  const careless = new Set(loads.filter((load) => !load.record.isGuarded).map(handlerOf));
  const careful = uniqueBy(
    loads.filter((load) => !careless.has(handlerOf(load))),
    handlerOf,
  );
  const isHabit = careful.length > 0 && careful.length >= careless.size - 1;
  return { careful, total: careful.length + careless.size, isHabit, how: howChecked(careful) };
}

function howChecked(careful: Load[]): string {
  const asked = careful.flatMap(({ endpoint, record }) =>
    endpoint.guards
      .flatMap((guard) => atomsOf(requirementOf(guard)))
      .filter(({ kind, subject }) => kind === 'ability' && subject?.class === record.class)
      .map(({ name }) => `\`${name}\``),
  );
  const names = unique(asked).sort().slice(0, 3);
  return `${names.length > 0 ? `ask ${names.join(', ')}` : 'check it'} or limit it to the user`;
}
