// What runs by itself, and the commands that are closures.

import { argumentFor } from '../../model/attributes.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { classSite } from '../../model/site.js';
import { printExpression } from '../../php/print.js';
import type { Expression } from '../../php/syntax.js';
import { artisanSignature, type CommandLine, commandName } from './commands.js';
import { callsInFile } from './file-calls.js';
import {
  argumentOf,
  calledName,
  chainOf,
  classesOf,
  type Invocation,
  invocationAt,
  type Located,
} from './invocation.js';
import { knownText, partialValue, printArguments } from './partial-evaluation.js';
import { textOf } from './partial-value.js';

export const CONSOLE_FILES = ['routes/console.php', 'bootstrap/app.php'];
export const SCHEDULE_SIGN = /Scheduling\\Schedule|Schedule::|RecurringMessage|Artisan::command/;

const TIMING =
  /^(?:cron|every|hourly|daily|twice|weekly|monthly|quarterly|yearly|lastdayof|week(?:day|end)s|(?:mon|tues|wednes|thurs|fri|satur|sun)days|days|at$|between|unlessbetween|timezone)/;
const TASK_ATTRIBUTE = /^Symfony\\Component\\Scheduler\\Attribute\\As(Cron|Periodic)Task$/;

/** A command's name, or the class of a command, a job or a message. */
export interface Task {
  target: string;
  /** Absent where it is only declared. */
  timing?: string;
  /** For a command that is a closure. */
  commandLine?: CommandLine;
  file: string;
  line: number;
}

export function readTasks(codebase: Codebase): Task[] {
  const files = [
    ...CONSOLE_FILES.filter((file) => codebase.snapshot.isFile(file) && !codebase.isInput(file)),
    ...codebase.filesMatching(SCHEDULE_SIGN),
  ];
  return files.flatMap((file) => {
    const calls = callsInFile(codebase, file);
    const receivers = new Set(
      calls.map(({ expression: call }) => call.kind === 'methodCall' && call.receiver),
    );
    return calls
      .filter(({ expression }) => !receivers.has(expression))
      .flatMap((call) =>
        [...artisanTasks(call), ...recurringMessages(call)].map((task) => ({
          ...task,
          file,
          line: call.expression.line,
        })),
      );
  });
}

/** `#[AsCronTask]` and `#[AsPeriodicTask]`, on the class or on a method. */
export function ownTimings(phpClass: PhpClass): string[] {
  return [phpClass, ...phpClass.methods]
    .flatMap(({ attributes }) => attributes)
    .flatMap(({ name, arguments: given }) => {
      const kind = TASK_ATTRIBUTE.exec(name)?.[1];
      const when = kind && argumentFor(given, kind === 'Cron' ? 'expression' : 'frequency', 0);
      if (!when) return [];
      const argument = printArguments([{ value: when.value }], invocationAt(classSite(phpClass)));
      return `${kind === 'Cron' ? 'cron' : 'every'}(${argument})`;
    });
}

type Found = Omit<Task, 'file' | 'line'>;

function artisanTasks({ expression, invocation }: Located): Found[] {
  const chain = chainOf(expression);
  const start = chain.findIndex((link) => ['command', 'job', 'call'].includes(calledName(link)));
  const call = chain[start];
  const subject = call && argumentOf(call, calledName(call), 0);
  if (!subject) return [];
  const timing = chain
    .filter((link) => TIMING.test(calledName(link)))
    .map((link) => printCall(link, invocation))
    .join('->');

  if (chain.some((link) => isCalledOn(link, /^(?:Illuminate\\Support\\Facades\\)?Artisan$/))) {
    const written = calledName(call) === 'command' && knownText(subject, invocation);
    if (!written) return [];
    const purpose = chain.find((link) => ['purpose', 'describe'].includes(calledName(link)));
    const description =
      knownText(purpose && argumentOf(purpose, 'description', 0), invocation) ?? '';
    const commandLine = { signature: artisanSignature(written), description };
    return [{ target: commandName(written), timing: timing || undefined, commandLine }];
  }
  if (!timing || !chain.some((link) => isCalledOn(link, /schedule/i))) return [];
  const classes = classesOf({ expression: subject, invocation });
  const isNamed = classes.length === 0 && calledName(call) === 'command';
  const targets = isNamed ? [commandName(textOf(partialValue(subject, invocation)))] : classes;
  return targets.map((target) => ({ target, timing }));
}

function recurringMessages({ expression: call, invocation }: Located): Found[] {
  const message =
    isCalledOn(call, /\\Scheduler\\RecurringMessage$/) && argumentOf(call, 'message', 1);
  if (!message || call.kind !== 'staticCall') return [];
  const when = call.arguments.filter(({ value }) => value !== message).slice(0, 1);
  const timing = `${calledName(call)}(${printArguments(
    when.map(({ value }) => ({ value })),
    invocation,
  )})`;
  return classesOf({ expression: message, invocation }).map((name) => {
    const line =
      name.endsWith('\\RunCommandMessage') &&
      knownText(argumentOf(message, 'input', 0), invocation);
    return { target: line ? commandName(line) : name, timing };
  });
}

function isCalledOn(call: Expression, pattern: RegExp): boolean {
  if (call.kind === 'staticCall')
    return call.class.kind === 'class' && pattern.test(call.class.name);
  return (
    call.kind === 'methodCall' &&
    !('arguments' in call.receiver) &&
    pattern.test(printExpression(call.receiver))
  );
}

function printCall(call: Expression, invocation: Invocation): string {
  if ((call.kind !== 'methodCall' && call.kind !== 'staticCall') || typeof call.name !== 'string')
    return '';
  return `${call.name}(${printArguments(call.arguments, invocation)})`;
}
