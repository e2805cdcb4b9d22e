// After a change of flags, V8 refuses the bytecode that Node ships for its own modules. This one
// is the largest that every run needs, so it is loaded before.
import 'node:child_process';
import { setFlagsFromString } from 'node:v8';

const FILES_OF_A_HUGE_PROJECT = 15_000;

/** The library leaves the flags to the program that imports it. */
export function tuneEngine(): void {
  // V8 would let garbage grow to three times what is in use, which on a large project is a gigabyte.
  setFlagsFromString('--heap-growing-percent=50');
  // Node 20 optimises so eagerly that, in a run of a second, it costs more than it brings.
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=500000');
}

/** In a huge project, memory counts for more than the time that more frequent collections take. */
export function tuneEngineAfter(filesRead: number): void {
  if (filesRead === FILES_OF_A_HUGE_PROJECT) setFlagsFromString('--heap-growing-percent=25');
}
