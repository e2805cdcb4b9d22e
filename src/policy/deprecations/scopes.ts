// The code that may use what is deprecated: deprecated code itself, and the tests of it.

import { argumentFor, attributesNamed } from '../../model/attributes.js';
import { evaluate } from '../../model/evaluate.js';
import { deprecationOf } from '../../model/markers.js';
import { findMethod } from '../../model/members.js';
import { deprecatedOrigin } from '../../model/overrides.js';
import { enclosuresOf, type Region } from '../../model/regions.js';
import { tagsNamed } from '../../php/docblock.js';
import { isTestCode } from '../test-code.js';

const PHPUNIT = 'PHPUnit\\Framework\\Attributes';

/** The deprecated declarations that a region is or lies in, innermost first. */
export function deprecatedEnclosures(region: Region) {
  return enclosuresOf(region)
    .filter((enclosure) => enclosure.kind !== 'file')
    .filter(({ kind, facts, site }) => {
      if (deprecationOf(facts, site)) return true;
      const method = kind === 'method' && site.self && findMethod(site.self, facts.name);
      return Boolean(method && deprecatedOrigin(method));
    });
}

export function isInLegacyTest(region: Region): boolean {
  return enclosuresOf(region).some(isLegacyTest);
}

function isLegacyTest(region: Region): boolean {
  if (region.kind === 'file' || !isTestCode(region.site)) return false;
  const { facts, site } = region;
  const groups = [
    ...tagsNamed(facts.doc, 'group').map(({ description }) => description.split(/\s/)[0]),
    ...attributesNamed(facts, `${PHPUNIT}\\Group`)
      .flatMap((group) => argumentFor(group.arguments, 'name', 0) ?? [])
      .map(({ value }) => evaluate(value, site)),
  ];
  return (
    groups.includes('legacy') || attributesNamed(facts, `${PHPUNIT}\\IgnoreDeprecations`).length > 0
  );
}
