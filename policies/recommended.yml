# The default: what is almost certainly a mistake fails, what needs a look warns.
extends: []
rules:
  controller-route: error
  controller-authorize: { severity: error, minimum: authenticated }
  no-weakened-authorization: error
  no-lost-check: warning
  object-authorization: warning
  declared-matches-enforced: warning
  duplicate-route: error
  shadowed-route: warning
  duplicate-route-name: warning
  unused-access-rule: warning
  no-hidden-route: warning
  valid-attributes: error
  unreadable-source: error
  no-deprecated-use: error
  no-internal-use: warning
