import { COMPOSER_FILE, type ComposerManifest } from '../config/composer.js';
import type { Snapshot } from '../source/snapshot.js';
import { applicationFiles } from './php-files.js';

const NEXTCLOUD_MANIFEST = 'appinfo/info.xml';
/** WordPress looks for its header in the first 8 KB of a file. */
const HEADER_BYTES = 8192;
const WORDPRESS_HEADER = /^(?:[ \t]*<\?php)?[ \t/*#@]*(?:Plugin|Theme) Name:/im;

export interface Host {
  name: 'WordPress' | 'Drupal' | 'Nextcloud';
  /** The file that shows it. */
  file: string;
}

/** The application that this project is a plug-in, module or theme of. */
export function hostOf(
  snapshot: Snapshot,
  { type = '', vendorFolder }: ComposerManifest,
): Host | undefined {
  if (type.startsWith('wordpress-')) return { name: 'WordPress', file: COMPOSER_FILE };
  if (type.startsWith('drupal-')) return { name: 'Drupal', file: COMPOSER_FILE };
  if (snapshot.isFile(NEXTCLOUD_MANIFEST)) return { name: 'Nextcloud', file: NEXTCLOUD_MANIFEST };

  const topFiles = applicationFiles(snapshot, vendorFolder).filter((file) => !file.includes('/'));
  const info = topFiles.find((file) => file.endsWith('.info.yml') && snapshot.isFile(file));
  if (info !== undefined) return { name: 'Drupal', file: info };

  const mayHaveHeader = topFiles.filter((file) => file.endsWith('.php') || file === 'style.css');
  snapshot.preload(mayHaveHeader);
  const main = mayHaveHeader.find((file) =>
    WORDPRESS_HEADER.test(snapshot.read(file)?.toString('latin1', 0, HEADER_BYTES) ?? ''),
  );
  return main === undefined ? undefined : { name: 'WordPress', file: main };
}
