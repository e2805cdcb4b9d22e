import { expect, test } from 'vitest';
import { security, source, symfonyProject } from './symfony/support.js';

test('lists the routes of a resource under the prefix of its import', () => {
  const project = symfonyProject({
    'src/Shop.php': source('class Shop {}'),
    'config/packages/security.yaml': security('{ path: ^/admin, roles: ROLE_ADMIN }'),
    'config/routes.yaml': `rates:
  type: sylius.resource
  prefix: /admin
  resource: |
    alias: shop.tax_category
    section: admin
    identifier: code
    except: [show, create]
`,
  });
  const { routes } = project.json('routes');
  expect(
    routes.map(({ methods, path, name, access }) => `${methods} ${path} ${name} ${access}`),
  ).toEqual([
    'GET /admin/tax-categories/ shop_admin_tax_category_index authorized',
    'DELETE /admin/tax-categories/bulk-delete shop_admin_tax_category_bulk_delete authorized',
    'DELETE /admin/tax-categories/{code} shop_admin_tax_category_delete authorized',
    'GET,PUT,PATCH /admin/tax-categories/{code}/edit shop_admin_tax_category_update authorized',
  ]);
});
