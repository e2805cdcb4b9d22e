// How Symfony spells the checks in a function's body.

import { requirementOf } from '../../../access/guard.js';
import { accessContexts } from '../../../access/index.js';
import {
  ability,
  allOf,
  CREDENTIAL,
  mapAtoms,
  type Requirement,
  type Subject,
} from '../../../access/requirement.js';
import { amend, subjectOf, type Term, term, userTerm } from '../../../access/terms.js';
import {
  argumentOf,
  type Call,
  type Meaning,
  type Vocabulary,
} from '../../../access/vocabulary.js';
import { once } from '../../../collections.js';
import type { Codebase, PhpClass } from '../../../model/codebase.js';
import { CURRENT_USER } from '../definitions.js';
import { symfonyConstant } from '../values.js';
import { userClassesOf } from './checks.js';
import { demandsOfValue } from './expression.js';

const KNOWS_USER = /^Symfony\\.*\\(?:Security|\w*Token(?:Interface)?|ControllerHelper)$/;
const TOKEN = 'Symfony\\Component\\Security\\Core\\Authentication\\Token\\TokenInterface';
const OAUTH_CLIENT = /^KnpU\\OAuth2ClientBundle\\/;

export const symfonyAccess = accessContexts('symfony', symfonyVocabulary);

function symfonyVocabulary(codebase: Codebase): Vocabulary {
  return {
    denials: [
      'Symfony\\Component\\Security\\Core\\Exception\\AccessDeniedException',
      'Symfony\\Component\\Security\\Core\\Exception\\RuntimeException',
      'Symfony\\Component\\Security\\Core\\Exception\\ExceptionInterface',
      'RuntimeException',
    ],
    userAttributes: [CURRENT_USER],
    userClass: once(() => {
      const [only, ...others] = userClassesOf(codebase);
      return others.length === 0 ? only?.name : undefined;
    }),
    isRecord: isEntity,
    resolve: symfonyConstant,
    meaningOf: (call) =>
      call.kind === 'function' ? undefined : (checkMeaning(call) ?? signInMeaning(call)),
  };
}

function isEntity({ name, attributes }: PhpClass): boolean {
  return (
    /\\(Entity|Document|Model)\\/.test(name) ||
    attributes.some((one) => /\\(Entity|Document)$/.test(one.name))
  );
}

export function tokenTerm(): Term {
  return term('$token', { class: TOKEN, role: 'object' });
}

function checkMeaning(call: Call): Meaning | undefined {
  const offset = call.name === 'decide' ? 1 : 0;
  const attribute = argumentOf(call, offset, 'attribute') ?? argumentOf(call, offset, 'attributes');
  const asked = (source: string) => ({
    source,
    requirement: requirementFor(
      attribute as Term,
      subjectOf(argumentOf(call, offset + 1, 'subject')),
      call.site.codebase,
    ),
  });
  switch (call.name) {
    case 'denyaccessunlessgranted':
      return attribute && { kind: 'enforces', ...asked('denyAccessUnlessGranted()') };
    case 'isgranted':
      return attribute && { kind: 'answers', ...asked('isGranted()'), passesWhen: true };
    case 'decide':
      return attribute && call.arguments[0]?.value.class === TOKEN
        ? { kind: 'answers', ...asked('decide()'), passesWhen: true }
        : undefined;
    case 'getuser':
      return knowsUser(call) ? { kind: 'gives', result: userTerm() } : undefined;
    case 'gettoken':
      return isSecurityService(call) ? { kind: 'gives', result: tokenTerm() } : undefined;
    case 'getrolenames':
      return {
        kind: 'gives',
        result: amend(userTerm(), {
          text: '$user->getRoles()',
          role: undefined,
          path: ['getRoles'],
        }),
      };
    default:
      return undefined;
  }
}

function isSecurityService({ class: className, receiver }: Call): boolean {
  if (className !== undefined)
    return (
      /^Symfony\\.*\\(Security|\w*TokenStorage(Interface)?)$/.test(className) &&
      !className.includes('Csrf')
    );
  return /(security|token_?storage)('\))?$/i.test(receiver?.text ?? '');
}

/** Entities have a `getUser()` too. */
function knowsUser(call: Call): boolean {
  if (call.arguments.length > 0) return false;
  if (call.isOwn) return !call.site.self || !isEntity(call.site.self);
  return KNOWS_USER.test(call.class ?? '') || isSecurityService(call);
}

function requirementFor(
  attribute: Term,
  subject: Subject | undefined,
  codebase: Codebase,
): Requirement {
  if (attribute.constant === undefined) return ability(attribute.text, subject);
  return aboutSubject(
    allOf(demandsOfValue(attribute.constant, codebase).map(requirementOf)),
    subject,
  );
}

/** The voters for roles and for signing in ignore the subject. */
export function aboutSubject(requirement: Requirement, subject: Subject | undefined): Requirement {
  return mapAtoms(requirement, (atom) => {
    if (atom.kind === 'sign-in' || /^ROLE_[\w:]*$/.test(atom.name)) return atom;
    return { ...atom, subject, ...(atom.kind === 'condition' && { isAboutCaller: true }) };
  });
}

function signInMeaning({
  name,
  written,
  text,
  class: className = '',
  arguments: given,
}: Call): Meaning | undefined {
  const asked = { source: `${written}()`, requirement: CREDENTIAL };
  if (name === 'ispasswordvalid' || (/\\UriSigner$/.test(className) && name.startsWith('check'))) {
    return { kind: 'answers', ...asked, passesWhen: true };
  }
  if (/^validate(emailconfirmation|tokenandfetchuser)/.test(name))
    return { kind: 'enforces', ...asked };
  if (name === 'getlastauthenticationerror') return { kind: 'signs-in' };
  if (name === 'login' && KNOWS_USER.test(className))
    return given[0] && { kind: 'signs-in', user: given[0].value };
  if (!OAUTH_CLIENT.test(className)) return undefined;
  if (/^(redirect|fetchuser)/.test(name)) return { kind: 'signs-in' };
  return { kind: 'gives', result: term(text, { class: className, role: 'object' }) };
}
