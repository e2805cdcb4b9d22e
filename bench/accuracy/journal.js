import { appendFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** Results by key, written as they come, so that a run that is stopped can go on later. */
export class Journal {
  #results = new Map();

  constructor(file) {
    this.file = file;
    mkdirSync(dirname(file), { recursive: true });
    const lines = existsSync(file) ? readFileSync(file, 'utf8').split('\n') : [];
    for (const line of lines) {
      try {
        this.#results.set(...JSON.parse(line));
      } catch {
        // The line is empty, or was cut short. Its result is measured again.
      }
    }
  }

  async recall(key, measure) {
    if (!this.#results.has(key)) {
      const result = await measure();
      this.#results.set(key, result);
      appendFileSync(this.file, `\n${JSON.stringify([key, result])}`);
    }
    return this.#results.get(key);
  }
}
