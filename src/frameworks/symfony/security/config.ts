// The `security` configuration: firewalls and `access_control`.

import { isRecord, memoize } from '../../../collections.js';
import type { Codebase } from '../../../model/codebase.js';
import { memoizeByValue } from '../../../model/dependencies.js';
import { lockedPackages } from '../../../model/locked-packages.js';
import type { Gap } from '../../records.js';
import { containerOf } from '../config/container.js';
import { filesAt, mergeData, type Place, recordOf, textIn } from '../config/files.js';
import { TEST_CODE } from '../config/resources.js';
import type { Section } from '../config/sections.js';
import { bundleState, kernelOf } from '../kernel.js';
import { createRoutes, type Route } from '../routing/route.js';
import { listOf, textOf } from '../values.js';
import { builderSection } from './builder.js';

export interface SecurityEntry extends Place {
  name: string;
  settings: Record<string, unknown>;
}

export interface SecurityConfig {
  firewalls: SecurityEntry[];
  rules: SecurityEntry[];
  /** The roles that each role brings directly. */
  hierarchy: Map<string, string[]>;
  /** How votes are counted: `affirmative`, `consensus`, `unanimous` or `priority`. */
  strategy: string;
  /** An attribute that no voter knows lets everyone in. */
  allowIfAllAbstain: boolean;
  /** Under `consensus`, as many votes for as against let a request in. */
  allowIfTied: boolean;
  /** SecurityBundle runs in production. Without it, nothing reads `#[IsGranted]`. */
  isEnabled: boolean;
  /** A file that may hold more of it, and cannot be read. */
  unread?: Place;
  /** A file with access rules that the kernel is known not to load. */
  unloaded?: string;
}

