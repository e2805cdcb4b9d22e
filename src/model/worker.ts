// The entry point of the threads that read-ahead.ts starts.

import { workerData } from 'node:worker_threads';
import { readPhp } from '../php/read.js';
import type { Assignment, Delivery } from './read-ahead.js';

const { tasks, depth, claims, port } = workerData as Assignment;

for (const { key, text, slot } of tasks) {
  const isTaken = Atomics.exchange(claims, slot, 1) === 1;
  if (!isTaken) port.postMessage([key, JSON.stringify(readPhp(text, depth))] satisfies Delivery);
}
