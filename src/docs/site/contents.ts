import { groupBy } from '../../collections.js';
import { GateError } from '../../errors.js';
import type { Endpoint } from '../../frameworks/records.js';
import type { Revision } from '../../frameworks/revision.js';
import type { PhpClass } from '../../model/codebase.js';
import { splitSymbol } from '../../model/symbols.js';
import { foldCase } from '../../php/names.js';
import { Classes } from './classes.js';
import { Dependencies } from './dependencies.js';
import { type EventFlow, eventFlows } from './events.js';
import { IMAGE_TYPES, Images } from './images.js';
import { type Namespace, Namespaces } from './namespaces.js';
import { PageNamer, PATHS } from './paths.js';
import { Sources } from './sources.js';

/** Everything that the site shows, and where each thing's page is. */
export class Contents {
  readonly name: string;
  /** The path of the site's copy. */
  readonly logo: string | undefined;
  readonly classes: Classes;
  readonly namespaces: Namespaces;
  readonly dependencies: Dependencies;
  readonly events: EventFlow[];
  readonly images: Images;
  readonly sources: Sources;
  readonly warnings = new Set<string>();
  private readonly paths = new Map<PhpClass | Namespace, string>();
  private readonly endpointsByClass: Map<string, Endpoint[]>;
  private readonly heirs: Map<PhpClass, { heir: PhpClass }[]>;

  constructor(
    readonly revision: Revision,
    remoteUrl: string | undefined,
  ) {
    const { codebase, catalogue, config } = revision;
    this.classes = new Classes(revision);
    this.namespaces = new Namespaces(codebase, this.classes.all);
    this.dependencies = new Dependencies(this.classes);
    this.events = eventFlows(revision, this.classes);
    this.images = new Images(codebase.snapshot);
    this.sources = new Sources(revision, remoteUrl);
    this.name =
      config.site.name ?? codebase.composer.name ?? (this.namespaces.main.name || 'Documentation');
    this.logo = config.site.logo && this.copyLogo(config.site.logo);
    this.endpointsByClass = groupBy(catalogue.endpoints, ({ handler }) =>
      foldCase(splitSymbol(handler)[0]),
    );
    this.heirs = groupBy(
      this.classes.all.flatMap((heir) =>
        this.classes.sourcesOf(heir).map((source) => ({ heir, source })),
      ),
      ({ source }) => source,
    );

    const namer = new PageNamer();
    for (const found of this.classes.all) this.paths.set(found, namer.name('class', found.name));
    for (const found of this.namespaces.all) {
      this.paths.set(found, namer.name('namespace', found.name));
    }
  }

  /** An empty global namespace has no page, and the front page stands for it. */
  pathOf(subject: PhpClass | Namespace): string {
    return this.paths.get(subject) ?? PATHS.home;
  }

  endpointsIn({ name }: PhpClass): Endpoint[] {
    return this.endpointsByClass.get(foldCase(name)) ?? [];
  }

  /** The events that it is, emits or listens to. */
  eventsAround(phpClass: PhpClass): EventFlow[] {
    return this.events.filter((flow) =>
      [flow, ...flow.emitters, ...flow.listeners].some((part) => part.class === phpClass),
    );
  }

  /** The classes that extend, implement or use it, at any distance. */
  heirsOf(phpClass: PhpClass): PhpClass[] {
    return (this.heirs.get(phpClass) ?? []).map(({ heir }) => heir);
  }

  private copyLogo(file: string): string {
    const copy = this.images.copy(file);
    if (copy) return copy;
    throw new GateError(
      `\`site.logo\` names ${file}, which is not an image of the project. It must be a file ` +
        `(${IMAGE_TYPES.join(', ')}) that git does not ignore, and neither a link nor a URL.`,
    );
  }
}
