// The yardstick: one plain php-parser pass, with positions and docblocks, over these folders.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Engine } from 'php-parser';

const engine = new Engine({
  parser: { extractDoc: true, suppressErrors: true },
  ast: { withPositions: true },
});

function filesIn(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { recursive: true }).map((name) => join(path, name));
}

const files = process.argv
  .slice(2)
  .flatMap(filesIn)
  .filter((file) => file.endsWith('.php'));
let bytes = 0;
for (const file of files) {
  const content = readFileSync(file);
  bytes += content.length;
  engine.parseCode(content.toString(), file);
}
console.log(`${files.length} files, ${(bytes / 1e6).toFixed(1)} MB`);
