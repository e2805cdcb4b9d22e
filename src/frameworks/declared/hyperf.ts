// What Hyperf has beside attributes: config/routes.php, global middleware and derived prefixes.

import type { Framework } from '../../config/frameworks.js';
import { Interpreter, Runaway } from '../../model/interpreter/interpreter.js';
import {
  argumentOf,
  type Call,
  entriesOf,
  entryOf,
  isBoundClosure,
  textOf,
  textsOf,
} from '../../model/interpreter/values.js';
import { projectClass, projectMethod } from '../../model/project-code.js';
import type { Value } from '../../model/value.js';
import { withoutLeadingBackslash } from '../../php/names.js';
import type { AdapterContext } from '../adapter.js';
import { ANY_VERB } from '../endpoints.js';
import { snakeCase } from '../word-case.js';
import { isOneOf, textsIn } from './attributes.js';
import {
  type DeclaredRoute,
  groupsOf,
  joinPath,
  middlewareOf,
  type MiddlewareUse,
  verbsOf,
} from './routes.js';

const ROUTER = 'Hyperf\\HttpServer\\Router\\Router';
const ROUTES_FILE = 'config/routes.php';
const MIDDLEWARE_FILE = 'config/autoload/middlewares.php';
const MAIN_SERVER = 'http';
/** Those of a `#[RequestMapping]` that names none. */
const DEFAULT_VERBS = ['GET', 'POST'];
const VERBS = ['get', 'post', 'put', 'patch', 'delete', 'head'];

export function completeHyperf(
  stated: DeclaredRoute[],
  context: AdapterContext,
  framework: Framework,
): DeclaredRoute[] {
  const { codebase } = context;
  const router = new Router(context, framework);
  router.load(ROUTES_FILE);
  // A package's global middleware is for CORS and the like, unless it is known as a guard.
  const mayGuard = (name: string) =>
    projectClass(codebase, name) ??
    framework.guards?.some((entry) => isOneOf(name, entry.middleware, codebase));
  const global = new Map(entriesOf(router.load(MIDDLEWARE_FILE)));
  return [...stated.map(withOwnPath), ...router.routes].map((route) => {
    const [server = MAIN_SERVER] = route.constraints;
    const uses = textsIn(global.get(server) ?? null)
      .filter(mayGuard)
      .map((name) => ({ class: name, file: MIDDLEWARE_FILE, line: 1 }));
    const constraints = server === MAIN_SERVER ? [] : [`server ${server}`];
    return { ...route, constraints, middleware: [...uses, ...route.middleware] };
  });
}

/** A path with a leading slash has no prefix, and a controller without one is prefixed by its name. */
function withOwnPath(route: DeclaredRoute): DeclaredRoute {
  const { written, handler } = route;
  if (!written || !handler) return route;
  const verbs = route.verbs.includes(ANY_VERB) ? DEFAULT_VERBS : route.verbs;
  if (written.path?.startsWith('/')) return { ...route, verbs, path: written.path };
  const words = handler.class.replace(/^.*?\\Controller\\|Controller$/g, '').split('\\');
  const prefix = written.prefixes.find(Boolean) ?? words.map(snakeCase).join('/');
  return { ...route, verbs, path: joinPath(prefix, written.path ?? snakeCase(handler.method)) };
}

/** Plays the `Router` facade, and keeps the routes that it is given. */
class Router {
  readonly routes: DeclaredRoute[] = [];
  private readonly interpreter: Interpreter;
  private group = { prefix: '', middleware: [] as MiddlewareUse[], server: MAIN_SERVER };

  constructor(
    private readonly context: AdapterContext,
    private readonly framework: Framework,
  ) {
    this.interpreter = new Interpreter(context.codebase, {
      callStatic: (className, call) => (className === ROUTER ? this.receive(call) : undefined),
      setupWords: /Router/,
      callFunction: () => undefined,
      make: () => undefined,
      baseOf: () => undefined,
      missFile: (path, { file, line }) =>
        context.reportGap({
          kind: 'setup-call',
          file,
          line,
          message: `${file} loads \`${path}\`, which was not found, so its routes are not read.`,
          remedy: 'Write its path out, starting from `__DIR__`.',
        }),
    });
    this.interpreter.constants.set('BASE_PATH', '.');
  }

  load(file: string): Value | undefined {
    const { codebase } = this.context;
    if (!codebase.snapshot.isFile(file)) return undefined;
    try {
      return this.interpreter.load(file, { file, line: 1, conditions: [] });
    } catch (error) {
      if (!(error instanceof Runaway)) throw error;
      codebase.unreadable.set(error.place.file, { message: error.message, line: error.place.line });
      return undefined;
    }
  }

  private receive(call: Call): null {
    const first = textOf(call.arguments[0]?.value);
    if (VERBS.includes(call.name)) this.add([call.name], call, 0);
    if (call.name === 'addroute') this.add(textsOf(call.arguments[0]?.value), call, 1);
    if (call.name === 'addserver') this.within({ server: first }, call);
    if (call.name === 'addgroup') {
      const prefix = this.group.prefix + first;
      this.within({ prefix, middleware: this.middlewareIn(call, 2) }, call);
    }
    return null;
  }

  private within(changes: Partial<Router['group']>, call: Call): void {
    const outer = this.group;
    this.group = { ...outer, ...changes };
    this.interpreter.callClosure(argumentOf(call, 1, 'callback'), []);
    this.group = outer;
  }

  private middlewareIn(call: Call, position: number): MiddlewareUse[] {
    const listed = entryOf(argumentOf(call, position, 'options'), 'middleware') ?? null;
    const { file, line } = call;
    return [...this.group.middleware, ...textsIn(listed).map((it) => ({ class: it, file, line }))];
  }

  /** `position` is that of the path. */
  private add(verbs: string[], call: Call, position: number): void {
    const given = argumentOf(call, position + 1, 'handler');
    const [name = '', action = '__invoke'] = textsOf(given).join('@').split(/@|::/);
    const className = withoutLeadingBackslash(name);
    const phpClass = projectClass(this.context.codebase, className);
    const method = phpClass && projectMethod(phpClass, action);
    const attributed = method ? middlewareOf(groupsOf(phpClass, method, this.framework)) : [];
    this.routes.push({
      verbs: verbsOf(verbs),
      path: joinPath(this.group.prefix + textOf(argumentOf(call, position, 'route'))),
      constraints: [this.group.server],
      handler: isBoundClosure(given) ? undefined : { class: className, method: action },
      middleware: [...this.middlewareIn(call, position + 2), ...attributed],
      file: call.file,
      line: call.line,
    });
  }
}
