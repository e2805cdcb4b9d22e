import { posix } from 'node:path';
import { groupBy, unique } from '../../collections.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { shortName } from '../../php/names.js';
import type { Host, LaravelPackage } from '../laravel/package.js';
import { actionsOf } from '../livewire/actions.js';
import { classComponent, type Component, componentsOf } from '../livewire/components.js';
import { routedPages } from '../livewire/index.js';
import { reachGuards } from '../livewire/pages.js';
import { installs } from '../package-use.js';
import type { Endpoint } from '../records.js';
import { buttonsOf, FILAMENT } from './buttons.js';
import { filamentBase } from './classes.js';
import { type PanelPage, PanelPages } from './pages.js';
import { type Panel, panelsOf } from './panels.js';

const MAKES_BUTTON = /Filament\\[^]*?Actions\b/;
const DISCOVERY = ['discoverResources', 'discoverPages', 'discoverWidgets', 'discoverClusters'];

export const filament: LaravelPackage = {
  name: FILAMENT,
  isUsed: (codebase) => installs(codebase, 'filament/filament', 'filament/actions'),
  attributes: [],
  entryPoints,
  guardAdvice: (level) => ({
    help:
      level === 'authorized'
        ? "Give the page a `canAccess()`, the resource's model a policy, or the action an `->authorize('…')`."
        : 'Add `->authMiddleware([Authenticate::class])` to the panel.',
  }),
};

function entryPoints(host: Host): Endpoint[] {
  const { codebase } = host.app;
  const endpoints: Endpoint[] = [];
  const served: PanelPage[] = [];
  const embedded: PanelPage[] = [];
  for (const panel of panelsOf(host.app)) {
    reportPlugins(panel, host);
    const pages = new PanelPages(panel, host);
    served.push(...pages.all());
    endpoints.push(...pages.ownRoutes());
    const anyPage = pages.anyPage();
    const classes = DISCOVERY.flatMap((name) => panel.discovered(name, codebase));
    embedded.push(...classes.map((phpClass) => ({ ...anyPage, phpClass })));
  }
  const [servedBy, embeddedBy] = [served, embedded].map((pages) =>
    groupBy(pages, ({ phpClass }) => phpClass),
  );
  const pagesOf = ({ phpClass }: Component) =>
    phpClass && (servedBy?.get(phpClass) ?? embeddedBy?.get(phpClass));
  const resources = unique(served.flatMap(({ resource }) => resource ?? []));

  const actions = componentsOf(codebase).flatMap((component) => {
    const pages = pagesOf(component);
    return pages ? actionsOf(component, pages, host) : [];
  });
  const buttons = buttonOwners(codebase).flatMap((owner) => {
    const pages = pagesOf(owner) ?? routedPages(owner, host);
    const place = { file: owner.site.file, line: owner.phpClass?.line ?? 1 };
    const resource = owner.phpClass && resourceOf(owner.phpClass, resources, served);
    return buttonsOf(owner, reachGuards(pages, place), resource, host);
  });
  return [...endpoints, ...served.map(({ endpoint }) => endpoint), ...actions, ...buttons];
}

function reportPlugins(panel: Panel, { context }: Host): void {
  const call = panel.installedPlugin();
  if (!call) return;
  context.reportGap({
    kind: 'package',
    file: call.file,
    line: call.line,
    message: "The panel's installed plug-ins may add pages or routes, and those are not checked.",
    remedy: "Check each plug-in's own settings for who can reach them.",
  });
}

/** Components, and the resources and other classes that describe their tables and forms. */
function buttonOwners(codebase: Codebase): Component[] {
  const components = componentsOf(codebase).filter(({ site }) =>
    codebase.content(site.file).mayMatter(MAKES_BUTTON),
  );
  const others = codebase
    .filesThatMayMatter(MAKES_BUTTON)
    .flatMap((file) => codebase.classesIn(file))
    .filter((phpClass) => !components.some((component) => component.phpClass === phpClass));
  return [...components, ...others.map(classComponent)];
}

/** The resource whose records the buttons in a class are about. */
function resourceOf(phpClass: PhpClass, resources: PhpClass[], served: PanelPage[]) {
  if (resources.includes(phpClass)) return phpClass;
  const base = filamentBase(phpClass);
  if (base.includes('Relat')) return undefined;
  if (base) return served.find((page) => page.phpClass === phpClass)?.resource;
  // From Filament 4, a resource keeps its table in a class of its own, in a folder beside it.
  return resources.find(
    ({ file, codebase }) =>
      phpClass.file.startsWith(`${posix.dirname(file)}/`) &&
      codebase.content(file).text.includes(`${shortName(phpClass.name)}::configure(`),
  );
}
