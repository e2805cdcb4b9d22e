# A rule finds the same whichever others are on, and alone it is faster.
extends: []
rules:
  no-lost-check: warning
