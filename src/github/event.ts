import { readFileSync } from 'node:fs';
import { GateError, messageOf } from '../errors.js';
import { runnerVariable } from './runner.js';

export interface PullRequestEvent {
  kind: 'pull-request';
  number: number;
  head: string;
  baseBranch: string;
  /** It can lag behind the branch. */
  baseCommit: string | undefined;
  /** GitHub's trial merge, for the events that run on one. */
  mergeCommit: string | undefined;
  /** It is a layer of one of GitHub's own stacks. */
  isStacked: boolean;
  /** This event moved it to another base. Later events do not tell. */
  wasRetargeted: boolean;
}

export interface MergeGroupEvent {
  kind: 'merge-group';
  head: string;
  baseBranch: string;
  /** The entry before this one in the queue, or the branch's tip for the first. */
  parent: string;
}

export interface PushEvent {
  kind: 'push';
  head: string;
  ref: string;
  /** Absent for a new branch or tag. */
  before: string | undefined;
  forced: boolean;
  defaultBranch: string | undefined;
}

/** A manual or scheduled run, or any other that names no change. */
export interface OtherEvent {
  kind: 'other';
  ref: string;
  defaultBranch: string | undefined;
}

export type ChangeEvent = PullRequestEvent | MergeGroupEvent | PushEvent | OtherEvent;
export type WorkflowEvent = ChangeEvent | { kind: 'deletion' };

interface Payload {
  pull_request?: {
    number?: number;
    head?: { sha?: string };
    base?: { sha?: string; ref?: string };
    stack?: unknown;
  };
  changes?: { base?: unknown };
  number?: number;
  merge_group?: { head_sha?: string; base_sha?: string; base_ref?: string };
  ref?: string;
  before?: string;
  after?: string;
  deleted?: boolean;
  forced?: boolean;
  repository?: { default_branch?: string };
}

export function readEvent(): WorkflowEvent {
  const name = runnerVariable('GITHUB_EVENT_NAME');
  const payload = readPayload(runnerVariable('GITHUB_EVENT_PATH'));
  if (name.startsWith('pull_request')) return pullRequestEvent(payload);
  if (name === 'merge_group') return mergeGroupEvent(payload);
  if (name === 'push') return pushEvent(payload);
  return {
    kind: 'other',
    ref: process.env.GITHUB_REF ?? '',
    defaultBranch: payload.repository?.default_branch,
  };
}

/** SHA-1 or SHA-256, and not the run of zeros that stands for no commit. */
export function isCommitId(text: string | undefined): boolean {
  return /^(?!0+$)([0-9a-f]{40}|[0-9a-f]{64})$/.test(text ?? '');
}

function readPayload(file: string): Payload {
  try {
    return (JSON.parse(readFileSync(file, 'utf8')) as Payload | null) ?? {};
  } catch (error) {
    throw new GateError(`The event in ${file} cannot be read: ${messageOf(error)}`);
  }
}

function pullRequestEvent({ pull_request: request, number, changes }: Payload): PullRequestEvent {
  const runsOnMerge = /^refs\/pull\/\d+\/merge$/.test(process.env.GITHUB_REF ?? '');
  return {
    kind: 'pull-request',
    number: required(request?.number ?? number, 'pull_request.number'),
    head: required(commitId(request?.head?.sha), 'pull_request.head.sha'),
    baseBranch: required(request?.base?.ref, 'pull_request.base.ref'),
    baseCommit: commitId(request?.base?.sha),
    mergeCommit: runsOnMerge ? commitId(process.env.GITHUB_SHA) : undefined,
    isStacked: Boolean(request?.stack),
    wasRetargeted: Boolean(changes?.base),
  };
}

function mergeGroupEvent({ merge_group: group }: Payload): MergeGroupEvent {
  return {
    kind: 'merge-group',
    head: required(commitId(group?.head_sha), 'merge_group.head_sha'),
    baseBranch: required(group?.base_ref, 'merge_group.base_ref').replace(/^refs\/heads\//, ''),
    parent: required(commitId(group?.base_sha), 'merge_group.base_sha'),
  };
}

function pushEvent(payload: Payload): WorkflowEvent {
  if (payload.deleted || /^0+$/.test(payload.after ?? '')) return { kind: 'deletion' };
  return {
    kind: 'push',
    // For an annotated tag, `after` is the tag and GITHUB_SHA its commit.
    head: required(commitId(process.env.GITHUB_SHA) ?? commitId(payload.after), 'after'),
    ref: payload.ref ?? runnerVariable('GITHUB_REF'),
    before: commitId(payload.before),
    forced: payload.forced === true,
    defaultBranch: payload.repository?.default_branch,
  };
}

function commitId(text: string | undefined): string | undefined {
  return isCommitId(text) ? text : undefined;
}

function required<Value>(value: Value | undefined, field: string): Value {
  if (value) return value;
  throw new GateError(`The event has no valid \`${field}\`, so the change to check is unknown.`);
}
