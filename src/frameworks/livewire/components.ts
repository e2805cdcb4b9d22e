// Finds Livewire's components: classes, single-file and multi-file ones, and Volt's.

import { memoize, sortedBy, unique } from '../../collections.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { descendantsOf, isInstantiable, supertypeNamesOf } from '../../model/hierarchy.js';
import type { Site } from '../../model/site.js';
import type { ExpressionOf, Statement } from '../../php/syntax.js';
import { kebabCase } from '../word-case.js';
import { templatesOf } from '../laravel/templates.js';

export interface Component {
  /** As a template or a route calls it by default: `loans.index`, `pages::loans`. */
  name: string;
  /** Its class, or its file if the class has no name. */
  symbol: string;
  site: Site;
  phpClass?: PhpClass;
  /** In Volt's functional style: its actions, and the hooks among `HOOKS`. */
  closures: Map<string, ExpressionOf<'closure'>>;
}

const BASE_CLASS =
  /^Livewire\\(?:Volt\\)?Component$|^Filament\\(?:Pages|Auth\\Pages|Clusters|Widgets|Resources\\(?:Pages|RelationManagers))\\(?!Concerns|Contracts)/;
const MENTIONS_BASE = /Livewire\\|Filament\\/;
const DECLARES_COMPONENT = /Livewire\\Volt\\|\bnew\s(?:\s*#\[[^]*?\])?\s*class\s+extends\b/;
const VOLT = 'Livewire\\Volt\\';
const HOOKS = ['mount', 'boot', 'booted', 'hydrate'];

export const componentsOf = memoize((codebase: Codebase): Component[] => {
  const direct = codebase
    .filesThatMayMatter(MENTIONS_BASE)
    .flatMap((file) => codebase.classesIn(file))
    .filter(isComponent);
  const names = direct.filter(({ final }) => !final).map(({ name }) => name);
  const classes = unique([...direct, ...descendantsOf(codebase, names)]).filter(isInstantiable);
  const inFiles = templatesOf(codebase)
    .filter((file) => codebase.content(file).contains(DECLARES_COMPONENT))
    .flatMap((file) => componentIn(file, codebase) ?? []);
  const taken = new Set<string>();
  // Of two with one name, the second is called by its symbol, so that its actions stay apart.
  return [...sortedBy(classes, ({ name }) => name).map(classComponent), ...inFiles].map((found) => {
    const name = taken.has(found.name) ? found.symbol : found.name;
    taken.add(name);
    return { ...found, name };
  });
});

function isComponent(phpClass: PhpClass): boolean {
  return phpClass.kind === 'class' && supertypeNamesOf(phpClass).some((it) => BASE_CLASS.test(it));
}

export function classComponent(phpClass: PhpClass): Component {
  const { codebase, file, names, name: symbol } = phpClass;
  const name = symbol
    .replace(/^App\\(?:Http\\)?Livewire\\/, '')
    .split('\\')
    .map(kebabCase)
    .join('.');
  return { name, symbol, site: { codebase, file, names }, phpClass, closures: new Map() };
}

function componentIn(file: string, codebase: Codebase): Component | undefined {
  const { statements = [], scopes } = codebase.bodies(file);
  const [names] = scopes;
  if (!names) return undefined;
  const phpClass = statements
    .flatMap((statement) => ('value' in statement && statement.value) || [])
    .flatMap((value) =>
      value.kind === 'anonymousClass' ? codebase.place(value.declaration, file) : [],
    )
    .find(isComponent);
  const isFunctional = names.imports.some(
    ({ kind, name }) => kind === 'function' && name.startsWith(VOLT),
  );
  if (!phpClass && !isFunctional) return undefined;
  const closures = new Map(phpClass ? [] : statements.flatMap(voltClosures));
  return {
    name: nameOfFile(file),
    symbol: file,
    site: { codebase, file, names },
    phpClass,
    closures,
  };
}

/** `$save = fn () => …`, `$save = action(…)`, `on(['saved' => …])` and `mount(…)`. */
function voltClosures(statement: Statement): [string, ExpressionOf<'closure'>][] {
  if (statement.kind !== 'expression') return [];
  const { value: expression } = statement;
  const isAssigned = expression.kind === 'assign';
  let value = isAssigned ? expression.value : expression;
  while (value.kind === 'methodCall') value = value.receiver;
  const helper = value.kind === 'call' ? value.name.replace(VOLT, '') : undefined;
  const given = value.kind === 'call' ? value.arguments[0]?.value : value;
  if (helper === 'on' && given?.kind === 'array') {
    return given.items.flatMap(({ key, value: listener }) =>
      key?.kind === 'string' && listener.kind === 'closure' ? [[key.value, listener]] : [],
    );
  }
  if (given?.kind !== 'closure') return [];
  if (helper !== undefined && HOOKS.includes(helper)) return [[helper, given]];
  const isAction = isAssigned && (helper === undefined || helper === 'action');
  return isAction && expression.target.kind === 'variable' ? [[expression.target.name, given]] : [];
}

function nameOfFile(file: string): string {
  return file
    .replace(/⚡[\uFE0E\uFE0F]?/gu, '')
    .replace(/(?:\.blade)?\.php$/, '')
    .replace(/^resources\/views\/(?:livewire|components)\//, '')
    .replace(/^resources\/views\/(pages|layouts)\//, '$1::')
    .replaceAll('/', '.');
}

/** Livewire also looks for `loans` in `loans/index` and `loans/loans`, and in folders of the user's. */
export function componentNamed(written: string, codebase: Codebase): Component | undefined {
  const wanted = nameOfFile(written);
  const spellings = (name: string) => [
    name,
    `${name}.index`,
    `${name}.${name.split(/\.|::/).at(-1)}`,
  ];
  const components = componentsOf(codebase);
  for (const spelling of spellings(wanted)) {
    const found = components.find(({ name }) => name === spelling);
    if (found) return found;
  }
  const endings = spellings(wanted.replace(/^.*::/, '')).map((name) => `.${name}`);
  const similar = components.filter(({ name }) =>
    endings.some((ending) => name.replace('::', '.').endsWith(ending)),
  );
  return similar.length === 1 ? similar[0] : undefined;
}
