import type { Component } from '../../frameworks/records.js';
import { attributeForType } from '../../frameworks/signal/notes.js';
import { memberSymbol, shortSymbol } from '../../model/symbols.js';
import type { Rule, Violation } from '../rule.js';

export const requireDescription: Rule<'require-description'> = {
  id: 'require-description',
  summary: 'Every documented class, route and MCP capability has a description.',
  inspect: ({ revision: { catalogue } }) => [
    ...catalogue.components.flatMap(undescribed),
    ...catalogue.capabilities
      .filter(({ description }) => isBlank(description))
      .map(({ handler, ...place }) =>
        violation(handler, place, 'Give it a docblock or a `description`.'),
      ),
  ],
};

function undescribed(component: Component): Violation[] {
  const { name, notes, methods } = component;
  const advice = (attribute: string) => `Write \`description: '…'\` in its \`#[${attribute}]\`.`;
  const routes = methods
    .filter(({ notes: { route } }) => route && isBlank(route.description))
    .map((method) => violation(memberSymbol(name, method.name), method, advice('Route')));
  const isLacking = notes.type !== 'unknown' && isBlank(notes.description);
  return isLacking
    ? [violation(name, component, advice(attributeForType(notes.type))), ...routes]
    : routes;
}

function isBlank(text: string): boolean {
  return text.trim() === '';
}

function violation(
  symbol: string,
  { file, line }: { file: string; line: number },
  help: string,
): Violation {
  return { symbol, file, line, message: `\`${shortSymbol(symbol)}\` has no description.`, help };
}
