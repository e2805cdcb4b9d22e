// A console command's signature and description.

import { sortedBy } from '../../collections.js';
import { argumentFor } from '../../model/attributes.js';
import type { PhpClass } from '../../model/codebase.js';
import { findMethod } from '../../model/members.js';
import { classSite } from '../../model/site.js';
import { onOneLine } from '../../php/docblock.js';
import { printExpression, printType } from '../../php/print.js';
import { argumentOf, calledName, callsIn, invocationAt, type Located } from './invocation.js';
import { knownText, propertyValue } from './partial-evaluation.js';

const COMMAND_ATTRIBUTE = /^(?:Symfony\\Component|Illuminate)\\Console\\Attributes?\\(\w+)$/;

export interface CommandLine {
  signature: string;
  description: string;
}

export function commandLineOf(command: PhpClass): CommandLine {
  const property = (name: string) => {
    const value = propertyValue(command, name);
    return typeof value === 'string' ? value : undefined;
  };
  const attribute = (kind: string, name: string, position: number) => {
    const found = command.attributes.find((one) => COMMAND_ATTRIBUTE.exec(one.name)?.[1] === kind);
    const given = found && argumentFor(found.arguments, name, position);
    return knownText(given?.value, invocationAt(classSite(command)));
  };
  const configuration = callsIn(command, 'configure');
  const configured = (setter: string, name: string) => {
    const call = configuration.find(({ expression }) => calledName(expression) === setter);
    return call && knownText(argumentOf(call.expression, name, 0), call.invocation);
  };

  const description =
    configured('setdescription', 'description') ??
    attribute('AsCommand', 'description', 1) ??
    attribute('Description', 'description', 0) ??
    property('description') ??
    property('defaultDescription');
  const written = attribute('Signature', 'signature', 0) ?? property('signature');
  const name =
    configured('setname', 'name') ??
    attribute('AsCommand', 'name', 0)?.split('|').find(Boolean) ??
    property('name') ??
    property('defaultName');
  const parts = [...configuredParts(configuration), ...invokedParts(command)];
  return {
    signature: written
      ? artisanSignature(written)
      : name
        ? [name, ...optionsLast(parts)].join(' ')
        : '',
    description: onOneLine(description ?? ''),
  };
}

/** Without the help texts, which are no part of how it is called. */
export function artisanSignature(written: string): string {
  const parts = [...written.matchAll(/\{([^}]*)\}/g)].map(
    ([, part = '']) => `{${onOneLine(part).split(' : ')[0] ?? ''}}`,
  );
  return [commandName(written), ...optionsLast(parts)].join(' ');
}

export function commandName(line: string): string {
  return /[^\s{]+/.exec(line)?.[0] ?? '';
}

/** The order of arguments matters, and that of options does not. */
function optionsLast(parts: string[]): string[] {
  return sortedBy(parts, (part) => (/^.--/.test(part) ? part : ''));
}

function configuredParts(calls: Located[]): string[] {
  // The outermost call of a chain comes first, and is the last to run.
  const inOrder = sortedBy(calls.toReversed(), ({ expression }) => expression.line);
  return inOrder.flatMap(({ expression: call, invocation }) => {
    const isOption = calledName(call) === 'addoption';
    const name =
      (isOption || calledName(call) === 'addargument') &&
      knownText(argumentOf(call, 'name', 0), invocation);
    if (!name) return [];
    const given = argumentOf(call, 'mode', isOption ? 2 : 1);
    const mode = given ? printExpression(given) : '';
    if (isOption) return optionText(name, /VALUE_(?:REQUIRED|OPTIONAL)/.test(mode));
    return argumentText(name, mode.includes('REQUIRED'), mode.includes('IS_ARRAY'));
  });
}

function invokedParts(command: PhpClass): string[] {
  const parameters = findMethod(command, '__invoke')?.facts.parameters ?? [];
  return parameters.flatMap(({ name, attributes, type, initializer }) =>
    attributes.flatMap((attribute) => {
      const kind = COMMAND_ATTRIBUTE.exec(attribute.name)?.[1];
      const given = argumentFor(attribute.arguments, 'name', 1)?.value;
      const label =
        knownText(given, invocationAt(classSite(command))) ??
        name.replace(/(?<=[a-z\d])(?=[A-Z])/g, '-').toLowerCase();
      const typeName = type ? printType(type) : '';
      if (kind === 'Option') return optionText(label, !/^\??bool$/.test(typeName));
      return kind === 'Argument' ? argumentText(label, !initializer, typeName === 'array') : [];
    }),
  );
}

function optionText(name: string, takesValue: boolean): string {
  return `[--${name.replace(/^--/, '')}${takesValue ? '=' : ''}]`;
}

function argumentText(name: string, isRequired: boolean, isList: boolean): string {
  const text = `<${name}>${isList ? '...' : ''}`;
  return isRequired ? text : `[${text}]`;
}
