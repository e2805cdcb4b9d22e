import type { ProjectOptions } from './options.js';
import type { Reflection } from './reflection-types.js';
/** Opens a project's code. Files are parsed as they are asked about, and none is run. */
export declare function reflect(options?: Pick<ProjectOptions, 'cwd' | 'config' | 'head'>): Promise<Reflection>;
