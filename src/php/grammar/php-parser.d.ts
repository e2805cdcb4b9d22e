declare module 'php-parser/src/parser.js' {
  const Parser: unknown;
  export default Parser;
}

declare module 'php-parser/src/tokens.js' {
  const tokens: { names: Record<string, number> };
  export default tokens;
}
