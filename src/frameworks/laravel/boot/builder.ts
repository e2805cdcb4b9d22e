// Plays `Application::configure()`, with which bootstrap/app.php starts from Laravel 11.

import { isKind, type Value } from '../../../model/value.js';
import { configuredMiddleware } from '../middleware/configuration.js';
import { usesOf } from '../middleware/uses.js';
import {
  argumentOf,
  type Call,
  entriesOf,
  type Stub,
  stub,
  textOf,
  textsOf,
} from '../../../model/interpreter/values.js';
import type { Application } from './application.js';

export const PROVIDERS_FILE = 'bootstrap/providers.php';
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
        // A second call discards the first, as does one of `withMiddleware()`.
        app.mountRoutes = () => mountRoutes(app, call);
      } else if (call.name === 'withmiddleware') {
        app.kernel.reset(
          configuredMiddleware(app.codebase, (given) =>
            app.interpreter.callClosure(first, [given]),
          ),
        );
      } else if (call.name === 'withproviders') {
        for (const name of textsOf(argumentOf(call, 0, 'providers'))) app.providers.add(name);
        if (argumentOf(call, 1, 'withBootstrapProviders') === false)
          app.providerLists.delete(PROVIDERS_FILE);
      } else if (call.name === 'withbindings' || call.name === 'withsingletons') {
        for (const [name, concrete] of entriesOf(first)) app.container.bind(name, concrete);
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
  const run = (name: string, ...values: Value[]) => {
    const callback = given(name);
    if (isKind(callback, 'unknown') || typeof callback === 'string')
      app.missFile(`<${name}>`, call);
    else interpreter.callClosure(callback, values);
  };
  // With `then`, Laravel disregards `using`; otherwise `using` takes the place of all the rest.
  if (given('using') !== undefined && given('then') === undefined) {
    run('using');
    return;
  }
  const prefix = textOf(given('apiPrefix') ?? 'api');
  router.mount({ middleware: usesOf('api', call), prefix }, given('api'), call);
  if (given('health') !== undefined) {
    const action = { kind: 'builtin', publicAs: 'health route' } as const;
    router.add(['GET'], textOf(given('health')), action, {}, call);
  }
  router.mount({ middleware: usesOf('web', call) }, given('web'), call);
  if (given('then') !== undefined) run('then', app.stub);
}