const BUNDLE = 'Symfony\\Bundle\\SecurityBundle\\SecurityBundle';
const DECISIVE_KEYS = ['firewalls', 'access_control', 'role_hierarchy', 'access_decision_manager'];
const SECURITY_SECTION =
  /^(?: {0,4}|\{\s*)["']?security["']?\s*:|access[_-]control|SecurityConfig\b|["']security["']\s*(?:,|=>)|dic\/security/m;
const ACCESS_RULES =
  /^ *access_control: *(?:\r?\n(?: *(?:#.*)?\r?\n)* *-|\[)|['"]access_control['"] *=>|->accessControl\(|dic\/security/m;

export const securityOf = memoizeByValue('security', (codebase: Codebase): SecurityConfig => {
  const container = containerOf(codebase);
  const read = securitySections(codebase);
  const isEnabled = isBundleOn(codebase, read.sections.length > 0 || read.unread !== undefined);
  const firewalls = new Map<string, SecurityEntry>();
  const hierarchy = new Map<string, string[]>();
  const voting: Record<string, unknown> = {};
  let rules: SecurityEntry[] = [];
  let { unread } = read;
  for (const section of isEnabled ? read.sections : []) {
    const data = settingsIn(container.resolve(section.data));
    const entry = (key: string, name: string | number, settings: unknown): SecurityEntry => ({
      name: String(name),
      settings: recordOf(settings),
      ...section.placeOf([key, name]),
    });
    for (const [name, given] of Object.entries(recordOf(data.firewalls))) {
      const settings = mergeData(firewalls.get(name)?.settings, settingsIn(given));
      firewalls.set(name, entry('firewalls', name, settings));
    }
    for (const [role, brought] of Object.entries(recordOf(data.role_hierarchy)))
      hierarchy.set(role, listOf(brought));
    Object.assign(voting, settingsIn(data.access_decision_manager));
    const listed = data.access_control ?? [];
    const items: unknown = isRecord(listed) ? Object.values(listed) : listed;
    const isDecisive = DECISIVE_KEYS.some((key) => key in data);
    const isComputed =
      (section.isConditional && isDecisive) ||
      [section.data, data.firewalls].some((it) => typeof it === 'string');
    if (isComputed || !Array.isArray(items) || !items.every(isRecord))
      unread ??= section.placeOf([]);
    else if (items.length > 0)
      rules = items.map((it, index) => entry('access_control', index, settingsIn(it)));
  }

  const stray = isEnabled && rules.length === 0 ? strayRules(codebase) : undefined;
  const isUnloaded =
    stray?.startsWith('config/') && container.isComplete && codebase.snapshot.isFile(stray);
  if (stray && !isUnloaded) unread ??= { file: stray, line: 1 };
  return {
    firewalls: [...firewalls.values()],
    rules,
    hierarchy,
    strategy: textOf(voting.strategy) ?? 'affirmative',
    allowIfAllAbstain: voting.allow_if_all_abstain === true,
    allowIfTied: voting.allow_if_equal_granted_denied !== false,
    isEnabled,
    unread,
    unloaded: isUnloaded ? stray : undefined,
  };
});

export function securityGaps({ unread, unloaded }: SecurityConfig): Gap[] {
  const kind = 'security-config';
  if (unread) {
    const message =
      'This security configuration cannot be read, so who can reach each route is unknown.';
    const remedy =
      'Write it in YAML, or in PHP from values that the source spells out, in a file that the kernel imports.';
    return [{ kind, ...unread, message, remedy }];
  }
  if (unloaded === undefined) return [];
  const message = 'The kernel does not load this file, so its access rules guard nothing.';
  const remedy =
    "Move them to config/packages/security.yaml. Symfony's own kernel loads only `.yaml` and `.php` files.";
  return [{ kind, file: unloaded, message, remedy }];
}

function securitySections(codebase: Codebase): { sections: Section[]; unread?: Place } {
  const container = containerOf(codebase);
  const sections: Section[] = [];
  let unread: Place | undefined;
  for (const file of container.filesMatching(SECURITY_SECTION)) {
    const text = textIn(codebase, file);
    const { sections: all, calls, missed } = container.read(file);
    const isXml = file.endsWith('.xml') && text.includes('dic/security');
    unread ??= isXml ? { file, line: 1 } : missed;
    sections.push(...all.filter(({ key }) => key === 'security'));
    if (calls.length > 0 && /SecurityConfig\b/.test(text))
      sections.push(builderSection(calls, file));
  }
  return { sections, unread };
}

/** Symfony takes `allow-if` for `allow_if`. */
function settingsIn(data: unknown): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(recordOf(data)).map(([key, it]) => [key.replaceAll('-', '_'), it]),
  );
}

/** An application with a `security` section does not start without the bundle. */
function isBundleOn(codebase: Codebase, isConfigured: boolean): boolean {
  const state = bundleState(codebase, BUNDLE);
  if (state === 'on' || state === 'off') return state === 'on';
  if (isConfigured) return true;
  const locked = lockedPackages(codebase).map(({ name }) => name);
  const isMissing =
    locked.includes('symfony/framework-bundle') && !locked.includes('symfony/security-bundle');
  // A bundle or a library leaves security to the application that installs it.
  return state !== 'unlisted' && !(isMissing && kernelOf(codebase));
}

/** Access rules in a file that is not known to be loaded. A link is not followed. */
function strayRules(codebase: Codebase): string | undefined {
  const { snapshot } = codebase;
  const container = containerOf(codebase);
  const others = [...filesAt(codebase, 'config'), ...filesAt(codebase, 'app/config')].filter(
    (file) =>
      /\.(?:ya?ml|php|xml)$/.test(file) &&
      !/(?:\b|_)(?:dev|test|routes|reference)(?:\b|_)/.test(file),
  );
  snapshot.preload(others);
  const holdsRules = (file: string) =>
    snapshot.isFile(file)
      ? !container.isLoaded(file) && ACCESS_RULES.test(textIn(codebase, file))
      : /security/i.test(file);
  const isProduction = (file: string) => !TEST_CODE.test(file) && !file.startsWith('config/');
  return others.find(holdsRules) ?? codebase.filesMatching(ACCESS_RULES).find(isProduction);
}

function logoutPath({ settings }: SecurityEntry): string | undefined {
  if (!('logout' in settings) || settings.logout === false) return undefined;
  return textOf(recordOf(settings.logout).path) ?? '/logout';
}

/** The paths and route names at which a firewall signs users in and out. */
export const doorsOf = memoize((firewall: SecurityEntry): string[] => {
  const { settings } = firewall;
  const logins = Object.entries(settings).flatMap(([key, data]) => {
    if (!/login/.test(key) || key === 'login_throttling' || data === false) return [];
    const { login_path, check_path, check_route } = recordOf(data);
    const defaults = key.startsWith('form_login') ? ['/login', '/login_check'] : [];
    return [login_path ?? defaults[0], check_path ?? defaults[1], check_route];
  });
  return [...logins, logoutPath(firewall)].flatMap((door) => textOf(door) ?? []);
});

/** The routes that Symfony adds for the firewalls whose logout is a path. */
export function logoutRoutes({ firewalls }: SecurityConfig): Route[] {
  const byPath = new Map<string, SecurityEntry>();
  for (const firewall of firewalls) {
    const path = logoutPath(firewall);
    if (path?.startsWith('/') && !byPath.has(path)) byPath.set(path, firewall);
  }
  return [...byPath].flatMap(([path, { name, file, line }]) =>
    createRoutes(`_logout_${name}`, { path }, { file, line }),
  );
}
