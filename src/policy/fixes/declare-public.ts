import { ANY_VERB } from '../../frameworks/endpoints.js';
import type { Endpoint } from '../../frameworks/records.js';
import type { Revision } from '../../frameworks/revision.js';
import { findMethod } from '../../model/members.js';
import { splitSymbol } from '../../model/symbols.js';
import { shortName } from '../../php/names.js';
import type { Edit } from './edit.js';
import type { Fixer } from './fixer.js';
import { formerEndpoints } from './former-endpoints.js';
import { addMiddleware, middlewareOf } from './route-middleware.js';
import { SourceFile } from './source-file.js';

const IS_GRANTED = 'Symfony\\Component\\Security\\Http\\Attribute\\IsGranted';
const MIDDLEWARE_FILES = ['bootstrap/app.php', 'app/Http/Kernel.php'];
const PUBLIC_GROUP = /^[^/#*\n]*(?:group\(\s*['"]public['"]|['"]public['"]\s*=>)/m;
const WAIVER = 'signal-gate-ignore controller-authorize: This page is meant for everyone.';

export const declarePublic: Fixer = {
  kind: 'declare-public',
  advice: 'If this page is meant for everyone, say so. If it is not, add a guard instead.',
  rules: ['controller-authorize'],
  propose(finding, context) {
    const { head } = context;
    const endpoints = head.catalogue.endpoints.filter(({ handler }) => handler === finding.symbol);
    const page = endpoints.find(({ file, line }) => file === finding.file && line === finding.line);
    // One click must not open a route that only writes, nor one that has just lost its guard.
    const wasGuarded = formerEndpoints(finding, context).some(({ access }) => access !== 'open');
    if (!page || wasGuarded || !endpoints.every(isOpenPage)) return [];
    return [
      ...grantPublicAccess(page, head),
      ...(hasPublicGroup(head) ? addMiddleware(page, ['public'], head) : []),
      ...waive(page, head),
    ];
  },
};

function isOpenPage({ access, methods }: Endpoint): boolean {
  return access === 'open' && (methods.includes('GET') || methods.includes(ANY_VERB));
}

function grantPublicAccess({ framework, handler }: Endpoint, { codebase }: Revision): Edit[] {
  const [className, name = ''] = splitSymbol(handler);
  const phpClass = framework === 'symfony' ? codebase.findClass(className) : undefined;
  const method = phpClass && findMethod(phpClass, name);
  // On an inherited method, it would speak for other controllers too.
  if (!method || method.declaredIn.name !== className) return [];
  const { file, names } = method.declaredIn;
  const source = new SourceFile(codebase, file);
  const { line } = method.facts;
  const imported = names.imports.find((used) => shortName(used.name) === 'IsGranted');
  const attribute = imported?.alias ?? source.spellClass(IS_GRANTED, line);
  return [source.insertAbove(line, `#[${attribute}('PUBLIC_ACCESS')]`)];
}

/** Laravel fails at run time on a middleware that nothing defines. */
function hasPublicGroup({ codebase, catalogue }: Revision): boolean {
  return (
    MIDDLEWARE_FILES.some((file) => PUBLIC_GROUP.test(codebase.content(file).text)) ||
    catalogue.endpoints.some(({ guards }) => guards.some((one) => middlewareOf(one) === 'public'))
  );
}

function waive({ file, line }: Endpoint, { codebase }: Revision): Edit[] {
  const source = new SourceFile(codebase, file);
  return [source.insertAbove(line, `${source.isPhp ? '//' : '#'} ${WAIVER}`)];
}
