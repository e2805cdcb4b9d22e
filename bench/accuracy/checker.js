// The process that runs one build's `check()` for one application, a request at a time.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const library = import(pathToFileURL(join(process.argv[2], 'library/index.js')).href);

process.on('message', async (options) => {
  const { check } = await library;
  try {
    const { passed, findings } = await check({ ...options, mergeBase: false });
    process.send({ passed, findings: findings.filter(({ state }) => state === 'new') });
  } catch (error) {
    process.send({ error: error.name === 'GateError' ? error.message : error.stack });
  }
});
