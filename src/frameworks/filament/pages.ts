// The routes of a panel.

import { unique } from '../../collections.js';
import type { PhpClass } from '../../model/codebase.js';
import { optionalText, textOf, textsOf } from '../../model/interpreter/values.js';
import { projectClass } from '../../model/project-code.js';
import { memberSymbol } from '../../model/symbols.js';
import { shortName } from '../../php/names.js';
import { kebabCase } from '../word-case.js';
import { type MiddlewareUse, usesOf } from '../laravel/middleware/uses.js';
import { laravelAccess } from '../laravel/guards/vocabulary.js';
import { originOf, packageRoute } from '../laravel/package-guards.js';
import type { Host } from '../laravel/package.js';
import { joinPaths } from '../laravel/routing/group.js';
import type { Route } from '../laravel/routing/route.js';
import { classComponent } from '../livewire/components.js';
import { type Page, pageEndpoint, persistentGuards } from '../livewire/pages.js';
import { type Place, plainGuard, withGuards } from '../package-guards.js';
import type { Endpoint, Guard } from '../records.js';
import { abilityGuards, pageGuards, resourceGuards } from './authorization.js';
import { FILAMENT } from './buttons.js';
import { filamentBase, pagePath, pagesOfResource, resourcePath, settingOf } from './classes.js';
import { panelGuards } from './panel-access.js';
import { hasFeature, type Panel } from './panels.js';

export interface PanelPage extends Page {
  phpClass?: PhpClass;
  resource?: PhpClass;
}

const AUTHENTICATE = 'Filament\\Http\\Middleware\\Authenticate';
const DASHBOARD = 'Filament\\Pages\\Dashboard';
/** Filament's other middleware guards nothing. */
const HOUSEKEEPING = /^Filament\\Http\\Middleware\\(?!Authenticate$)/;
const PAGE_ABILITIES: Record<string, string> = {
  CreateRecord: 'create',
  EditRecord: 'update',
  ViewRecord: 'view',
};
/** The panel's methods that add a page for guests, with its path. */
const GUEST_PAGES = {
  login: 'login',
  registration: 'register',
  passwordReset: 'password-reset/request',
};
/** The panel's methods that take a closure with routes, and whether those are behind the sign-in. */
const ROUTE_CLOSURES = { routes: false, authenticatedRoutes: true };

export class PanelPages {
  private readonly prefix: string;
  private readonly common: MiddlewareUse[];
  private readonly signedIn: MiddlewareUse[];

  constructor(
    private readonly panel: Panel,
    private readonly host: Host,
  ) {
    const listed = (name: string) =>
      panel.middleware(name).filter(({ value }) => !HOUSEKEEPING.test(textOf(value)));
    this.prefix = textOf(panel.setting('path'));
    this.common = listed('middleware');
    this.signedIn = [...this.common, ...listed('authMiddleware')];
    if (hasFeature(panel, 'tenant')) this.signedIn.push(...listed('tenantMiddleware'));
  }

  all(): PanelPage[] {
    const isPage = (phpClass: PhpClass) =>
      /^Filament\\Pages\\(Page|Dashboard|Settings)/.test(filamentBase(phpClass));
    const pages = this.classes('pages', 'discoverPages').filter(isPage);
    // A resource may extend that of a plug-in, so it is told by having pages.
    const resources = this.classes('resources', 'discoverResources').filter(
      (phpClass) => pagesOfResource(phpClass).length > 0,
    );
    const installed = this.panel.listed('pages').filter((name) => !this.find(name));
    return [
      ...this.accountPages(),
      ...installed.map((name) =>
        this.page(this.inside(name === DASHBOARD ? '' : kebabCase(shortName(name)), [])),
      ),
      ...pages.map((page) =>
        this.page(this.inside(pagePath(page), [page]), page, pageGuards(page, this.host)),
      ),
      ...resources.flatMap((resource) => this.resourcePages(resource)),
    ];
  }

  /** Stands for the pages on which a widget or a relation manager of the panel may be shown. */
  anyPage(): PanelPage {
    return this.page(this.inside('', []));
  }

