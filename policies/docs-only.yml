# Shows the documentation changes, and fails only where the documentation cannot be made.
extends: []
rules:
  unreadable-source: error
  valid-attributes: error
