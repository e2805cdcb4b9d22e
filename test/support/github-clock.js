// Preloaded into the Action, so that its tests need not sit out its waits.
//
// A pause is a timer that keeps the process alive: it ends at once, and the clock jumps ahead.
// A time limit is a timer that does not. It runs in real time, so that a busy machine cannot trip
// it, unless the test says that the server will never answer.
import { writeFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

const SHORTEST_WAIT_MS = 100;
const { setTimeout: realSetTimeout } = globalThis;
const realNow = Date.now;
const skipsLimits = process.env.TEST_SERVER_HANGS === 'true';
let skipped = 0;

Date.now = () => realNow() + skipped;

globalThis.setTimeout = (callback, delay, ...args) => {
  const timer = realSetTimeout(callback, delay, ...args);
  const due = Date.now() + delay;
  const skip = (isWanted) => () => {
    if (timer._destroyed || !isWanted()) return;
    clearTimeout(timer);
    skipped += Math.max(0, due - Date.now());
    callback(...args);
  };
  // Soonest first, like the timers that they replace.
  if (delay >= SHORTEST_WAIT_MS)
    realSetTimeout(
      skip(() => timer.hasRef()),
      delay / 1000,
    ).unref();
  if (delay >= 2000 && skipsLimits)
    realSetTimeout(
      skip(() => true),
      delay / 50,
    ).unref();
  return timer;
};

if (isMainThread) {
  process.on('exit', () => writeFileSync(process.env.TEST_SKIPPED_FILE, String(skipped)));
}
