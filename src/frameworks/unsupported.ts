// The web frameworks that no adapter reads. A report names them, so that its silence is not trusted.

import { COMPOSER_FILE } from '../config/composer.js';
import { frameworksOf } from '../config/frameworks.js';
import { listOf } from '../config/schema.js';
import type { AdapterContext } from './adapter.js';

const FRAMEWORKS = [
  'bcosca/fatfree',
  'bcosca/fatfree-core',
  'cakephp/cakephp',
  'codeigniter/framework',
  'codeigniter4/framework',
  'craftcms/cms',
  'drupal/core',
  'drupal/core-recommended',
  'flightphp/core',
  'johnpbloch/wordpress',
  'laminas/laminas-mvc',
  'laravel/lumen-framework',
  'leafs/leaf',
  'league/route',
  'magento/framework',
  'mezzio/mezzio',
  'nette/application',
  'nikic/fast-route',
  'roots/wordpress',
  'silverstripe/framework',
  'slim/slim',
  'spiral/framework',
  'topthink/framework',
  'typo3/cms-core',
  'workerman/webman-framework',
  'yiisoft/router',
  'yiisoft/yii',
  'yiisoft/yii2',
];
/** These make entry points of the project's classes, beside those of a framework that is read. */
const GENERATORS = [
  'api-platform/laravel',
  'laravel/nova',
  'nuwave/lighthouse',
  'overblog/graphql-bundle',
  'rebing/graphql-laravel',
  'sonata-project/admin-bundle',
];

export function reportUnsupported({ codebase, guards, reportGap }: AdapterContext): void {
  const declared = frameworksOf(guards).flatMap(({ packages }) => listOf(packages));
  for (const name of [...FRAMEWORKS, ...GENERATORS]) {
    if (!codebase.composer.requires.has(name) || declared.includes(name)) continue;
    reportGap({
      kind: 'framework',
      file: COMPOSER_FILE,
      message: `The project requires ${name}, for which there is no adapter, so its entry points are not checked.`,
      remedy: `If they are declared by attributes, describe those under \`frameworks\` in the policy, with \`packages: [${name}]\`.`,
    });
  }
}
