import { addImport } from './add-import.js';
import { declarePublic } from './declare-public.js';
import type { Fixer } from './fixer.js';
import { restoreGuard } from './restore-guard.js';
import { useReplacement } from './use-replacement.js';

/** Causes come before their effects: a guard that lacks its import also leaves a page open. */
export const FIXERS: readonly Fixer[] = [addImport, restoreGuard, useReplacement, declarePublic];
