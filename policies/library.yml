# For packages that others build on: the public API must not break.
extends: [recommended]
rules:
  no-breaking-change: error
  no-removed-route: error
