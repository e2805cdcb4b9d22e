// Plays `Application::configure()`, with which bootstrap/app.php starts from Laravel 11.

import type { Value } from '../../../model/value.js';
import { configureMiddleware } from '../middleware/configuration.js';
import { usesOf } from '../middleware/uses.js';
import {
  argumentOf,
  type Call,
  isBoundClosure,
  type Stub,
  stub,
  textOf,
  textsOf,
} from '../../../model/interpreter/values.js';
import type { Application } from './application.js';

const ROUTING_PARAMETERS = [
  'using',
  'web',
  'api',
  'commands',
  'channels',
  'pages',
  'health',
  'apiPrefix',
  'then',
];

export function builderStub(app: Application): Stub {
  const builder: Stub = stub(
    'Illuminate\\Foundation\\Configuration\\ApplicationBuilder',
    (call) => {
      const first = call.arguments[0]?.value;
      if (call.name === 'create') return app.stub;
      if (call.name === 'withrouting') {
        app.whenBooted.unshift(() => mountRoutes(app, call));
      } else if (call.name === 'withmiddleware') {
        configureMiddleware(app.registry, (given) => app.interpreter.callClosure(first, [given]));
      } else if (call.name === 'withproviders') {
        for (const name of textsOf(argumentOf(call, 0, 'providers'))) app.providers.add(name);
      } else if (['booted', 'booting', 'registered'].includes(call.name)) {
        app.whenBooted.push(app.deferred(first, call, [app.stub]));
      }
      return builder;
    },
  );
  return builder;
}

function mountRoutes(app: Application, call: Call): void {
  const { router, interpreter } = app;
  const given = (name: string): Value | undefined =>
    argumentOf(call, ROUTING_PARAMETERS.indexOf(name), name) ?? undefined;
  // With `then`, Laravel disregards `using`; otherwise `using` takes the place of all the rest.
  if (given('using') !== undefined && given('then') === undefined) {
    if (isBoundClosure(given('using'))) interpreter.callClosure(given('using'), []);
    else app.missFile('<using>', call);
    return;
  }
  const prefix = textOf(given('apiPrefix') ?? 'api');
  router.mount({ middleware: usesOf('api', call), prefix }, given('api'), call);
  if (given('health') !== undefined) {
    const action = { kind: 'builtin', publicAs: 'health route' } as const;
    router.add(['GET'], textOf(given('health')), action, {}, call);
  }
  router.mount({ middleware: usesOf('web', call) }, given('web'), call);
  if (isBoundClosure(given('then'))) interpreter.callClosure(given('then'), [app.stub]);
  else if (given('then') !== undefined) app.missFile('<then>', call);
}
