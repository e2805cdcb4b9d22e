// Turns the calls on Symfony's generated `SecurityConfig` into the data that YAML would have.

import { mergeData, recordOf } from '../config/files.js';
import { chainedTo, type ConfigCall, keyOf, settingsOf } from '../config/recorder.js';
import type { Section } from '../config/sections.js';

/** A firewall's methods that give the firewall back. Any other gives the builder of a part of it. */
const FIREWALL_SETTING =
  /^(?:pattern|host|methods|security|userChecker|requestMatcher|accessDenied\w+|entryPoint|provider|stateless|lazy|context|requiredBadges|customAuthenticators)$/;
/** The builder's own methods that give a part of it. The others give the builder back. */
const PART = /^(?:firewall|accessControl|accessDecisionManager|provider|passwordHasher)$/;

export function builderSection(given: ConfigCall[], file: string): Section {
  const calls = linksOf(given, (name) => !PART.test(name));
  const named = (name: string) => calls.filter((call) => call.name === name);
  const [rules, firewalls] = [named('accessControl'), named('firewall')];
  const nameOf = (call: ConfigCall) => String(call.arguments[0]?.data);
  const merged = (parts: unknown[]) => parts.reduce(mergeData, {});
  const decisive = [
    ...rules,
    ...firewalls,
    ...named('roleHierarchy'),
    ...named('accessDecisionManager'),
  ];
  return {
    key: 'security',
    data: {
      firewalls: merged(firewalls.map((call) => ({ [nameOf(call)]: firewallOf(call) }))),
      access_control: rules.map(ruleOf),
      role_hierarchy: merged(
        named('roleHierarchy').map((call) => ({ [nameOf(call)]: call.arguments[1]?.data })),
      ),
      access_decision_manager: merged(named('accessDecisionManager').map(partOf)),
    },
    isConditional: [...decisive, ...decisive.flatMap((call) => chainedTo(call))].some(
      ({ conditions }) => conditions.length > 0,
    ),
    placeOf: ([key, index]) => {
      const call =
        key === 'access_control'
          ? rules[Number(index)]
          : firewalls.find((it) => nameOf(it) === index);
      return { file: call?.file ?? file, line: call?.line ?? 1 };
    },
  };
}

/** The calls that are made on one builder, through those that give it back. */
function linksOf(calls: ConfigCall[], givesBuilder: (name: string) => boolean): ConfigCall[] {
  return calls.flatMap((call) => [
    call,
    ...(givesBuilder(call.name) ? linksOf(call.calls, givesBuilder) : []),
  ]);
}

function firewallOf(call: ConfigCall): unknown {
  const links = linksOf(call.calls, (name) => FIREWALL_SETTING.test(name));
  const settings = links.map((link) => ({
    [keyOf(link)]: FIREWALL_SETTING.test(link.name) ? link.arguments[0]?.data : partOf(link),
  }));
  return settings.reduce(mergeData, recordOf(call.arguments[1]?.data));
}

function partOf(call: ConfigCall): unknown {
  const given = call.arguments[0]?.data;
  return given === false ? false : { ...recordOf(given), ...settingsOf(chainedTo(call)) };
}

function ruleOf(call: ConfigCall): unknown {
  const attributes = chainedTo(call)
    .filter(({ name }) => name === 'attribute')
    .map(({ arguments: [key, pattern] }) => ({
      attributes: { [String(key?.data)]: pattern?.data },
    }));
  return attributes.reduce(mergeData, partOf(call));
}
