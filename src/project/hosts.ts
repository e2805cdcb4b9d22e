import type { ComposerManifest } from '../config/composer.js';
import type { Snapshot } from '../source/snapshot.js';
import { applicationFiles } from './php-files.js';

/** WordPress looks for its header in the first 8 KB of a file. */
const HEADER_BYTES = 8192;
const WORDPRESS_HEADER = /^(?:[ \t]*<\?php)?[ \t/*#@]*(?:Plugin|Theme) Name:/im;

/** The application that this project is a plug-in, module or theme of. */
export function hostOf(
  snapshot: Snapshot,
  { type = '', vendorFolder }: ComposerManifest,
): 'WordPress' | 'Drupal' | 'Nextcloud' | undefined {
  if (type.startsWith('wordpress-')) return 'WordPress';
  if (type.startsWith('drupal-')) return 'Drupal';
  if (snapshot.isFile('appinfo/info.xml')) return 'Nextcloud';

  const topFiles = applicationFiles(snapshot, vendorFolder).filter((file) => !file.includes('/'));
  if (topFiles.some((file) => file.endsWith('.info.yml'))) return 'Drupal';
  const mayHaveHeader = topFiles.filter((file) => file.endsWith('.php') || file === 'style.css');
  snapshot.preload(mayHaveHeader);
  const hasHeader = (file: string) =>
    WORDPRESS_HEADER.test(snapshot.read(file)?.toString('latin1', 0, HEADER_BYTES) ?? '');
  return mayHaveHeader.some(hasHeader) ? 'WordPress' : undefined;
}
