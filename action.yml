name: Signal Gate
description: Fail a PHP pull request that adds an unguarded endpoint, uses deprecated code or breaks your policy, without running PHP.
branding:
  icon: shield
  color: green

# An empty input means its default, so the defaults live in the code (src/github/inputs.ts).
inputs:
  token:
    description: The token that fetches the base and posts the comment and the status. Default is the workflow's own.
    default: ${{ github.token }}
  workflow-token:
    description: Stands in when `token` is empty, as a secret is for a fork, or may not fetch. Leave it unset.
    default: ${{ github.token }}
  working-directory:
    description: The project's folder, relative to the workspace. Default is the workspace.
  config:
    description: The path of signal.json, relative to `working-directory`. Default is the one there, if any.
  policy:
    description: The path of the policy, relative to `working-directory`. Default is signal.policy.yml beside the configuration.
  base:
    description: A branch, tag or commit whose merge base with the head is compared. Default depends on the event.
  fail-on:
    description: The lowest severity of a new finding that fails the job. One of error (default), warning, notice, never.
  comment:
    description: When to comment on the pull request. One of auto (default), always, never.
  status:
    description: Whether to set a commit status. One of true (default), false.
  suggestions:
    description: Whether to post review comments with fixes that one click applies. One of true, false (default).
  key:
    description: Tells apart the comments and statuses of several checks on one pull request. Default is `working-directory`.
  sarif-file:
    description: Where to write a SARIF report, relative to the workspace. Default is to write none.

outputs:
  verdict:
    description: One of passed, failed, error (the check could not run), skipped (a push deleted the branch).
  passed:
    description: The text `true` if the step succeeded, else `false`.
  errors:
    description: The number of new errors.
  warnings:
    description: The number of new warnings.
  notices:
    description: The number of new notices.
  existing:
    description: The number of findings that the base had too.
  fixed:
    description: The number of findings that the change removed.
  waived:
    description: The number of waived findings.
  changes:
    description: The number of documentation changes.
  version-bump:
    description: What the change to the public API calls for. One of major, minor, patch. Empty unless `no-breaking-change` is on.
  base:
    description: The commit that was compared with. Empty if there was none.
  head:
    description: The commit that was checked.
  report-json:
    description: The path of the whole report as JSON.
  report-markdown:
    description: The path of the whole report as Markdown.
  signal-md:
    description: The path of the head's generated signal.md.
  signal-json:
    description: The path of the head's generated signal.json.
  sarif-file:
    description: The path of the SARIF report. Empty unless the input `sarif-file` is set.
  comment-url:
    description: The address of the comment. Empty if this run left none.

runs:
  using: node24
  main: dist/action/index.js
