import { unique } from '../../collections.js';
import { attributesNamed } from '../../model/attributes.js';
import { splitSymbol } from '../../model/symbols.js';
import type { Adapter, AdapterContext } from '../adapter.js';
import { isInlineHandler } from '../endpoints.js';
import { guardCandidates } from '../guard-candidates.js';
import type { Endpoint } from '../records.js';
import { DEFINITIONS } from './definitions.js';
import { FRAMEWORK } from './endpoints.js';
import { symfonyEvents } from './events.js';
import { symfonyFaults } from './faults.js';
import { endpointsWithPackages } from './packages.js';
import { loadRoutes } from './routing/loader.js';
import { logoutRoutes, securityOf } from './security/config.js';

const PACKAGES = ['symfony/framework-bundle', 'symfony/symfony'];
// A search is several times faster if its pattern starts with plain text, and looks back from there.
const IMPORT =
  /Symfony\\(?<=^\s*use\s+\\?Symfony\\)(?:Component\\Routing\\(?:Attribute|Annotation)|Bundle\\FrameworkBundle\\(?:Controller|Kernel))\b|Symfony\\(?<=#\[\\Symfony\\)Component\\Routing\\/m;
const ANNOTATED_ROUTE = /@Route\((?<=^\s*(?:\/\*)?\*\s*@Route\()/m;
const REQUIRED = 'Symfony\\Contracts\\Service\\Attribute\\Required';
const MAX_NAMED = 3;

export const symfony: Adapter = {
  name: FRAMEWORK,
  isUsed: (codebase) =>
    PACKAGES.some((name) => codebase.composer.requires.has(name)) ||
    codebase.snapshot.isFile('config/routes.yaml') ||
    codebase.filesMatching(IMPORT).length > 0,
  read(context) {
    const endpoints = readEndpoints(context);
    const classes = endpoints
      .filter(({ framework, kind }) => framework === FRAMEWORK || kind === undefined)
      .filter(({ handler }) => !isInlineHandler(handler))
      .map(({ handler }) => splitSymbol(handler)[0]);
    return {
      endpoints,
      controllers: unique(classes).map((name) => ({ framework: FRAMEWORK, name })),
    };
  },
  events: symfonyEvents,
  attributes: DEFINITIONS,
  attributeFaults: symfonyFaults,
  isCalledByContainer: (method) =>
    method.name === 'setContainer' ||
    attributesNamed(method, REQUIRED).length > 0 ||
    /@required\b/.test(method.doc?.text ?? ''),
  guardAdvice(level) {
    const suggestion = `#[IsGranted('${level === 'authorized' ? 'ROLE_…' : 'IS_AUTHENTICATED'}')]`;
    const help = `Add \`${suggestion}\` to its method, or a rule to \`access_control\`. If it is meant for everyone, say so with \`PUBLIC_ACCESS\`.`;
    return { help, suggestion };
  },
  suggestGuards: (context) => guardCandidates(readEndpoints(context), context),
};

function readEndpoints(context: AdapterContext): Endpoint[] {
  const { codebase, warn } = context;
  const { routes, unread, unimported } = loadRoutes(codebase, logoutRoutes(securityOf(codebase)));
  if (unread.length > 0) {
    warn(`Symfony routes from ${listed(unread)} cannot be read, and are left out.`);
  }
  if (unimported.length > 0) {
    warn(
      `No route file imports the #[Route] attributes in ${listed(unimported)}, so they are left out.`,
    );
  }
  const annotated = codebase.filesMatching(ANNOTATED_ROUTE);
  if (annotated.length > 0) {
    warn(`@Route annotations are not read, only attributes. They are in ${listed(annotated)}.`);
  }
  return endpointsWithPackages(routes, context);
}

function listed(names: string[]): string {
  const more = names.length - MAX_NAMED;
  return names.slice(0, MAX_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
