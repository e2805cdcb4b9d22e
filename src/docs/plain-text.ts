const LINE_BREAKS = /[\t\n\v\f\r\u0085\u2028\u2029]+/g;
/** Control characters, and those that reorder the text around them. */
const CONTROLS = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;
/** The first half of `::command` at the start of a line, or of `##[command]` anywhere in it. */
const COMMAND_OPENING = /^[\s\p{Cf}]*:(?=\p{Cf}*:)|#\p{Cf}*#(?=\p{Cf}*(?:vso)?\[)/gu;

/** The text on one line, with nothing in it that a terminal would act on. */
export function oneLine(text: string): string {
  return text.replace(LINE_BREAKS, ' ').replace(CONTROLS, '\ufffd');
}

/** Like `oneLine`, and with nothing that a CI runner would act on either. */
export function inertLine(text: string): string {
  return oneLine(text).replace(COMMAND_OPENING, '$& ');
}
