// Drupal's `AccessResult`, an object that stands for a yes or a no.

import { ability, allOf, ALWAYS, anyOf, NEVER, type Requirement } from '../access/requirement.js';
import { listOf, nameOf, textOf } from '../access/terms.js';
import type { Call, Meaning } from '../access/vocabulary.js';

export function accessResultMeaning(call: Call): Meaning | undefined {
  const { name, receiver } = call;
  const [first, second, third] = call.arguments.map(({ value }) => value);
  if (receiver?.decision !== undefined) {
    if (/^(cache|addcache|setcache|setreason)/.test(name))
      return { kind: 'gives', result: receiver };
    if (first && /^(and|or)if$/.test(name)) {
      return { kind: 'decides', by: name === 'andif' ? 'all' : 'any', answers: [receiver, first] };
    }
  }
  if (call.name === 'haspermission' && receiver?.owner === 'user' && first) {
    return {
      kind: 'answers',
      source: 'hasPermission()',
      requirement: ability(nameOf(first)),
      passesWhen: true,
    };
  }
  if (call.class !== 'Drupal\\Core\\Access\\AccessResult') return undefined;
  const answer = (requirement: Requirement): Meaning => ({
    kind: 'answers',
    source: `${call.written}()`,
    requirement,
    passesWhen: 'object',
  });
  if (name === 'allowed') return answer(ALWAYS);
  if (name === 'forbidden' || name === 'neutral') return answer(NEVER);
  if (name === 'allowedif' && first) return { kind: 'decides', by: 'all', answers: [first] };
  if (!name.startsWith('allowedifhaspermission') || !second) return undefined;
  const join = textOf(third) === 'OR' ? anyOf : allOf;
  return answer(join(listOf(second).map((permission) => ability(nameOf(permission)))));
}
