import { test } from 'vitest';
import { expectOurAnswer } from './agreement.js';
import { LARAVEL_DETAILS, laravelDetail } from './laravel.js';
import { SYMFONY_DETAILS, symfonyDetail } from './symfony.js';

test.for(LARAVEL_DETAILS)('Laravel: $name', (detail) => {
  expectOurAnswer(laravelDetail(detail), detail);
});

test.for(SYMFONY_DETAILS)('Symfony: $name', (detail) => {
  expectOurAnswer(symfonyDetail(detail), detail);
});
