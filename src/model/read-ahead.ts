import { availableParallelism } from 'node:os';
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
} from 'node:worker_threads';
import { bundleFile } from '../package.js';
import type { Depth } from '../php/read.js';

/** With less text than this for each, a thread would not make up for its start. */
const CHARACTERS_PER_THREAD: Record<Depth, number> = { declarations: 3_000_000, bodies: 1_000_000 };
/** What the threads deliver waits in memory, and with bodies it is many times the text. */
const MAX_CHARACTERS: Record<Depth, number> = { declarations: 100_000_000, bodies: 8_000_000 };
const MAX_THREADS = 8;

export interface Task {
  key: string;
  text: string;
}

export interface Assignment {
  tasks: (Task & { slot: number })[];
  depth: Depth;
  /** One flag for each task of all threads, set by the first that takes it. */
  claims: Int8Array;
  port: MessagePort;
}

/** A task's key, and its facts as JSON. */
export type Delivery = [string, string];

/**
 * Parses files on other threads, from the last towards the first, while the main thread works from
 * the first. That never waits: it parses whatever has not arrived, so a slow or failed thread cannot
 * change a result.
 */
export class ReadAhead {
  private readonly claimants = new Map<string, () => void>();
  private readonly delivered = new Map<string, string>();
  private threads: { worker: Worker; port: MessagePort }[] = [];

  start(wanted: Task[], depth: Depth): void {
    const tasks = lastWithin(wanted, MAX_CHARACTERS[depth]);
    const helpers = threadCount(tasks, depth) - 1;
    const script = helpers > 0 ? bundleFile('worker/index.js') : undefined;
    if (script === undefined) return;
    const claims = new Int8Array(new SharedArrayBuffer(tasks.length));
    const slotted = tasks.map((task, slot) => ({ ...task, slot })).reverse();
    for (const { key, slot } of slotted)
      this.claimants.set(key, () => Atomics.store(claims, slot, 1));
    for (let index = 0; index < helpers; index++) {
      const { port1, port2: port } = new MessageChannel();
      const share = slotted.filter(({ slot }) => slot % helpers === index);
      const workerData: Assignment = { tasks: share, depth, claims, port };
      const worker = new Worker(script, { workerData, transferList: [port], execArgv: [] });
      worker.on('error', () => undefined).unref();
      this.threads.push({ worker, port: port1 });
    }
  }

  /** The facts as JSON, if they have arrived. If not, no thread will start on them. */
  take(key: string): string | undefined {
    const claim = this.claimants.get(key);
    if (!claim) return undefined;
    claim();
    for (const { port } of this.threads) {
      for (let received; (received = receiveMessageOnPort(port));) {
        this.delivered.set(...(received.message as Delivery));
      }
    }
    const json = this.delivered.get(key);
    this.delivered.delete(key);
    return json;
  }

  stop(): void {
    for (const { worker } of this.threads) void worker.terminate();
    this.threads = [];
  }
}

function lastWithin(tasks: Task[], limit: number): Task[] {
  let characters = 0;
  return tasks.slice(tasks.findLastIndex(({ text }) => (characters += text.length) > limit) + 1);
}

function threadCount(tasks: Task[], depth: Depth): number {
  const requested = Number(process.env.SIGNAL_GATE_THREADS);
  if (requested >= 1) return Math.min(Math.floor(requested), tasks.length, MAX_THREADS);
  const characters = tasks.reduce((sum, { text }) => sum + text.length, 0);
  const worthwhile = Math.floor(characters / CHARACTERS_PER_THREAD[depth]);
  // One core is left to V8's compiler and collector: without it, a second thread only slows the first.
  return Math.min(worthwhile, availableParallelism() - 1, MAX_THREADS);
}
