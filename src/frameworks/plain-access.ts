// The analysis of access where no adapter knows the framework's calls.

import { accessContexts } from '../access/index.js';
import type { Call, Meaning } from '../access/vocabulary.js';
import { accessResultMeaning } from './drupal-access.js';

/** WordPress ends a request by these, in place of `throw`. */
const ENDS_REQUEST = /^(wp_die|wp_send_json_error)$/;

export const plainAccess = accessContexts('plain', () => ({
  denials: [],
  userAttributes: [],
  userClass: () => undefined,
  isRecord: ({ name }) => /\\(Entity|Entities|Models?|Db)\\/.test(name),
  meaningOf: (call: Call): Meaning | undefined =>
    call.kind === 'function' && ENDS_REQUEST.test(call.name)
      ? { kind: 'stops', refusal: 'other' }
      : accessResultMeaning(call),
}));
