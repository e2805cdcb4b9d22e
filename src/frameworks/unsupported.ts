// The web frameworks and packages that no adapter reads. A report names them, so that its silence is not trusted.

import { COMPOSER_FILE } from '../config/composer.js';
import { frameworksOf } from '../config/frameworks.js';
import { listOf } from '../config/schema.js';
import type { Codebase } from '../model/codebase.js';
import type { AdapterContext } from './adapter.js';
import type { Gap } from './records.js';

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
  'binaryk/laravel-restify',
  'laravel/nova',
  'moonshine/moonshine',
  'nuwave/lighthouse',
  'overblog/graphql-bundle',
  'rebing/graphql-laravel',
  'rupadana/filament-api-service',
  'sonata-project/admin-bundle',
];
/** These register routes from a service provider of their own, which is never followed. */
const PACKAGES_WITH_ROUTES = [
  'darkaonline/l5-swagger',
  'dedoc/scramble',
  'laravel/cashier',
  'laravel/cashier-paddle',
  'laravel/fortify',
  'laravel/horizon',
  'laravel/jetstream',
  'laravel/passport',
  'laravel/pulse',
  'laravel/telescope',
  'opcodesio/log-viewer',
  'statamic/cms',
  'unisharp/laravel-filemanager',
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

/** It is no gap of the catalogue, since installing such a package hides none of the project's routes. */
export function packageRouteGaps({ composer }: Codebase): Gap[] {
  const packages = PACKAGES_WITH_ROUTES.filter((name) => composer.runtimeRequires.includes(name));
  if (packages.length === 0) return [];
  const message = `The routes that these packages add are not checked: ${packages.join(', ')}.`;
  const remedy = "Check each package's own settings for who can reach them.";
  return [{ kind: 'package', file: COMPOSER_FILE, message, remedy }];
}
