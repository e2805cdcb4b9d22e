// The configuration of the service container: parameters, services and the bundles' sections.

import { getOrCreate, memoize, once } from '../../../collections.js';
import type { Codebase } from '../../../model/codebase.js';
import { noteUntraceable } from '../../../tracing.js';
import { containerSetup, kernelOf } from '../kernel.js';
import { ENVIRONMENT, textOf } from '../values.js';
import { filesAt, mapTexts, mergeData, type Place, recordOf, textIn } from './files.js';
import { prependingFiles, runPrepends } from './prepends.js';
import { isUnknownResource, locate, ownBundles, TEST_CODE } from './resources.js';
import { type ConfigFile, fromPhp, readConfigFile, resourcesIn, type Section } from './sections.js';

const PARAMETER = /%([^%\s]+)%/g;
const MAX_PARAMETER_DEPTH = 5;
const CONFIG_FILE = /\.(?:ya?ml|php|xml)$/;
const IMPORTS = /\bimports['"]?\s*(?::|=>|>)|->import\(|\$loader->load\(/;
/** What a kernel that the project does not show is taken to load. */
const USUALLY_LOADED = new RegExp(
  String.raw`^config/(?:packages/(?:${ENVIRONMENT}/)?[^/]+|(?:services|parameters|security)(?:_${ENVIRONMENT})?)\.(?:ya?ml|php|xml)$`,
);

/** Parses a file only if its text names the section that is asked for. */
export class Container {
  /** Whether the kernel and every import were followed, so that no other file can be loaded. */
  isComplete: boolean;
  private readonly prepending: string[];
  private readonly texts = new Map<string, string>();
  private readonly parsed = new Map<string, ConfigFile>();
  private readonly merged = new Map<string, Map<string, unknown>>();

  constructor(private readonly codebase: Codebase) {
    const [kernel, setup] = [kernelOf(codebase), containerSetup(codebase)];
    const config = kernel && setup && fromPhp(setup, kernel.file);
    const imports = config?.sections.filter(({ key }) => key === 'imports').flatMap(resourcesIn);
    this.isComplete = config !== undefined && !config.missed && !imports?.some(isUnknownResource);
    const isKernelKnown = this.isComplete;
    this.prepending = prependingFiles(codebase).filter((file) => file !== kernel?.file);
    this.addAll(this.prepending);
    if (!isKernelKnown) {
      const files = filesAt(codebase, 'config').filter((file) => USUALLY_LOADED.test(file));
      const isLate = (file: string) => file.includes(`/${ENVIRONMENT}/`);
      this.addAll([...files.filter((it) => !isLate(it)), ...files.filter(isLate)]);
    }
    if (!kernel || !config) return;
    this.parsed.set(kernel.file, { ...config, missed: undefined });
    this.addImports(config);
    // A parent class or a trait may hold the calls, so the kernel's text does not tell its sections.
    this.texts.set(
      kernel.file,
      config.sections.map(({ key, data }) => JSON.stringify({ [key]: data })).join('\n'),
    );
  }

  isLoaded(file: string): boolean {
    return this.texts.has(file);
  }

  /** The files whose text matches, in the order in which Symfony loads them. */
  filesMatching(pattern: RegExp): string[] {
    return [...this.texts].filter(([, text]) => pattern.test(text)).map(([file]) => file);
  }

  read(file: string): ConfigFile {
    return getOrCreate(this.parsed, file, () =>
      this.prepending.includes(file)
        ? fromPhp(runPrepends(this.codebase, file), file)
        : readConfigFile(this.codebase, file),
    );
  }

  /** What all files together say under a key such as `api_platform`, with parameters filled in. */
  extension(key: string, sign = new RegExp(String.raw`\b${key}\b`)): Record<string, unknown> {
    const sections = this.sectionsIn(this.filesMatching(sign), key);
    return recordOf(this.resolve(sections.map(({ data }) => recordOf(data)).reduce(mergeData, {})));
  }

  /** The file that `framework.router.resource` names, where that takes the place of the kernel's routes. */
  mainRouteImport(): (Place & { resource: string; type?: string }) | undefined {
    const sections = this.sectionsIn(this.filesMatching(/\brouter\b[^]*\bresource\b/), 'framework');
    const routerOf = ({ data }: Section) => recordOf(recordOf(data).router);
    const section = sections.findLast((it) => routerOf(it).resource !== undefined);
    const router = recordOf(section && this.resolve(routerOf(section)));
    const resource = textOf(router.resource);
    if (!section || resource === undefined || resource.startsWith('kernel:')) return undefined;
    return { resource, type: textOf(router.type), ...section.placeOf(['router', 'resource']) };
  }

  /** Fills in `%parameters%`. Those without a known value stay as they are. */
  resolve(data: unknown, depth = 0): unknown {
    if (depth > MAX_PARAMETER_DEPTH) return data;
    const valueOf = (name: string) => this.resolve(this.parameter(name), depth + 1);
    return mapTexts(data, (text) => {
      const whole = /^%([^%\s]+)%$/.exec(text)?.[1];
      if (whole !== undefined) return valueOf(whole) ?? text;
      return text.replace(PARAMETER, (written, name: string) => textOf(valueOf(name)) ?? written);
    });
  }

  /** The class of a service. An id that is not defined is its own class. */
  classOf(id: string, depth = 0): string {
    const definition = id.includes('\\') ? undefined : this.setting('services', id);
    const { class: className, alias, parent } = recordOf(definition);
    const target = textOf(alias ?? (className ? undefined : parent) ?? definition)?.replace(
      /^@/,
      '',
    );
    if (target && depth < MAX_PARAMETER_DEPTH) return this.classOf(target, depth + 1);
    return textOf(this.resolve(className)) ?? id;
  }

  /** A variable of the environment stands for the default that a parameter gives it. */
  private parameter(name: string): unknown {
    if (name.startsWith('kernel.')) return undefined;
    return this.setting('parameters', name.replace(/^env\((?:resolve:|string:)+/, 'env('));
  }

  private setting(key: 'parameters' | 'services', name: string): unknown {
    const settings = getOrCreate(this.merged, key, () => {
      const sign = new RegExp(String.raw`\b${key}['"]?\s*(?::|=>|\(|>)|->setParameter\(`);
      return this.settingsIn(this.filesMatching(sign), key);
    });
    return getOrCreate(settings, name, () => {
      const files = this.bundleTexts().filter(({ text }) => text.includes(name));
      return this.settingsIn(
        files.map(({ file }) => file),
        key,
      ).get(name);
    });
  }

  private settingsIn(files: string[], key: string): Map<string, unknown> {
    return new Map(
      this.sectionsIn(files, key).flatMap(({ data }) => Object.entries(recordOf(data))),
    );
  }

  private sectionsIn(files: string[], key: string): Section[] {
    return files.flatMap((file) => this.read(file).sections).filter((it) => it.key === key);
  }

  /** The project's own bundles are taken to load the services and parameters that they hold. */
  private readonly bundleTexts = once(() => {
    const { codebase } = this;
    const files = [...ownBundles(codebase).values()]
      .flat()
      .flatMap((folder) => [
        `${folder}/Resources/config`,
        ...(folder === '.' ? [] : [`${folder}/config`]),
      ])
      .flatMap((folder) => filesAt(codebase, folder))
      .filter((file) => CONFIG_FILE.test(file) && !TEST_CODE.test(file));
    codebase.snapshot.preload(files);
    return files
      .map((file) => ({ file, text: textIn(codebase, file) }))
      .filter(({ text }) => /\b(?:services|parameters)\b/.test(text));
  });

  private addAll(files: string[]): void {
    const wanted = files.filter((file) => CONFIG_FILE.test(file));
    this.codebase.snapshot.preload(wanted);
    for (const file of wanted) {
      if (this.texts.has(file)) continue;
      const text = textIn(this.codebase, file);
      this.texts.set(file, text);
      if (!IMPORTS.test(text)) continue;
      this.addImports(this.read(file));
      // What a file imports is loaded before the file itself.
      this.texts.delete(file);
      this.texts.set(file, text);
    }
  }

  private addImports({ sections }: ConfigFile): void {
    for (const section of sections.filter(({ key }) => key === 'imports')) {
      for (const resource of resourcesIn(section)) {
        const path = locate(this.codebase, resource, section.placeOf([]).file);
        if (isUnknownResource(resource)) this.isComplete = false;
        else if (path !== undefined) this.addAll(filesAt(this.codebase, path));
      }
    }
  }
}

export const containerOf = memoize((codebase: Codebase) => {
  // It keeps what it reads for its later users, who are not told of that.
  noteUntraceable();
  return new Container(codebase);
});

export function hasParameter(text: string): boolean {
  return /%(?![\dA-F]{2}\b)[^%\s]+%/.test(text);
}
