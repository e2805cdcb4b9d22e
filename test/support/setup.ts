import { setTimeout } from 'node:timers/promises';
import { beforeEach } from 'vitest';

// Tests that wait for processes block the event loop. Vitest gives up on a worker whose messages
// lie unread for a minute, so they are read before each test.
beforeEach(() => setTimeout(5));
