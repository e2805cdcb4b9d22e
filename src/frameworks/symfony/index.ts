import { unique } from '../../collections.js';
import { attributesNamed } from '../../model/attributes.js';
import type { Codebase } from '../../model/codebase.js';
import { splitSymbol } from '../../model/symbols.js';
import type { Adapter, AdapterContext } from '../adapter.js';
import { isInlineHandler } from '../endpoints.js';
import { guardCandidates } from '../guard-candidates.js';
import type { Endpoint, Gap } from '../records.js';
import { readsAnnotations } from './annotations.js';
import { DEFINITIONS } from './definitions.js';
import { FRAMEWORK } from './endpoints.js';
import { symfonyEvents } from './events.js';
import { symfonyFaults } from './faults.js';
import { endpointsWithPackages } from './packages.js';
import { listed } from './routing/gaps.js';
import { routeTableOf } from './routing/loader.js';
import { securityGaps, securityOf } from './security/config.js';
import { symfonyAccess } from './security/vocabulary.js';

const PACKAGES = ['symfony/framework-bundle', 'symfony/symfony'];
// A search is several times faster if its pattern starts with plain text, and looks back from there.
const IMPORT =
  /Symfony\\(?<=^\s*use\s+\\?Symfony\\)(?:Component\\Routing\\(?:Attribute|Annotation)|Bundle\\FrameworkBundle\\(?:Controller|Kernel))\b|Symfony\\(?<=#\[\\Symfony\\)Component\\Routing\\/m;
const ANNOTATED_ROUTE = /@Route\((?<=^\s*(?:\/\*)?\*\s*@Route\()/m;
const REQUIRED = 'Symfony\\Contracts\\Service\\Attribute\\Required';

export const symfony: Adapter = {
  name: FRAMEWORK,
  access: symfonyAccess,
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
  const { codebase, reportGap } = context;
  const security = securityOf(codebase);
  const { routes, gaps } = routeTableOf(codebase);
  for (const gap of [...gaps, ...securityGaps(security), ...deadAnnotations(codebase)])
    reportGap(gap);
  return endpointsWithPackages(routes, context);
}

function deadAnnotations(codebase: Codebase): Gap[] {
  const files = readsAnnotations(codebase) ? [] : codebase.filesMatching(ANNOTATED_ROUTE);
  const message = `@Route annotations are not read from Symfony 7 on, so those in ${listed(files)} are left out.`;
  const remedy = 'Turn them into `#[Route]` attributes.';
  return files.slice(0, 1).map((file) => ({ kind: 'route-file', file, message, remedy }));
}
