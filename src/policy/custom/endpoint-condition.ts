import type { Condition } from '../../config/custom-rule-schema.js';
import { listOf } from '../../config/schema.js';
import { abilitiesOf } from '../../frameworks/endpoints.js';
import type { Access, Endpoint } from '../../frameworks/records.js';
import { requiresAbility } from './abilities.js';
import type { Breach, Mode } from './breach.js';

export function endpointBreach(
  endpoint: Endpoint,
  { access, ability }: Condition,
  mode: Mode,
): Breach | undefined {
  const breach = access
    ? accessBreach(endpoint, listOf(access), mode)
    : abilityBreach(endpoint, listOf(ability), mode);
  const unread = endpoint.guards.find((guard) => guard.access === 'unknown');
  if (!breach || !unread || mode === 'forbid') return breach;
  // The guard that could not be read may be the very one that is asked for.
  const doubt = `${breach.fact}, unless ${unread.source} sees to that`;
  return { ...breach, fact: doubt, ceiling: 'warning' };
}

function accessBreach({ access }: Endpoint, levels: Access[], mode: Mode): Breach | undefined {
  const target = levels.join('|');
  if (mode === 'forbid') {
    const help = 'Change who may reach it.';
    return levels.includes(access) ? { target, fact: `is \`${access}\``, help } : undefined;
  }
  const isMet =
    levels.includes(access) || (access === 'authorized' && levels.includes('authenticated'));
  const fact = `is \`${access}\`, not ${either(levels)}`;
  return isMet ? undefined : { target, fact, help: `Make it ${either(levels)}.` };
}

function abilityBreach(endpoint: Endpoint, wanted: string[], mode: Mode): Breach | undefined {
  const target = wanted.join('|');
  const isRequired = requiresAbility(endpoint, wanted);
  if (isRequired === (mode === 'require')) return undefined;
  if (isRequired) return { target, fact: `requires ${either(wanted)}`, help: 'Check another one.' };
  const checked = abilitiesOf(endpoint).map((ability) => `\`${ability}\``);
  const instead = checked.length > 0 ? `: it checks ${checked.join(' and ')}` : '';
  const help = `Add a guard that checks ${either(wanted)}.`;
  return { target, fact: `does not require ${either(wanted)}${instead}`, help };
}

function either(names: string[]): string {
  return `\`${names.join('` or `')}\``;
}
