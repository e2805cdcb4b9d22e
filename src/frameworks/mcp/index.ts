import type { Adapter } from '../adapter.js';
import type { Capability } from '../records.js';
import {
  COMPLETION_ATTRIBUTES,
  HANDLER_ATTRIBUTES,
  SCHEMA_ATTRIBUTES,
  SDK_MARK,
} from './definitions.js';
import { discoveredIn } from './discovery.js';
import { registeredIn, requiresSdk } from './registrations.js';

export const mcp: Adapter = {
  name: 'mcp',
  isUsed: (codebase) => requiresSdk(codebase) || codebase.filesMatching(SDK_MARK).length > 0,
  read(context) {
    // As in the SDKs, what is registered by hand wins over what is discovered.
    const registered = registeredIn(context);
    const taken = new Set(registered.map(keyOf));
    const discovered = discoveredIn(context.codebase).filter((one) => !taken.has(keyOf(one)));
    return { capabilities: [...registered, ...discovered] };
  },
  attributes: [...HANDLER_ATTRIBUTES, ...SCHEMA_ATTRIBUTES, ...COMPLETION_ATTRIBUTES],
};

function keyOf({ kind, uri, name }: Capability): string {
  return `${kind} ${uri ?? name}`;
}
