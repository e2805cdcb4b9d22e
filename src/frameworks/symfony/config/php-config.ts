// Configuration that is written in PHP: an array, or calls on a configurator.

import { posix } from 'node:path';
import type { Codebase } from '../../../model/codebase.js';
import type { Site } from '../../../model/site.js';
import { toBoolean, toText, type Value } from '../../../model/value.js';
import type { CallableFacts } from '../../../php/facts.js';
import type { Expression, Statement } from '../../../php/syntax.js';
import { childExpressions, walkExpression, walkStatements } from '../../../php/walk.js';
import { dataOf, ENVIRONMENT, valueAt } from '../values.js';

/** A call, with the calls that were made on its result. */
export interface ConfigCall {
  name: string;
  arguments: { name?: string; data: unknown }[];
  line: number;
  calls: ConfigCall[];
}

export interface PhpConfig {
  /** The array that the file returns. */
  data?: unknown;
  /** The calls on the configurators. */
  calls: ConfigCall[];
  /** Some of it depends on what only running it would tell. */
  isPartial: boolean;
}

/** Marks a path that starts at the project's folder. */
const PROJECT_FOLDER = '%kernel.project_dir%';

const KNOWN_MEMBERS = new Map([
  ['env', ENVIRONMENT],
  ['environment', ENVIRONMENT],
  ['getEnvironment', ENVIRONMENT],
  ['getProjectDir', PROJECT_FOLDER],
  ['getConfigDir', `${PROJECT_FOLDER}/config`],
]);

export function readPhpConfig(codebase: Codebase, file: string): PhpConfig {
  const { statements = [], scopes } = codebase.bodies(file);
  const site = { codebase, file, names: scopes.at(-1) ?? { namespace: '', line: 1, imports: [] } };
  const returned = statements.find((statement) => statement.kind === 'return')?.value;
  if (returned?.kind === 'closure') return readConfigurator(returned.declaration, site);
  const array = returned?.kind === 'staticCall' ? returned.arguments[0]?.value : returned;
  if (array?.kind !== 'array') return { calls: [], isPartial: true };
  const data = dataOf(valueAt(array, site));
  return { data, calls: [], isPartial: typeof data === 'string' };
}

export function readConfigurator({ parameters, body = [] }: CallableFacts, site: Site): PhpConfig {
  const root: ConfigCall = { name: '', arguments: [], line: 1, calls: [] };
  const reader = new ConfiguratorReader(site);
  for (const { name } of parameters) {
    if (name === 'env') reader.values.set(name, ENVIRONMENT);
    else reader.objects.set(name, root);
  }
  reader.readBlock(body);
  return { calls: root.calls, isPartial: reader.isPartial };
}

class ConfiguratorReader {
  readonly objects = new Map<string, ConfigCall>();
  readonly values = new Map<string, Value>();
  isPartial = false;
  private readonly site: Site;

  constructor(site: Site) {
    this.site = { ...site, resolve: (expression) => this.resolve(expression) };
  }

  /** Tells whether the code after the block runs. */
  readBlock(block: readonly Statement[]): boolean {
    for (const statement of block) {
      if (statement.kind === 'return') return false;
      const truth =
        statement.kind === 'if' ? toBoolean(this.value(statement.condition)) : undefined;
      if (statement.kind === 'if' && truth !== undefined) {
        if (!this.readBlock(truth ? statement.then : statement.otherwise)) return false;
      } else if (statement.kind === 'expression') {
        this.readExpression(statement.value);
      } else {
        walkStatements([statement], (part) => this.noteUse(part));
      }
    }
    return true;
  }

  private readExpression(expression: Expression): void {
    const isAssignment = expression.kind === 'assign' && expression.operator === '=';
    const value = isAssignment ? expression.value : expression;
    const object = this.objectOf(value);
    if (!object) walkExpression(value, (part) => this.noteUse(part));
    if (!isAssignment || expression.target.kind !== 'variable') return;
    if (object) this.objects.set(expression.target.name, object);
    else this.values.set(expression.target.name, this.value(value));
  }

  private noteUse(part: Expression): void {
    if (part.kind === 'variable' && this.objects.has(part.name)) this.isPartial = true;
  }

  private objectOf(expression: Expression): ConfigCall | undefined {
    if (expression.kind === 'variable') return this.objects.get(expression.name);
    if (expression.kind !== 'methodCall' || typeof expression.name !== 'string') return undefined;
    const receiver = this.objectOf(expression.receiver);
    if (!receiver) return undefined;
    const call = {
      name: expression.name,
      arguments: expression.arguments.map(({ name, value }) => ({
        name,
        data: dataOf(this.value(value)),
      })),
      line: expression.line,
      calls: [],
    };
    receiver.calls.push(call);
    return call;
  }

  private value(expression: Expression): Value {
    return valueAt(expression, this.site);
  }

  private resolve(expression: Expression): Value | undefined {
    const { kind } = expression;
    if (kind === 'variable') return this.values.get(expression.name);
    if (kind === 'magic' && expression.name === '__DIR__') {
      return `${PROJECT_FOLDER}/${posix.dirname(this.site.file)}`;
    }
    if ((kind === 'property' || kind === 'methodCall') && typeof expression.name === 'string') {
      return KNOWN_MEMBERS.get(expression.name);
    }
    if (kind === 'assign' && expression.target.kind === 'variable') {
      const value = this.value(expression.value);
      this.values.set(expression.target.name, value);
      return value;
    }
    if (kind !== 'call') return undefined;
    const [path, levels = '1'] = childExpressions(expression).map((it) => toText(this.value(it)));
    if (!path?.startsWith(PROJECT_FOLDER)) return undefined;
    const name = expression.fallback ?? expression.name;
    if (name === 'dirname') return path + '/..'.repeat(Math.min(Number(levels) || 1, 20));
    const isTest = name === 'is_file' || name === 'file_exists';
    return isTest ? this.site.codebase.snapshot.isFile(fromProjectFolder(path)) : undefined;
  }
}

function fromProjectFolder(path: string): string {
  return posix.join('.', path.slice(PROJECT_FOLDER.length));
}

/** The path that an import in a file means. */
export function importedPath(resource: string, importer: string): string {
  return resource.startsWith(PROJECT_FOLDER)
    ? fromProjectFolder(resource)
    : posix.join(posix.dirname(importer), resource);
}

/** The calls made on a call's result, and on theirs, up to those that start something new. */
export function chainedTo({ calls }: ConfigCall, ends: readonly string[] = []): ConfigCall[] {
  return calls.flatMap((call) =>
    ends.includes(call.name) ? [] : [call, ...chainedTo(call, ends)],
  );
}

/** `->loginPath('x')` as `login_path: x`. */
export function settingsOf(calls: readonly ConfigCall[]): Record<string, unknown> {
  const keyOf = (name: string) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  return Object.fromEntries(calls.map((call) => [keyOf(call.name), call.arguments[0]?.data]));
}
