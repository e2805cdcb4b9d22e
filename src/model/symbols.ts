/** How reports name a method, constant or case of a class. */
export function memberSymbol(className: string, member: string): string {
  return `${className}::${member}`;
}

/** A symbol's class, function or file, and its member if it has one. */
export function splitSymbol(symbol: string): [string, string | undefined] {
  const separator = symbol.indexOf('::');
  return separator < 0
    ? [symbol, undefined]
    : [symbol.slice(0, separator), symbol.slice(separator + 2)];
}

/** A symbol without its namespace, for use in a sentence. */
export function shortSymbol(symbol: string): string {
  return symbol.replace(/^[^\s:/]*\\/, '');
}

/** Tells whether a name matches one of these patterns, in which `*` stands for any text. */
export function nameMatcher(patterns: readonly string[]): (name: string) => boolean {
  const sources = patterns.map((pattern) =>
    pattern
      .replace(/^\\|\(\)$/g, '')
      .replace(/[\\^$.+?()[\]{}|]/g, '\\$&')
      .replace(/\*+/g, '.*'),
  );
  const expression = new RegExp(`^(?:${sources.join('|')})$`, 'is');
  return (name) => patterns.length > 0 && expression.test(name);
}
