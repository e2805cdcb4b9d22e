import { quoted } from './scalar.js';

/** A branch, because a workflow that names a tag cannot start until a release has made it. */
export const DEFAULT_ACTION = 'OWNER/signal-gate@main';

export interface WorkflowSettings {
  /** What follows `uses:`. */
  action: string;
  /** The project's folder within the repository; `''` for its root. */
  folder: string;
  /** The configuration's path from that folder, unless it is the default. */
  config?: string;
}

/** The name of the workflow's file and of its job. Each project of a monorepo has its own. */
export function jobName(folder: string): string {
  const words = folder.toLowerCase().match(/[a-z0-9]+/g) ?? [];
  return ['signal-gate', ...words].join('-');
}

export function workflowTemplate({ action, folder, config }: WorkflowSettings): string {
  const inputs = Object.entries({ 'working-directory': folder, config }).flatMap(([name, value]) =>
    value ? [`          ${name}: ${quoted(value)}\n`] : [],
  );
  return `name: ${folder ? quoted(`Signal Gate (${folder})`) : 'Signal Gate'}

# Add no \`paths\` filter: a required check that does not run blocks the merge.
on:
  pull_request:
    # A pull request that gets another base branch is only \`edited\`.
    types: [opened, synchronize, reopened, edited]
  merge_group:

permissions:
  contents: read
  pull-requests: write # for the comment and the suggestions
  statuses: write # for the commit status

jobs:
  ${jobName(folder)}:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ${action}
        with:
          suggestions: true # fixes that one click applies
${inputs.join('')}`;
}
