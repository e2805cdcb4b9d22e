import { readFileSync } from 'node:fs';

export function readJson(file) {
  // TextDecoder drops a byte-order mark.
  const text = new TextDecoder().decode(readFileSync(file));
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`${file} is not JSON in UTF-8: ${error.message}`);
  }
}
