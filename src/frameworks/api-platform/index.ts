import { requires } from '../package-use.js';
import type { SymfonyPackage } from '../symfony/package.js';
import { API_PLATFORM, apiRoutes } from './routes.js';

const OLD_RESOURCE = /ApiPlatform\\Core\\Annotation\\ApiResource\b/;

export const apiPlatform: SymfonyPackage = {
  name: API_PLATFORM,
  isUsed: (codebase) =>
    requires(codebase, 'api-platform/core', 'api-platform/symfony', 'api-platform/api-pack'),
  attributes: [],
  load: ({ type }, codebase) => (type === 'api_platform' ? apiRoutes(codebase) : undefined),
  read({ codebase, reportGap }) {
    const [file, ...others] = codebase.filesMatching(OLD_RESOURCE);
    if (file === undefined) return {};
    reportGap({
      kind: 'framework',
      file,
      message: `The resources of API Platform 2 are not read. They are in ${file}${others.length > 0 ? ` and ${others.length} more` : ''}.`,
      remedy: 'Move them to `ApiPlatform\\Metadata\\ApiResource`.',
    });
    return {};
  },
  guardAdvice: (level) => ({
    help: `Give the operation or its resource \`security: "is_granted('${level === 'authorized' ? 'ROLE_…' : 'IS_AUTHENTICATED'}')"\`, or list only the \`operations\` that you need. If it is meant for everyone, ask for \`PUBLIC_ACCESS\`.`,
  }),
};
