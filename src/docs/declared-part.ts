// A generated file without its inferred records, for a project in which Signal's attributes
// document no class. Two such parts can be compared, but are no documents.

import { INFERRED_MARK } from './component-markdown.js';
import { CONTENTS } from './signal-markdown.js';

const INFERRED_KEYS =
  /^ {4}"(?:classes|closures|validated_classes)": \[(?:\]|.*?^ {4}\]),?\r?\n/gms;

export function declaredMarkdown(text: string): string {
  return text
    .split(/^(?=## )/m)
    .filter((part) => !part.startsWith(`## ${CONTENTS}`) && !part.includes(`\n${INFERRED_MARK}`))
    .join('');
}

export function declaredJson(text: string): string {
  return text.replace(INFERRED_KEYS, '').replace(/,(?=\s*\}\s*$)/, '');
}
