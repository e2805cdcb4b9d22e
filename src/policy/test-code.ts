import type { Site } from '../model/site.js';

const TEST_FILE = /(?:^|\/)[Tt]ests?\/|Test\.php$/;
const TEST_CLASS = /Test(?:Case)?$/;

/** Goes by PHPUnit's conventions, since PHPUnit itself may not be installed. */
export function isTestCode({ file, self }: Site): boolean {
  return (
    TEST_FILE.test(file) ||
    [self?.name, self?.parent?.name].some((name) => TEST_CLASS.test(name ?? ''))
  );
}
