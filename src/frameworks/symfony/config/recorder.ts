// Plays Symfony's configurators and configuration builders, by noting each call on them.

import { type Call, type Origin, type Stub, stub } from '../../../model/interpreter/values.js';
import type { Value } from '../../../model/value.js';
import { dataOf } from '../values.js';

export const RECORDER = 'Configurator';

/** A call, with the calls that were made on its result. */
export interface ConfigCall extends Origin {
  name: string;
  arguments: { name?: string; data: unknown }[];
  calls: ConfigCall[];
}

/** Answers a call that asks for something, or that takes a closure. */
type Intercept = (call: Call) => Value | undefined;

const QUESTION = /^(?:get|has|is)[A-Z]/;

/** The calls on it go into `calls`, and each gives another recorder. */
export function recorder(calls: ConfigCall[], intercept: Intercept): Stub {
  return stub(RECORDER, (call) => {
    const { file, line, conditions, writtenName: name = call.name } = call;
    const answer = intercept(call);
    if (answer !== undefined || QUESTION.test(name)) return answer;
    const given = call.arguments.map((it) => ({ name: it.name, data: dataOf(it.value) }));
    const noted = { name, arguments: given, calls: [], file, line, conditions };
    calls.push(noted);
    return recorder(noted.calls, intercept);
  });
}

/** The calls made on a call's result, and on theirs, up to those that start something new. */
export function chainedTo(
  { calls }: Pick<ConfigCall, 'calls'>,
  isEnd: (name: string) => boolean = () => false,
): ConfigCall[] {
  return calls.flatMap((call) => (isEnd(call.name) ? [] : [call, ...chainedTo(call, isEnd)]));
}

/** `->loginPath('x')` as `login_path: x`. */
export function settingsOf(calls: readonly ConfigCall[]): Record<string, unknown> {
  return Object.fromEntries(calls.map((call) => [keyOf(call), call.arguments[0]?.data]));
}

export function keyOf({ name }: ConfigCall): string {
  return name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}
