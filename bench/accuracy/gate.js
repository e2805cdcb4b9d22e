import { execFileSync, fork } from 'node:child_process';
import { join } from 'node:path';
import { Journal } from './journal.js';

/** A build of the product, at work on one clone. One process serves all checks, to stay warm. */
export class Gate {
  #child;

  constructor(clone, { build, policy, results, cache }) {
    this.clone = clone;
    this.build = build;
    this.policy = policy;
    this.env = { SIGNAL_GATE_CACHE_DIR: cache, ...process.env };
    this.journal = new Journal(join(results, `${clone.name}.jsonl`));
  }

  /** Gives `{ passed, findings }` with the new findings, or `{ error }` if it could not run. */
  check({ base, head, directory = '' }) {
    const options = { cwd: join(this.clone.folder, directory), policy: this.policy, base, head };
    return this.journal.recall(`check ${base ?? 'nothing'} ${head}`, () => this.#ask(options));
  }

  /** The handlers of which the build cannot tell who may reach them. */
  unknownHandlers(head, directory = '') {
    return this.journal.recall(`unknown ${head}`, () => {
      const args = [join(this.build, 'cli/index.js'), 'routes', '--head', head, '--format', 'json'];
      if (this.policy) args.push('--policy', this.policy);
      const cwd = join(this.clone.folder, directory);
      const options = { cwd, env: this.env, stdio: 'pipe', maxBuffer: Infinity };
      try {
        const { routes } = JSON.parse(execFileSync(process.execPath, args, options));
        const unknown = routes.filter(({ access }) => access === 'unknown');
        return { handlers: unknown.map(({ handler }) => handler) };
      } catch (error) {
        return { error: error.message };
      }
    });
  }

  close() {
    this.#child?.disconnect();
  }

  #ask(options) {
    this.#child ??= fork(new URL('checker.js', import.meta.url), [this.build], { env: this.env });
    const child = this.#child;
    return new Promise((resolve, reject) => {
      const onExit = (code, signal) => {
        this.#child = undefined;
        // Node aborts when it runs out of memory. Other signals say nothing of the product.
        if (signal && signal !== 'SIGABRT') reject(new Error(`The check was ended by ${signal}.`));
        else resolve({ error: `The process ended with ${signal ?? `status ${code}`}.` });
      };
      child.once('exit', onExit).once('message', (outcome) => {
        child.off('exit', onExit);
        resolve(outcome);
      });
      child.send(options);
    });
  }
}
