import { setFlagsFromString } from 'node:v8';

/** Call it once the modules are loaded: after a change of flags, Node's own load more slowly. */
export function tuneEngine(): void {
  // V8 would let garbage grow to three times what is in use, which on a large project is a gigabyte.
  setFlagsFromString('--heap-growing-percent=50');
  // Node 20 optimises so eagerly that, in a run of a second, it costs more than it brings.
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=500000');
}
