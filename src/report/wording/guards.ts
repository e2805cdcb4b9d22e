import type { Endpoint, Guard } from '../../frameworks/records.js';

export function accessLabel({ access, isImplemented }: Endpoint): string {
  return isImplemented === false ? 'not implemented' : access;
}

/** `update on $loan`. */
export function abilityOn({ ability, subjects }: Guard): string | undefined {
  return ability === null ? undefined : `${ability}${onSubjects(subjects)}`;
}

export function onSubjects(subjects: readonly string[], code = (name: string) => name): string {
  return subjects.length > 0 ? ` on ${subjects.map((name) => code(`$${name}`)).join(', ')}` : '';
}
