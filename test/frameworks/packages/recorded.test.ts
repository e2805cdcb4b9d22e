import { readFileSync } from 'node:fs';
import { test } from 'vitest';
import { answersFile, APPLICATIONS, expectAgreement, projectOf } from './agreement.js';

test.for(APPLICATIONS)('agrees with the recorded answers of $package $major', (application) => {
  const answers = JSON.parse(readFileSync(answersFile(application), 'utf8'));
  expectAgreement(projectOf(application).json('routes').routes, answers, application);
});
