import { memoize } from '../../../collections.js';
import type { CustomGuards } from '../../../config/policy.js';
import type { Codebase, PhpClass } from '../../../model/codebase.js';
import { isSubtypeOf } from '../../../model/hierarchy.js';
import { bodyOf, type PhpMethod } from '../../../model/members.js';
import { memberSite } from '../../../model/site.js';
import type { ParameterFacts } from '../../../php/facts.js';
import { shortName } from '../../../php/names.js';
import type { Expression } from '../../../php/syntax.js';
import type { Dialect } from '../../guards/dialect.js';
import { classOfType } from '../../guards/frame.js';
import { guardsInCallable } from '../../guards/index.js';
import type { Guard } from '../../records.js';
import { projectClass, projectMethod } from '../../../model/project-code.js';
import { laravelDialect } from './dialect.js';
import { GATE_RESPONSE, responseMeaning } from './gate.js';

const FORM_REQUEST = 'Illuminate\\Foundation\\Http\\FormRequest';
/** Spares the parsing of what else handlers take. */
const NO_REQUEST = /\\(Models|Repositories|Services)\\\w+(?<!Request)$|Interface$/;

/** The guards in the `authorize()` of the form requests that a handler takes. */
export function formRequestGuards(
  parameters: readonly ParameterFacts[],
  codebase: Codebase,
  custom: CustomGuards,
): Guard[] {
  return parameters.flatMap(({ type }) => {
    const name = classOfType(type);
    const request = name && !NO_REQUEST.test(name) ? projectClass(codebase, name) : undefined;
    return request ? guardsOfRequest(custom)(request) : [];
  });
}

const guardsOfRequest = memoize((custom: CustomGuards) =>
  memoize((request: PhpClass): Guard[] => {
    const authorize = isSubtypeOf(request, FORM_REQUEST) && projectMethod(request, 'authorize');
    return authorize ? guardsOf(request, authorize, custom) : [];
  }),
);

function guardsOf(request: PhpClass, authorize: PhpMethod, custom: CustomGuards): Guard[] {
  const body = bodyOf(authorize) ?? [];
  const [first] = body;
  const answer = first?.kind === 'return' ? first.value : undefined;
  if (answer && isApproval(answer)) return [];

  const source = `${shortName(request.name)}::authorize()`;
  const site = { ...memberSite(authorize), static: request };
  const common = laravelDialect();
  const dialect: Dialect = {
    ...common,
    meaningOf: (call) => responseMeaning(call) ?? common.meaningOf(call),
  };
  const search = { dialect, custom, isPredicate: true };
  const guards = guardsInCallable({ ...authorize.facts, body }, site, search);
  if (guards.length > 0) return guards.map((guard) => ({ ...guard, source }));
  const cause =
    answer?.kind === 'bool'
      ? `\`${source}\` turns everyone away`
      : `\`${source}\` decides by no check that is known`;
  const { file } = authorize.declaredIn;
  return [
    {
      access: 'unknown',
      source,
      ability: null,
      subjects: [],
      cause,
      file,
      line: authorize.facts.line,
    },
  ];
}

function isApproval(answer: Expression): boolean {
  if (answer.kind === 'bool') return answer.value;
  const isResponse =
    answer.kind === 'staticCall' &&
    answer.class.kind === 'class' &&
    answer.class.name === GATE_RESPONSE;
  return isResponse && answer.name === 'allow';
}
