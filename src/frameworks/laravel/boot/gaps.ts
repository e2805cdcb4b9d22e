// What may declare routes or middleware, and was not followed.

import { uniqueBy } from '../../../collections.js';
import type { MissedCall } from '../../../model/interpreter/framework.js';
import { isBoundClosure, isStub, knownText } from '../../../model/interpreter/values.js';
import { bodyOf, findMethod } from '../../../model/members.js';
import { projectClass } from '../../../model/project-code.js';
import { isKind, type Value } from '../../../model/value.js';
import { shortName } from '../../../php/names.js';
import { printExpression } from '../../../php/print.js';
import type { Gap } from '../../records.js';
import { MIDDLEWARE_CONFIGURATION } from '../middleware/configuration.js';
import { firstRouteIn, ROUTE_CALL } from '../routing/declarations.js';
import type { Application } from './application.js';

const ROUTE_PATH = /(?:^|[/_.-])rout(?:es?|ing)\b.*\.php$|Routes?\.php$/i;
const NOT_APPLICATION =
  /(?:^|\/)(?:tests?|stubs?|fixtures?|docs?|examples?|node_modules|vendor|workbench|storage)\//i;
/** The classes whose objects let other code declare routes or change middleware. */
const SETS_UP = /^Illuminate\\(?:Routing\\(?:Router|RouteRegistrar)|Foundation\\Http\\Kernel)$/;
/** The router's methods that only tell something. */
const QUESTION =
  /^(?:get.|has|is|current|input|uses|gather|resolve|dispatch|respond|prepare|substitute|flush|set)/;
const ROUTER = /^(?:Illuminate\\(?:Support\\Facades|Routing)\\)?Route(?:r|Registrar)?$/;
const ADDS_ROUTES = /^(?!ignore|without|get|disable|has)\w*routes$/;
const VERB = /^(?:get|post|put|patch|delete|options|any)$/;

export function gapsOf(app: Application): Gap[] {
  const calls = app.missedCalls.flatMap((call) => callGap(call, app) ?? []);
  return [
    ...unreadRoutes(app),
    // A route file on a router that is not known would otherwise give one for each line.
    ...uniqueBy(calls, ({ file, message }) => `${file} ${message}`),
  ];
}

/** Route files that nothing loaded, and methods with routes that nothing called. */
function unreadRoutes({ codebase, interpreter }: Application): Gap[] {
  const { snapshot, vendor } = codebase;
  const named = snapshot
    .candidates('')
    .filter((file) => ROUTE_PATH.test(file) && !vendor.contains(file));
  const others = named.filter(
    (file) => !codebase.isInput(file) && !NOT_APPLICATION.test(file) && snapshot.isFile(file),
  );
  snapshot.preload(others);
  const files = [
    ...others.filter((file) => codebase.content(file).contains(ROUTE_CALL)),
    ...codebase.filesMatching(ROUTE_CALL).filter((file) => !NOT_APPLICATION.test(file)),
  ];
  return files.sort().flatMap((file): Gap[] => {
    // A broken file that nothing loads must not count as unreadable.
    const { statements = [], error } = codebase.content(file).factsAt('bodies');
    const route = interpreter.loadedFiles.has(file) ? undefined : firstRouteIn(statements);
    if (route) {
      const message =
        'Nothing was found that mounts this route file, so its routes are not checked.';
      const remedy =
        'Mount it by a path that the source spells out, in `withRouting()` or a provider, or delete it if it is not used.';
      return [{ kind: 'route-file', file, line: route.line, message, remedy }];
    }
    const uncalled = (error ? [] : codebase.classesIn(file))
      .filter(({ name }) => projectClass(codebase, name))
      .flatMap((phpClass) =>
        phpClass.methods.flatMap(({ name }) => findMethod(phpClass, name) ?? []),
      )
      .flatMap((method) => {
        const body = bodyOf(method) ?? [];
        const first = interpreter.visited.has(body) ? undefined : firstRouteIn(body);
        return first ? { method, line: first.line } : [];
      });
    return uncalled.slice(0, 1).map(({ method, line }) => ({
      kind: 'setup-call',
      file,
      line,
      message: `Nothing was found that calls \`${shortName(method.declaredIn.name)}::${method.name}()\`, so the routes that it declares are not checked.`,
      remedy:
        'Call it from a route file or from a provider that bootstrap/providers.php lists, or delete it if it is not used.',
    }));
  });
}

function callGap(call: MissedCall, app: Application): Gap | undefined {
  const { file, line, name, receiver } = call;
  const values = call.arguments.map(({ value }) => value);
  const written = printExpression({ ...call.expression, arguments: [] });
  const code = `\`${written.replace(/^[\w\\]+\\(?=\w+::)/, '')}\``;
  const gap = (message: string, remedy: string): Gap => ({
    kind: 'setup-call',
    file,
    line,
    message,
    remedy,
  });

  if (isPackageCall(call, app)) {
    return gap(
      `${code} may add routes from a package, and those are not checked.`,
      "Check the package's own settings for who can reach them.",
    );
  }
  if (values.some(setsUp) && !isStub(receiver)) {
    return gap(
      `${code} is given the router or its middleware, and could not be followed.`,
      'Declare those routes and middleware in the project, through a class or function that the source names.',
    );
  }
  if (name === 'register' && receiver === app.stub) {
    return gap(
      'A service provider is registered whose class cannot be told from the source, so its routes are not checked.',
      'List it in bootstrap/providers.php.',
    );
  }
  if (
    isKind(receiver, 'unknown') &&
    VERB.test(name) &&
    isAction(values[1]) &&
    ROUTE_PATH.test(file)
  ) {
    return gap(
      'Routes are declared on an object that is not known to be the router, and are not checked.',
      'Declare them with the `Route` facade.',
    );
  }
  return undefined;
}

/** A macro that a package gives the router, or a call such as `Passport::routes()`. */
function isPackageCall(call: MissedCall, { codebase }: Application): boolean {
  const { name, receiver, arguments: given } = call;
  const owner = isStub(receiver) ? receiver.class : receiver;
  if (typeof owner !== 'string') return false;
  if (ROUTER.test(owner)) return !QUESTION.test(name);
  if (owner.startsWith('Illuminate\\') || owner === 'Broadcast' || projectClass(codebase, owner))
    return false;
  // A path and a class, as in `Mcp::web('/mcp', Server::class)`.
  const [path, handler] = given.map(({ value }) => knownText(value));
  return ADDS_ROUTES.test(name) || Boolean(path?.startsWith('/') && handler?.includes('\\'));
}

function setsUp(value: Value): boolean {
  return isStub(value) && (SETS_UP.test(value.class) || value.class === MIDDLEWARE_CONFIGURATION);
}

function isAction(value: Value | undefined): boolean {
  return (
    isBoundClosure(value) ||
    isKind(value, 'array') ||
    (typeof value === 'string' && /[@\\]/.test(value))
  );
}
