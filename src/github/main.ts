import { messageOf } from '../errors.js';
import { Log } from './log.js';
import { setOutputs } from './outputs.js';
import { runAction } from './run.js';

// What gets here kept the Action from knowing where to report, so only the log can tell of it.
runAction().catch((error: unknown) => {
  new Log([]).fail(messageOf(error));
  setOutputs({ verdict: 'error', passed: false });
});
