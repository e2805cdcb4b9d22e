// What a call that the framework knows does to the state.

import { handOn } from './calls.js';
import { answerFor } from './requested-route.js';
import { credential, truthOf } from './truth.js';
import type { Frame } from './frame.js';
import { FALSE, type Formula } from './logic.js';
import {
  boolean,
  constant,
  derived,
  NULL,
  optionsOf,
  READS,
  reads,
  type Term,
  term,
} from './terms.js';
import type { Call, Meaning } from './vocabulary.js';
import { namesKey, namesSecret } from './words.js';

const SIGN_IN_STEP = 'a step of signing in';
const DECRYPTS = /\bdecrypt\w*\(/i;

export function applyMeaning(meaning: Meaning, call: Call, frame: Frame): Term {
  const { logic } = frame;
  const { line, text } = call;
  switch (meaning.kind) {
    case 'gives':
      return meaning.result;
    case 'declares-public':
      frame.analysis.declaredPublic = frame.originAt(line, meaning.source);
      return NULL;
    case 'asks-route': {
      const { analysis } = frame;
      analysis.routeQuestions.push(meaning.question);
      const answer = analysis.route && answerFor(meaning.question, analysis.route);
      return answer === undefined ? term(text) : constant(answer);
    }
    case 'stops':
      frame.stopUnless(FALSE, { refusal: meaning.refusal });
      return NULL;
    case 'enforces':
      frame.stopUnless(frame.ask(meaning.requirement, line, meaning.source), { refusal: 'denial' });
      if (call.arguments.some(({ value }) => value.role === 'next')) return handOn(frame);
      return meaning.result ?? term(text, { role: 'object' });
    case 'answers': {
      const holds = frame.ask(meaning.requirement, line, meaning.source);
      const known = term(text, { reads: READS.caller, role: 'object', decision: holds });
      if (meaning.passesWhen === 'object') return known;
      return boolean(meaning.passesWhen ? holds : logic.not(holds), text, [known]);
    }
    case 'asserts': {
      const holds = decisionOf(meaning.condition, line, frame);
      const { asked, conditions } = frame.analysis;
      for (const index of conditions.aboutCaller(holds)) {
        // The argument was worked out before the call, but it is the call that asks.
        asked.push(index);
        conditions.originAt(index).source = meaning.source ?? conditions.originAt(index).source;
      }
      frame.stopUnless(meaning.passesWhen ? holds : logic.not(holds), { refusal: meaning.refusal });
      return NULL;
    }
    case 'decides': {
      const decision = logic[meaning.by](
        meaning.answers.map((one) => decisionOf(one, line, frame)),
      );
      return derived(text, meaning.answers, { role: 'object', decision });
    }
    case 'negates':
      return boolean(logic.not(decisionOf(meaning.condition, line, frame)), text, [
        meaning.condition,
      ]);
    case 'signs-in':
      return signIn(meaning, call, frame);
  }
}

/** Where a `bool`, or an object that stands for one, says yes. */
export function decisionOf(answer: Term, line: number, frame: Frame): Formula {
  const { logic } = frame;
  const cases = optionsOf(answer).map(({ when, term: value }) => {
    const isRefused = value.refusal !== undefined && value.decision === undefined;
    return isRefused ? FALSE : logic.and(when, value.decision ?? truthOf(value, line, frame));
  });
  return logic.any(cases);
}

function signIn(meaning: Meaning & { kind: 'signs-in' }, { line, text }: Call, frame: Frame): Term {
  const { user, checksCredential } = meaning;
  const { analysis } = frame;
  const step = frame.originAt(line, SIGN_IN_STEP);
  if (!user) {
    analysis.declaredPublic = step;
    if (checksCredential) return boolean(credential(line, frame), text);
    return term(text, { role: 'object', reads: READS.unseen, isProof: true });
  }
  // Signing in whoever the request names, with no secret, is a hole and no step of signing in.
  const isFoundBySecret = namesKey(user.text) || namesSecret(user.text) || DECRYPTS.test(user.text);
  const isVouchedFor =
    user.isProof || reads(user, 'secret') || (reads(user, 'request') && isFoundBySecret);
  if (isVouchedFor && user.query?.chosenBy) {
    frame.stopUnless(credential(line, frame), { refusal: 'other' });
  } else if (isVouchedFor) {
    analysis.declaredPublic = step;
  }
  analysis.effects.push({ reach: frame.state.reach });
  return NULL;
}
