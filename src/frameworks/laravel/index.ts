import type { Adapter } from '../adapter.js';

export const laravel: Adapter = {
  name: 'laravel',
  isUsed: () => false,
  read: () => ({}),
  attributes: [],
};
