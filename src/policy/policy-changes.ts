import type { Policy } from '../config/policy.js';
import type { SignalConfig } from '../config/signal-config.js';
import { changedFields } from '../diff/fields.js';
import type { PolicyChange } from './result.js';

/** Waivers are left out: they have a report of their own. */
export function policyChanges(before: Policy, after: Policy, file: string): PolicyChange[] {
  const ids = [...before.rules.keys(), ...after.rules.keys()];
  const settingsOf = (policy: Policy) => ({
    rules: Object.fromEntries(ids.map((id) => [id, ruleSettings(policy, id)])),
    custom: Object.fromEntries(policy.custom),
    guards: policy.guards,
    'allow-new-waivers': policy.allowNewWaivers,
  });
  return settingChanges(settingsOf(before), settingsOf(after), file);
}

export function scopeChanges(
  before: SignalConfig,
  after: SignalConfig,
  file: string,
): PolicyChange[] {
  const scopeOf = ({ inputs, exclude }: SignalConfig) => ({ input: inputs, exclude });
  return settingChanges(scopeOf(before), scopeOf(after), file);
}

function ruleSettings(policy: Policy, id: string) {
  const { severity = 'off', include = [], exclude = [], options } = policy.rules.get(id) ?? {};
  return { severity, include, exclude, ...options };
}

function settingChanges(before: object, after: object, file: string): PolicyChange[] {
  return changedFields(before, after).map(({ field, ...values }) => ({
    file,
    setting: field,
    ...values,
  }));
}