  ownRoutes(): Endpoint[] {
    const { router } = this.host.app;
    const known = router.routes().length;
    for (const [name, isSignedIn] of Object.entries(ROUTE_CLOSURES)) {
      const group = { prefix: this.prefix, middleware: isSignedIn ? this.signedIn : this.common };
      for (const call of this.panel.callsOf(name)) {
        router.mount(group, call.arguments[0]?.value, call);
      }
    }
    const added = router.routes().slice(known);
    return added.map((route) => this.host.reader.endpoint({ route, replaces: [] }));
  }

  private find(name: string): PhpClass | undefined {
    return projectClass(this.host.app.codebase, name);
  }

  private classes(listing: string, discovery: string): PhpClass[] {
    const discovered = [discovery, 'discoverClusters']
      .flatMap((name) => this.panel.discovered(name, this.host.app.codebase))
      .filter((phpClass) => settingOf(phpClass, 'isDiscovered', 'isDiscovered') !== false);
    const listed = this.panel.listed(listing).flatMap((name) => this.find(name) ?? []);
    return unique([...listed, ...discovered]);
  }

  private accountPages(): PanelPage[] {
    const { panel } = this;
    return Object.entries({ ...GUEST_PAGES, profile: 'profile' })
      .filter(([feature]) => hasFeature(panel, feature))
      .map(([feature, path]) => {
        const place = panel.callsOf(feature).at(-1) ?? panel.provider;
        const phpClass = this.find(textOf(panel.setting(feature)));
        if (feature === 'profile')
          return this.page(this.route(path, this.signedIn, place), phpClass);
        const guard = plainGuard('public', `${feature}()`, place);
        return this.page(this.route(path, this.common, place), phpClass, [guard]);
      });
  }

  private resourcePages(resource: PhpClass): PanelPage[] {
    const { host } = this;
    const prefix = resourcePath(resource);
    const shared = resourceGuards(resource, host);
    return pagesOfResource(resource).map(({ page: name, path }) => {
      const page = this.find(name);
      const ability = page && PAGE_ABILITIES[shortName(filamentBase(page))];
      const guards = [
        ...shared,
        ...(ability ? abilityGuards(resource, ability, host) : []),
        ...(page ? pageGuards(page, host) : []),
      ];
      const route = this.inside(joinPaths(prefix, path), page ? [page, resource] : [resource]);
      return { ...this.page(route, page, guards), resource };
    });
  }

  /** A route behind the panel's sign-in. The `owners` may add middleware, or take some away. */
  private inside(path: string, owners: PhpClass[]): Route {
    const { panel } = this;
    const listed = (name: string) =>
      owners.flatMap((owner) => usesOf(settingOf(owner, name), originOf(owner)));
    const tenant = hasFeature(panel, 'tenant') && !hasFeature(panel, 'tenantDomain');
    const prefix = tenant ? joinPaths(textOf(panel.setting('tenantRoutePrefix')), '{tenant}') : '';
    const middleware = [...this.signedIn, ...listed('routeMiddleware')];
    const route = this.route(joinPaths(prefix, path), middleware, owners[0] ?? panel.provider);
    return { ...route, excluded: listed('withoutRouteMiddleware') };
  }

  private route(path: string, middleware: MiddlewareUse[], place: Place): Route {
    const { panel } = this;
    const domain = optionalText(panel.setting('domain')) ?? textsOf(panel.setting('domains'))[0];
    return { ...packageRoute(joinPaths(this.prefix, path), middleware, place), domain };
  }

  private page(route: Route, phpClass?: PhpClass, own: Guard[] = []): PanelPage {
    const { host, panel } = this;
    const shown = pageEndpoint(phpClass && classComponent(phpClass), route, host);
    const asksUser = host.reader
      .middlewareOf(route)
      .some(({ middleware }) => middleware.class === AUTHENTICATE && !middleware.doubt);
    const ofPanel = asksUser ? panelGuards(laravelAccess(host.context)) : [];
    const handler = phpClass ? memberSymbol(phpClass.name, 'mount') : shown.handler;
    const isPublic = own.some(({ access }) => access === 'public');
    const guards = isPublic ? own : [...shown.guards, ...ofPanel, ...own];
    return {
      endpoint: withGuards({ ...shown, framework: FILAMENT, handler }, guards),
      persistent: [...persistentGuards(route, host, panel.persistentMiddleware()), ...ofPanel],
      phpClass,
    };
  }
}
