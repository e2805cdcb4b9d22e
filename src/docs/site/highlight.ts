import highlighter from 'highlight.js/lib/core';
import bash from 'highlight.js/lib/languages/bash';
import diff from 'highlight.js/lib/languages/diff';
import ini from 'highlight.js/lib/languages/ini';
import javascript from 'highlight.js/lib/languages/javascript';
import json from 'highlight.js/lib/languages/json';
import php from 'highlight.js/lib/languages/php';
import sql from 'highlight.js/lib/languages/sql';
import xml from 'highlight.js/lib/languages/xml';
import yaml from 'highlight.js/lib/languages/yaml';
import { type Content, Html } from './html.js';

const LANGUAGES = { bash, diff, ini, javascript, json, php, sql, xml, yaml };
/** Beyond this, a text is generated data, and colouring it would take seconds. */
const MAX_HIGHLIGHTED_LENGTH = 200_000;

for (const [name, grammar] of Object.entries(LANGUAGES)) {
  highlighter.registerLanguage(name, grammar);
}

/** Code in a language that is not known stays plain text. */
export function highlight(code: string, language: string): Content {
  if (code.length > MAX_HIGHLIGHTED_LENGTH || !highlighter.getLanguage(language)) return code;
  return new Html(highlighter.highlight(code, { language, ignoreIllegals: true }).value);
}
