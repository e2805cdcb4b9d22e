import type { Adapter } from '../adapter.js';

export const mcp: Adapter = { name: 'mcp', isUsed: () => false, read: () => ({}), attributes: [] };
