/** php-parser's name for a token, or the character itself. Names compare faster than a mix with numbers. */
export type TokenType = string;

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

export const END_OF_FILE = 'EOF';

/** Operators are told apart by their text, so one type serves for each of these families. */
export const CAST = 'T_INT_CAST';
export const COMPOUND_ASSIGNMENT = 'T_PLUS_EQUAL';
export const BINARY_OPERATOR = 'T_BOOLEAN_AND';
export const MAGIC_CONSTANT = 'T_CLASS_C';

const PLAIN_KEYWORDS = `abstract array as break callable case catch class clone const continue
  declare default do echo else elseif empty enddeclare endfor endforeach endif endswitch endwhile
  enum eval exit extends final finally fn for foreach function global goto if implements include
  include_once instanceof insteadof interface isset list match namespace new print private protected
  public require require_once return static switch throw trait try unset use var while yield`;

const MAGIC_NAMES = 'class dir file function line method namespace property trait';

function wordsOf(list: string): string[] {
  return list.split(/\s+/);
}

/** Going through a property key gives the interned string, which compares by identity. */
function libraryName(keyword: string): TokenType {
  return Object.keys({ [`T_${keyword.toUpperCase()}`]: true }).join();
}

export const KEYWORDS = new Map<string, TokenType>([
  ...wordsOf(PLAIN_KEYWORDS).map((word) => [word, libraryName(word)] as const),
  ...wordsOf(MAGIC_NAMES).map((word) => [`__${word}__`, MAGIC_CONSTANT] as const),
  ['__halt_compiler', 'T_HALT_COMPILER'],
  ['and', 'T_LOGICAL_AND'],
  ['die', 'T_EXIT'],
  ['or', 'T_LOGICAL_OR'],
  ['readonly', 'T_READ_ONLY'],
  ['xor', 'T_LOGICAL_XOR'],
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
export const OPERATORS = new Map<string, TokenType>([
  ...wordsOf('+= -= *= /= .= %= &= |= ^= <<= >>= **= ??=').map(
    (text) => [text, COMPOUND_ASSIGNMENT] as const,
  ),
  ...wordsOf('&& || ?? ** << >> == != <> === !== <= >= <=> |>').map(
    (text) => [text, BINARY_OPERATOR] as const,
  ),
  ['++', 'T_INC'],
  ['--', 'T_DEC'],
  ['->', 'T_OBJECT_OPERATOR'],
  ['?->', 'T_NULLSAFE_OBJECT_OPERATOR'],
  ['=>', 'T_DOUBLE_ARROW'],
  ['::', 'T_DOUBLE_COLON'],
  ['...', 'T_ELLIPSIS'],
]);
