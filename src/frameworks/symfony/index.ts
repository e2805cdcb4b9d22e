import type { Adapter } from '../adapter.js';

export const symfony: Adapter = {
  name: 'symfony',
  isUsed: () => false,
  read: () => ({}),
  attributes: [],
};
