// Which of the project's voters decide an attribute.

import type { AccessContext } from '../../../access/analysis.js';
import { type Ballot, type Decide, Definitions, subjectTerm } from '../../../access/definitions.js';
import { methodCallee } from '../../../access/index.js';
import { FALSE, type Formula, TRUE } from '../../../access/logic.js';
import { constant } from '../../../access/terms.js';
import { memoize } from '../../../collections.js';
import type { Codebase, PhpClass } from '../../../model/codebase.js';
import { descendantsOf, isInstantiable } from '../../../model/hierarchy.js';
import { projectMethod } from '../../../model/project-code.js';
import { memberSymbol } from '../../../model/symbols.js';
import { securityOf } from './config.js';
import { tokenTerm } from './vocabulary.js';

const VOTER = 'Symfony\\Component\\Security\\Core\\Authorization\\Voter\\Voter';

const votersOf = memoize((codebase: Codebase) =>
  descendantsOf(codebase, [VOTER]).filter(isInstantiable),
);

export const symfonyDefinitions = memoize((context: AccessContext) => {
  const decide: Decide = (attribute, subjectClass, ballot) =>
    granted(attribute, subjectClass, ballot, context.codebase);
  return new Definitions(context, decide, 'voters');
});

function granted(
  attribute: string,
  subjectClass: string | undefined,
  ballot: Ballot,
  codebase: Codebase,
): Formula | undefined {
  const { logic } = ballot;
  // The framework's own voter has a say on roles.
  if (attribute.startsWith('ROLE_')) return undefined;
  const votes = votersOf(codebase).flatMap(
    (voter) => vote(voter, attribute, subjectClass, ballot) ?? [],
  );
  if (votes.length === 0) return undefined;
  const anyGrants = logic.any(votes.map(({ supports, grants }) => logic.and(supports, grants)));
  if (securityOf(codebase).strategy !== 'unanimous') return anyGrants;
  return logic.without(
    anyGrants,
    logic.any(votes.map(({ supports, grants }) => logic.without(supports, grants))),
  );
}

function vote(
  voter: PhpClass,
  attribute: string,
  subjectClass: string | undefined,
  ballot: Ballot,
): Record<'supports' | 'grants', Formula> | undefined {
  const [selects, decides] = ['supports', 'voteOnAttribute'].map((name) =>
    projectMethod(voter, name),
  );
  if (!selects || !decides) return undefined;
  const given = [constant(attribute), subjectTerm(subjectClass)];
  const supports = ballot.ask(methodCallee(selects, voter), given).grants;
  // A voter that does not name the attribute may be any voter, and tells nothing about this one.
  if (supports === FALSE || (supports !== TRUE && !namesAttribute(voter, attribute)))
    return undefined;
  const symbol = memberSymbol(decides.declaredIn.name, decides.name);
  return {
    supports,
    grants: ballot.ask(methodCallee(decides, voter), [...given, tokenTerm()], symbol).grants,
  };
}

function namesAttribute({ codebase, file }: PhpClass, attribute: string): boolean {
  const { text } = codebase.content(file);
  return text.includes(`'${attribute}'`) || text.includes(`"${attribute}"`);
}

/** Tells whether some voter of the project may have an opinion on an attribute. */
export function mayHaveVoter(attribute: string, codebase: Codebase): boolean {
  return votersOf(codebase).some((voter) => namesAttribute(voter, attribute));
}
