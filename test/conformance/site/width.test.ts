import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { application } from '../../frameworks/inferred/support.js';
import { launchBrowser, openTab } from './browser.js';

const CONTROLLER = 'InterlibraryLoanRenewalReminderPreferencesAdministrationController';

test.each([1024, 1366, 1920])('the table of endpoints fits a window of %i px', async (width) => {
  const { project } = application('laravel', {
    [`app/${CONTROLLER}.php`]: `class ${CONTROLLER} { function update() {} }`,
    'routes/web.php': `Route::put('/interlibrary_loan_renewal_reminder_preferences/{id}', [App\\${CONTROLLER}::class, 'update'])
      ->can('administer_interlibrary_loan_renewal_reminder_preferences');`,
  });
  project.run(['generate', '--format', 'html']);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const base = `${pathToFileURL(project.path('docs')).href}/`;
  const { page } = await openTab(browser, base, { viewport: { width, height: 768 } });
  await page.goto(`${base}site/endpoints.html`);
  const table = await page.locator('table.listing').boundingBox();
  const main = await page.locator('main').boundingBox();
  expect(table.x + table.width).toBeLessThanOrEqual(main.x + main.width);
});
