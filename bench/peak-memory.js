// Preloaded into a measured process, to report the most memory that it held, with its threads.
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  process.on('exit', () => console.error(`peak ${process.resourceUsage().maxRSS} KiB`));
}
