import { delimiter } from 'node:path';
import { pathToFileURL } from 'node:url';
import { printWarnings } from './terminal.js';

/** A launcher that finds no browser fails at once. One that is still running has found one. */
const LAUNCH_TIME_MS = 2000;

/** The site is written by now, so a machine without a browser is no reason to fail. */
export async function showInBrowser(file: string): Promise<void> {
  const { href } = pathToFileURL(file);
  if (await launch(href)) return;
  printWarnings([
    `No browser could be started. Open ${href} in one, or set BROWSER to its program.`,
  ]);
}

async function launch(url: string): Promise<boolean> {
  const { default: open } = await import('open');
  const name = process.env.BROWSER ?? '';
  // A list of programs, or one with `%s` in its arguments, is left to xdg-open, which reads those.
  const isOneProgram = name !== '' && !name.includes(delimiter) && !name.includes('%s');
  const launcher = await open(url, isOneProgram ? { app: { name } } : {}).catch(() => undefined);
  if (!launcher) return false;
  if (launcher.exitCode !== null) return launcher.exitCode === 0;
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, LAUNCH_TIME_MS, true);
    launcher.once('exit', (code) => {
      clearTimeout(timer);
      resolve(code === 0);
    });
  });
}
