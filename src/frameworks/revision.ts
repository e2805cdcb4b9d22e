import type { SignalConfig } from '../config/signal-config.js';
import type { Codebase } from '../model/codebase.js';
import type { Catalogue } from './catalogue.js';

/** One revision of a project, as the later stages see it. */
export interface Revision {
  codebase: Codebase;
  catalogue: Catalogue;
  /** What `generate` would find, where the gate reads it by other inputs, exclusions or guards. */
  ownCatalogue?: () => Catalogue;
  /** The code of `ownCatalogue`. */
  ownCodebase?: () => Codebase;
  /** Its own configuration, with every path starting from the project's folder. */
  config: SignalConfig;
  /** The links and submodules in the inputs, which are not entered. */
  skipped: string[];
}
