import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { packageFile } from '../package.js';
import { suggestChoice } from '../spelling.js';
import { type DataDocument, DocumentError } from './document.js';
import { type Level, type PolicyFile, policySchema } from './policy-schema.js';
import type { Policy } from './policy.js';
import { RULE_OPTIONS } from './rule-options.js';
import { listOf, validate } from './schema.js';
import { parseYaml } from './yaml.js';

const PRESETS = ['recommended', 'strict', 'library', 'docs-only'];
const DEFAULT_PRESET = 'recommended';

type ReadFile = (path: string) => Buffer | undefined;

interface Layer {
  document: DataDocument;
  content: PolicyFile;
}

/** The policy in a file, or the default one where there is no such file. */
export function loadPolicy(file: string, read: ReadFile): Policy {
  const bytes = read(file);
  const layers = bytes ? layersOf(parseLayer(bytes, file), read, []) : presetLayers(DEFAULT_PRESET);
  if (!layers.some(({ content }) => extendsNothing(content))) {
    layers.unshift(...presetLayers(DEFAULT_PRESET));
  }
  const policy: Policy = {
    rules: new Map(),
    custom: new Map(),
    guards: { attributes: {}, middleware: {}, calls: {} },
    waivers: [],
    allowNewWaivers: true,
  };
  // What two files both extend counts once, so that the second does not undo the first.
  const applied = new Set<string>();
  for (const layer of layers) {
    if (!applied.has(layer.document.file)) apply(layer, policy);
    applied.add(layer.document.file);
  }
  checkWaivedRules(policy);
  return policy;
}

export function defaultPolicy(): Policy {
  return loadPolicy('', () => undefined);
}

function extendsNothing(content: PolicyFile): boolean {
  return Array.isArray(content.extends) && content.extends.length === 0;
}

function parseLayer(bytes: Buffer, file: string): Layer {
  const document = parseYaml(bytes, file);
  return {
    document,
    content: validate(policySchema(), { ...document, data: document.data ?? {} }),
  };
}

function presetLayers(name: string): Layer[] {
  const document = parseYaml(readFileSync(packageFile(`policies/${name}.yml`)), `preset ${name}`);
  // The tests validate the presets, so that no run has to.
  return layersOf({ document, content: document.data as PolicyFile }, () => undefined, []);
}

/** A file after everything that it extends. */
function layersOf(layer: Layer, read: ReadFile, descendants: string[]): Layer[] {
  const { document, content } = layer;
  const chain = [...descendants, document.file];
  const inherited = listOf(content.extends).flatMap((name, index) => {
    if (PRESETS.includes(name)) return presetLayers(name);
    const fault = (problem: string) =>
      new DocumentError(document.file, document.lineOf(['extends', index]), problem);
    const file = posix.join(posix.dirname(document.file), name.replaceAll('\\', '/'));
    if (chain.includes(file)) {
      throw fault(
        `\`extends\` runs in a circle: ${[...chain, file].join(' → ')}. Remove one step.`,
      );
    }
    const bytes = read(file);
    if (bytes) return layersOf(parseLayer(bytes, file), read, chain);
    const fix = /[./\\]/.test(name)
      ? 'A path starts from this file, and names a regular file in the repository that git does not ignore.'
      : suggestChoice(name, PRESETS);
    throw fault(`\`extends\` names \`${name}\`, which is neither a preset nor a file. ${fix}`);
  });
  return [...inherited, layer];
}

function apply({ document, content }: Layer, policy: Policy): void {
  for (const [id, setting] of Object.entries(content.rules ?? {})) {
    if (setting) configureRule(policy, id, setting);
  }
  for (const [id, setting] of Object.entries(content.custom ?? {})) {
    if (typeof setting !== 'string') {
      const { select, require, forbid, message, help, ...common } = setting;
      const conditions = { require: listOf(require), forbid: listOf(forbid) };
      if (!policy.custom.has(id)) policy.rules.delete(id);
      policy.custom.set(id, { select, ...conditions, message, help });
      configureRule(policy, id, common);
    } else if (policy.custom.has(id)) {
      configureRule(policy, id, setting);
    } else {
      const problem = `no extended file defines \`${id}\`. Give it \`select\` and a condition.`;
      throw new DocumentError(document.file, document.lineOf(['custom', id]), problem);
    }
  }
  for (const kind of ['attributes', 'middleware', 'calls'] as const) {
    Object.assign(policy.guards[kind], content.guards?.[kind]);
  }
  if (content.frameworks) (policy.guards.frameworks ??= []).push(content.frameworks);
  for (const [index, waiver] of listOf(content.waivers).entries()) {
    const line = document.lineOf(['waivers', index]);
    policy.waivers.push({ ...waiver, file: document.file, line });
  }
  policy.allowNewWaivers = content['allow-new-waivers'] ?? policy.allowNewWaivers;
}

type Setting = { severity?: Level; include?: string | string[]; exclude?: string | string[] };

/** What a setting leaves unsaid is inherited. Giving options switches a rule on. */
function configureRule(policy: Policy, id: string, setting: Level | Setting): void {
  const inherited = policy.rules.get(id);
  const { severity, include, exclude, ...options }: Setting =
    typeof setting === 'string' ? { severity: setting } : setting;
  policy.rules.set(id, {
    severity:
      severity ?? (inherited && inherited.severity !== 'off' ? inherited.severity : 'error'),
    include: listOf(include ?? inherited?.include),
    exclude: listOf(exclude ?? inherited?.exclude),
    options: { ...inherited?.options, ...options },
  });
}

function checkWaivedRules({ waivers, custom }: Policy): void {
  const known = [...Object.keys(RULE_OPTIONS), ...custom.keys()];
  for (const { rule, file, line } of waivers) {
    if (known.includes(rule)) continue;
    const problem = `the waiver names the unknown rule \`${rule}\`. ${suggestChoice(rule, known)}`;
    throw new DocumentError(file, line, problem);
  }
}
