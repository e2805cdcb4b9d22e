# Every endpoint checks a role or an ability, and the documentation agrees with the code.
extends: [recommended]
rules:
  controller-authorize: { minimum: authorized }
  no-weakened-authorization: { fail-on-replacement: true }
  no-lost-check: error
  object-authorization: error
  declared-matches-enforced: error
  no-internal-use: error
  no-removed-route: error
  no-hidden-route: error
  require-description: error
  dependencies-match: error
  throws-match: error
  events-match: error
