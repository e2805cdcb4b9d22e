import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sourceNamesOf } from '../../../src/model/hierarchy.js';
import { describeClass, openCodebase, UNKNOWN } from '../../model/describe.js';
import { fixture } from '../../support/project.js';
import { installLibraries, reflect } from './tools.js';

test.each(['members', 'values'])('the record of %s.php is what PHP 8.5 says', async (name) => {
  const root = fixture('php/reflected');
  const file = `${name}.php`;
  const names = openCodebase(root, [file])
    .allClasses()
    .map((phpClass) => phpClass.name);
  const described = await reflect(root, [join(root, file)], names);

  const record = Object.fromEntries(names.map((key, index) => [key, described[index]]));
  await expect(`${JSON.stringify(record, null, 2)}\n`).toMatchFileSnapshot(
    join(root, `${name}.json`),
  );
});

/** PHP has its own class in place of a polyfill's. */
function isOutsidePolyfills({ file }) {
  return !/polyfill-.*\/stubs\//.test(file);
}

/** Where a name is declared more than once, only running the code tells which declaration counts. */
function unambiguous(classes) {
  const seen = new Set();
  const repeated = new Set();
  for (const { name } of classes) (seen.has(name) ? repeated : seen).add(name);
  return classes.filter((phpClass) =>
    [phpClass.name, ...sourceNamesOf(phpClass)].every((name) => !repeated.has(name)),
  );
}

test('real classes are read as reflection reads them', async () => {
  const vendor = installLibraries();
  const all = openCodebase(vendor).allClasses().filter(isOutsidePolyfills);
  const classes = unambiguous(all);
  const described = await reflect(
    vendor,
    [join(vendor, 'autoload.php')],
    classes.map(({ name }) => name),
  );

  const counts = { classes: 0, methods: 0, values: 0, unknown: 0, binary: 0 };
  const misreads = [];
  classes.forEach((phpClass, index) => {
    const theirs = described[index];
    if (!theirs) return;
    const ours = describeClass(phpClass, ({ declaredIn }) => isOutsidePolyfills(declaredIn));
    counts.classes++;
    counts.methods += theirs.methods?.split(' ').length ?? 0;
    for (const key of new Set([...Object.keys(theirs), ...Object.keys(ours)])) {
      if (key.endsWith(' value')) counts.values++;
      if (ours[key] === theirs[key]) continue;
      if (ours[key] === UNKNOWN) counts.unknown++;
      else if (theirs[key]?.includes('<bytes>')) counts.binary++;
      else misreads.push({ class: phpClass.name, key, ours: ours[key], theirs: theirs[key] });
    }
  });

  console.log(counts, { declared: all.length, ambiguous: all.length - classes.length });
  expect(misreads).toEqual([]);
  expect(counts.classes).toBeGreaterThan(5000);
  expect(counts.unknown).toBeLessThan(counts.values / 50);
});
