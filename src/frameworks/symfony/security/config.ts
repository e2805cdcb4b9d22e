// The `security` configuration: firewalls and `access_control`.

import { isRecord, memoize } from '../../../collections.js';
import type { Codebase } from '../../../model/codebase.js';
import { containerOf, type Section } from '../config/container.js';
import { filesAt, type Place, recordOf, textIn } from '../config/files.js';
import { chainedTo, type ConfigCall, settingsOf } from '../config/php-config.js';
import { createRoutes, type Route } from '../routing/route.js';
import { listOf, textOf } from '../values.js';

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
  /** SecurityBundle runs in production. Without it, nothing reads `#[IsGranted]`. */
  isEnabled: boolean;
  /** A file that may hold more of it, and cannot be read. */
  unread?: string;
}

const SECURITY_SECTION =
  /^(?: {0,4}|\{\s*)["']?security["']?\s*:|access_control|SecurityConfig\b|["']security["']\s*(?:,|=>)|dic\/security/m;

const ACCESS_RULES = /^ *access_control: *\r?\n *-|['"]access_control['"] *=>|->accessControl\(/m;

export const securityOf = memoize((codebase: Codebase): SecurityConfig => {
  const container = containerOf(codebase);
  const firewalls = new Map<string, SecurityEntry>();
  const hierarchy = new Map<string, string[]>();
  let rules: SecurityEntry[] = [];
  let unread: string | undefined;
  const voting: Record<string, unknown> = {};
  for (const file of container.filesMatching(SECURITY_SECTION)) {
    const sections = container.sectionsIn(file, 'security', fromBuilder);
    if (!sections) unread ??= file;
    for (const section of sections ?? []) {
      const entry = (key: string, name: string | number, data: unknown): SecurityEntry => ({
        name: String(name),
        settings: recordOf(container.resolve(data)),
        ...section.placeOf([key, name]),
      });
      for (const [name, data] of Object.entries(recordOf(section.data.firewalls))) {
        const earlier = firewalls.get(name);
        const firewall = entry('firewalls', name, { ...earlier?.settings, ...recordOf(data) });
        firewalls.set(name, firewall);
      }
      for (const [role, data] of Object.entries(
        recordOf(container.resolve(section.data.role_hierarchy)),
      )) {
        hierarchy.set(role, listOf(data));
      }
      Object.assign(voting, container.resolve(section.data.access_decision_manager));
      const listed = container.resolve(section.data.access_control) ?? [];
      const items: unknown = isRecord(listed) ? Object.values(listed) : listed;
      if (!Array.isArray(items) || !items.every(isRecord)) unread ??= file;
      else if (items.length > 0)
        rules = items.map((it, index) => entry('access_control', index, it));
    }
  }
  if (firewalls.size + rules.length === 0) unread ??= configuredElsewhere(codebase);
  return {
    firewalls: [...firewalls.values()],
    rules,
    hierarchy,
    unread,
    strategy: textOf(voting.strategy) ?? 'affirmative',
    allowIfAllAbstain: voting.allow_if_all_abstain === true,
    isEnabled: true,
  };
});

/** A kernel may load its security from anywhere, and a link is not followed. */
function configuredElsewhere(codebase: Codebase): string | undefined {
  const { snapshot } = codebase;
  const named = filesAt(codebase, 'config').filter(
    (file) => /security/i.test(file) && !/\b(dev|test|routes)\b/.test(file),
  );
  snapshot.preload(named);
  return (
    named.find((file) => !snapshot.isFile(file) || ACCESS_RULES.test(textIn(codebase, file))) ??
    codebase.filesMatching(ACCESS_RULES)[0]
  );
}

/** Reads the calls on Symfony's generated `SecurityConfig`. */
function fromBuilder(calls: ConfigCall[], file: string): Section {
  const rules = calls.filter(({ name }) => name === 'accessControl');
  const firewalls: Record<string, Record<string, unknown>> = {};
  for (const call of calls.filter(({ name }) => name === 'firewall')) {
    const [name, given] = call.arguments;
    const chained = chainedTo(call);
    const nested = chained
      .filter((link) => /Login|^logout$/.test(link.name))
      .map((link) => ({
        ...link,
        arguments: [{ data: link.arguments[0]?.data ?? settingsOf(chainedTo(link)) }],
      }));
    const key = String(name?.data);
    firewalls[key] = {
      ...firewalls[key],
      ...recordOf(given?.data),
      ...settingsOf([...chained, ...nested]),
    };
  }
  const roles = calls
    .filter(({ name }) => name === 'roleHierarchy')
    .map(({ arguments: [role, brought] }) => [String(role?.data), brought?.data] as const);
  const settingsOfRule = (call: ConfigCall) => ({
    ...recordOf(call.arguments[0]?.data),
    ...settingsOf(chainedTo(call)),
  });
  return {
    data: {
      firewalls,
      access_control: rules.map(settingsOfRule),
      role_hierarchy: Object.fromEntries(roles),
    },
    placeOf: ([key, index]) => ({
      file,
      line: (key === 'access_control' ? rules[Number(index)] : calls[0])?.line ?? 1,
    }),
  };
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
