export const MANIFEST = '{ "autoload": { "psr-4": { "App\\\\": "src/" } } }';

/** A docblock of these lines. Its opening mark takes a line of its own. */
export function docblock(...lines) {
  const text = lines.join('\n').replace(/^/gm, ' * ');
  return `/**\n${text}\n */`;
}

export function block(code, info = 'php') {
  return `\`\`\`${info}\n${code}\n\`\`\``;
}
