import phpParser from 'php-parser';

/** php-parser's token types: a number, or the character itself. */
export type TokenType = number | string;

export interface Token {
  type: TokenType;
  /** As written, except that a cast has its usual spelling and text in a string is unescaped. */
  text: string;
  start: number;
  end: number;
  line: number;
  /** The last docblock between the token before and this one. */
  doc: Token | undefined;
  /** Set once the next token has been scanned. */
  next: Token | undefined;
}

type TokenNumbers = Record<keyof typeof phpParser.TokenNames, number>;

export const T = (phpParser as unknown as { tokens: { names: TokenNumbers } }).tokens.names;

export const END_OF_FILE = 1;

/** Operators are told apart by their text, so one type serves for each of these families. */
export const CAST = T.T_INT_CAST;
export const COMPOUND_ASSIGNMENT = T.T_PLUS_EQUAL;
export const BINARY_OPERATOR = T.T_BOOLEAN_AND;
export const MAGIC_CONSTANT = T.T_CLASS_C;

const PLAIN_KEYWORDS = `abstract array as break callable case catch class clone const continue
  declare default do echo else elseif empty enddeclare endfor endforeach endif endswitch endwhile
  enum eval exit extends final finally fn for foreach function global goto if implements include
  include_once instanceof insteadof interface isset list match namespace new print private protected
  public require require_once return static switch throw trait try unset use var while yield`;

const MAGIC_NAMES = 'class dir file function line method namespace property trait';

function wordsOf(list: string): string[] {
  return list.split(/\s+/);
}

export const KEYWORDS = new Map<string, number>([
  ...wordsOf(PLAIN_KEYWORDS).map(
    (word) => [word, T[`T_${word.toUpperCase()}` as keyof typeof T]] as const,
  ),
  ...wordsOf(MAGIC_NAMES).map((word) => [`__${word}__`, MAGIC_CONSTANT] as const),
  ['__halt_compiler', T.T_HALT_COMPILER],
  ['and', T.T_LOGICAL_AND],
  ['die', T.T_EXIT],
  ['or', T.T_LOGICAL_OR],
  ['readonly', T.T_READ_ONLY],
  ['xor', T.T_LOGICAL_XOR],
]);

export const CASTS = new Map([
  ['array', '(array)'],
  ['binary', '(string)'],
  ['bool', '(bool)'],
  ['boolean', '(bool)'],
  ['double', '(float)'],
  ['float', '(float)'],
  ['int', '(int)'],
  ['integer', '(int)'],
  ['object', '(object)'],
  ['string', '(string)'],
  ['unset', '(unset)'],
  ['void', '(void)'],
]);

/** Those of more than one character. */
export const OPERATORS = new Map<string, number>([
  ...wordsOf('+= -= *= /= .= %= &= |= ^= <<= >>= **= ??=').map(
    (text) => [text, COMPOUND_ASSIGNMENT] as const,
  ),
  ...wordsOf('&& || ?? ** << >> == != <> === !== <= >= <=> |>').map(
    (text) => [text, BINARY_OPERATOR] as const,
  ),
  ['++', T.T_INC],
  ['--', T.T_DEC],
  ['->', T.T_OBJECT_OPERATOR],
  ['?->', T.T_NULLSAFE_OBJECT_OPERATOR],
  ['=>', T.T_DOUBLE_ARROW],
  ['::', T.T_DOUBLE_COLON],
  ['...', T.T_ELLIPSIS],
]);
