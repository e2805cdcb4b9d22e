import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { generateSite } from '../../docs/site/support.js';
import { TestProject } from '../../support/project.js';
import { launchBrowser, openTab, serveBelow } from './browser.js';

const PHONE = { viewport: { width: 320, height: 640 }, hasTouch: true };
const PLACES = {
  'file://': (folder) => `${pathToFileURL(folder).href}/`,
  'a sub-path': (folder) => serveBelow('/town/library/', folder),
};

let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

async function visit(place, path, options) {
  const project = TestProject.fromFixture('site');
  const files = Object.keys(generateSite(project).files);
  const base = await PLACES[place](project.path('docs'));
  const { page, faults } = await openTab(browser, base, options);
  await page.goto(base + path);
  return { page, faults, base, files, pages: files.filter((file) => file.endsWith('.html')) };
}

describe.each(Object.keys(PLACES))('from %s', (place) => {
  test('every page loads whole, asks for nothing else and runs none of the project’s script', async () => {
    const { page, faults, base, files, pages } = await visit(place, 'index.html');
    for (const path of pages) {
      await page.goto(base + path);
      const state = await page.evaluate(() => ({
        injected: 'injected' in window,
        styled: getComputedStyle(document.querySelector('.top')).position === 'sticky',
        scripted: document.documentElement.classList.contains('scripted'),
        logo: document.querySelector('.brand img').naturalWidth,
      }));
      expect(state, path).toEqual({ injected: false, styled: true, scripted: true, logo: 48 });
    }
    expect(faults).toEqual([]);
    await page.goto(base + files.find((file) => file.endsWith('.svg')));
    expect(await page.evaluate(() => 'injected' in window)).toBe(false);
  });

  test('search works from the keyboard alone', async () => {
    const { page, faults, base } = await visit(place, 'index.html');
    const { keyboard } = page;
    const selected = () => page.locator('[aria-selected=true] .name').textContent();

    await keyboard.press('/');
    await keyboard.type('desk');
    await expect.poll(selected).toBe('LoanDesk');
    await keyboard.press('ArrowDown');
    expect(await selected()).not.toBe('LoanDesk');
    await keyboard.press('ArrowUp');
    await keyboard.press('Enter');
    await page.waitForURL(`${base}site/class-library-loans-loandesk.html`);

    await keyboard.press('Control+k');
    await keyboard.type('renewLo');
    await keyboard.press('Enter');
    await page.waitForURL(`${base}site/class-library-http-loancontroller.html#method-renewLoan`);

    await keyboard.press('/');
    await keyboard.type('zebra');
    await page.getByText('Nothing was found.').waitFor();
    await keyboard.press('Escape');
    expect(await page.locator('.results').isVisible()).toBe(false);

    await keyboard.press('/');
    await keyboard.type('DELETE /members');
    await expect.poll(selected).toContain('<script>');
    await keyboard.press('Enter');
    await page.waitForURL(/endpoints\.html#/);
    expect(await page.locator('tr:has(:target)').textContent()).toContain('removeMember');
    expect(faults).toEqual([]);
  });

  test('endpoints are filtered by text, access and method, and the address keeps the filter', async () => {
    const { page, faults } = await visit(place, 'site/endpoints.html');
    const shown = () => page.locator('tbody tr:visible .verbs').allTextContents();
    expect(await shown()).toEqual(['GET', 'POST', 'DELETE']);
    await page.getByLabel('Filter by').pressSequentially('/loans');
    expect(await shown()).toEqual(['GET', 'POST']);
    await page.getByLabel('Access').selectOption('authorized');
    expect(await shown()).toEqual(['POST']);
    await page.reload();
    expect(await shown()).toEqual(['POST']);
    await page.getByLabel('Method').selectOption('GET');
    expect(await page.locator('output').textContent()).toBe('0 of 3');
    expect(faults).toEqual([]);
  });
});

/** The lowest contrast between a text on the page and the nearest opaque colour behind it. */
function lowestContrast() {
  const luminance = (colour) => {
    const [red, green, blue] = colour
      .match(/[\d.]+/g)
      .map((part) => ((part / 255 + 0.055) / 1.055) ** 2.4);
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  };
  const behind = (element) => {
    const { backgroundColor } = getComputedStyle(element);
    return backgroundColor.startsWith('rgb(') ? backgroundColor : behind(element.parentElement);
  };
  const ratios = [...document.querySelectorAll('body :not(svg *)')].map((element) => {
    const ratio = luminance(getComputedStyle(element).color) / luminance(behind(element));
    return Math.max(ratio, 1 / ratio);
  });
  return Math.min(...ratios);
}

test('follows the system’s colours, and remembers another choice', async () => {
  const { page, base } = await visit('a sub-path', 'site/class-library-loans-loandesk.html');
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const colours = {};
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    colours[colorScheme] = await background();
    expect(await page.evaluate(lowestContrast), colorScheme).toBeGreaterThan(4.5);
  }
  expect(colours).toEqual({ light: 'rgb(255, 255, 255)', dark: 'rgb(18, 21, 27)' });
  await page.getByLabel('Switch between light and dark').press('Enter');
  await page.goto(base);
  expect(await background()).toBe(colours.light);
});

test('on a phone no page is wider than the screen, and the menu and the search work by touch', async () => {
  const { page, base, pages } = await visit('file://', 'index.html', PHONE);
  for (const path of pages) {
    await page.goto(base + path);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(
      PHONE.viewport.width,
    );
  }
  const events = page.getByRole('navigation', { name: 'Site' }).getByText('Events');
  expect(await events.isVisible()).toBe(false);
  await page.getByRole('button', { name: 'Menu' }).tap();
  await events.tap();
  await page.waitForURL(/events\.html/);
  await page.getByRole('combobox', { name: 'Search' }).tap();
  await page.keyboard.type('ledger');
  await page.getByRole('option').first().tap();
  await page.waitForURL(/paperledger\.html/);
});

test('the boxes of a picture hold their labels and lead one level deeper', async () => {
  const { page } = await visit('file://', 'site/dependencies.html');
  await page.locator('.box a', { hasText: 'Loans\\' }).press('Enter');
  await page.waitForURL(/namespace-library-loans\.html#dependencies/);
  const slack = await page
    .locator('.box')
    .evaluateAll((boxes) =>
      boxes.map(
        (box) =>
          box.querySelector('rect').getBBox().width - box.querySelector('text').getBBox().width,
      ),
    );
  expect(slack).toHaveLength(4);
  expect(Math.min(...slack)).toBeGreaterThan(8);
  await page.locator('.box', { hasText: 'LoanStore' }).hover();
  expect(await page.locator('.arrow.attached title').allTextContents()).toEqual([
    'LoanDesk → LoanStore',
  ]);
});

test('without JavaScript the pages can be read, and offer no control that does nothing', async () => {
  const { page } = await visit('file://', 'site/endpoints.html', {
    ...PHONE,
    javaScriptEnabled: false,
  });
  expect(await page.locator('tbody tr:visible').count()).toBe(3);
  expect(await page.locator('nav.menu').isVisible()).toBe(true);
  expect(await page.locator(':is(input, select, button):visible').count()).toBe(0);
});
