// How tightly PHP 8's operators bind, loosest first.

const LEVELS = [
  ['throw'],
  ['or'],
  ['xor'],
  ['and'],
  ['print'],
  ['yield'],
  ['yield from'],
  ['='],
  ['?'],
  ['??'],
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!=', '===', '!==', '<=>'],
  ['<', '<=', '>', '>='],
  ['|>'],
  ['.'],
  ['<<', '>>'],
  ['+', '-'],
  ['*', '/', '%'],
  ['!'],
  ['instanceof'],
  // Also the signs, `@` and casts.
  ['~'],
  ['**'],
  ['clone'],
];

const PRECEDENCE = new Map(
  LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level] as const)),
);

/** Of a binary operator. What is no operator binds tightest. */
export function precedenceOf(operator: string): number {
  return PRECEDENCE.get(operator) ?? LEVELS.length;
}

export function prefixPrecedenceOf(operator: string): number {
  return precedenceOf(/^[-+@(]/.test(operator) ? '~' : operator);
}

export function associativityOf(operator: string): 'left' | 'right' | 'none' {
  if (operator === '??' || operator === '**') return 'right';
  const level = precedenceOf(operator);
  return level === precedenceOf('==') || level === precedenceOf('<') ? 'none' : 'left';
}
