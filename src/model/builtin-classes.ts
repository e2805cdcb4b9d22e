// The classes of PHP itself that projects commonly build on.

import { getOrCreate, unique } from '../collections.js';
import { foldCase } from '../php/names.js';

export interface BuiltinClass {
  name: string;
  isInterface: boolean;
  /** At any distance. */
  supertypes: string[];
  /** Public and protected ones, inherited ones too, a property with `$`. Absent if not listed. */
  members?: string[];
}

type Entry = [supertypes: string, ownMembers?: string];

const THROWABLE = 'getMessage getCode getFile getLine getTrace getPrevious getTraceAsString';
const EXCEPTION = '__construct __wakeup $message $code $file $line';
const ARRAY =
  '__construct append getArrayCopy getFlags setFlags ' +
  'asort ksort uasort uksort natsort natcasesort __serialize __unserialize __debugInfo';
const DATE =
  '__construct __set_state createFromFormat createFromInterface ' +
  'createFromTimestamp getLastErrors ' +
  'modify add sub setTimezone setTime setDate setISODate setTimestamp setMicrosecond';
const FILE_INFO =
  '__construct getPath getFilename getExtension getBasename getPathname getPerms getInode getSize ' +
  'getOwner getGroup getATime getMTime getCTime getType isWritable isReadable isExecutable isFile ' +
  'isDir isLink getLinkTarget getRealPath getFileInfo getPathInfo openFile setFileClass setInfoClass __debugInfo';

const INTERFACES: Record<string, Entry> = {
  ArrayAccess: ['', 'offsetExists offsetGet offsetSet offsetUnset'],
  BackedEnum: ['UnitEnum', 'from tryFrom'],
  Countable: ['', 'count'],
  DateTimeInterface: [
    '',
    'format getTimezone getOffset getTimestamp getMicrosecond diff ATOM COOKIE ISO8601 ' +
      'ISO8601_EXPANDED RFC822 RFC850 RFC1036 RFC1123 RFC7231 RFC2822 RFC3339 RFC3339_EXTENDED RSS W3C ' +
      '__serialize __unserialize __wakeup',
  ],
  Iterator: ['Traversable', 'current key next rewind valid'],
  IteratorAggregate: ['Traversable', 'getIterator'],
  JsonSerializable: ['', 'jsonSerialize'],
  OuterIterator: ['Iterator', 'getInnerIterator'],
  RecursiveIterator: ['Iterator', 'hasChildren getChildren'],
  SeekableIterator: ['Iterator', 'seek'],
  Serializable: ['', 'serialize unserialize'],
  Stringable: ['', '__toString'],
  Throwable: ['Stringable', THROWABLE],
  Traversable: ['', ''],
  UnitEnum: ['', 'cases'],
};

const CLASSES: Record<string, Entry> = {
  ArgumentCountError: ['TypeError', ''],
  ArithmeticError: ['Error', ''],
  ArrayIterator: [
    'SeekableIterator ArrayAccess Serializable Countable',
    `${ARRAY} STD_PROP_LIST ARRAY_AS_PROPS`,
  ],
  ArrayObject: [
    'IteratorAggregate ArrayAccess Serializable Countable',
    `${ARRAY} exchangeArray getIteratorClass setIteratorClass STD_PROP_LIST ARRAY_AS_PROPS`,
  ],
  AssertionError: ['Error', ''],
  BadFunctionCallException: ['LogicException', ''],
  BadMethodCallException: ['BadFunctionCallException', ''],
  Closure: [''],
  DateInterval: [''],
  DateTime: ['DateTimeInterface', `${DATE} createFromImmutable`],
  DateTimeImmutable: ['DateTimeInterface', `${DATE} createFromMutable`],
  DateTimeZone: [''],
  DivisionByZeroError: ['ArithmeticError', ''],
  DomainException: ['LogicException', ''],
  Error: ['Throwable', EXCEPTION],
  ErrorException: ['Exception', 'getSeverity $severity'],
  Exception: ['Throwable', EXCEPTION],
  Generator: ['Iterator'],
  InvalidArgumentException: ['LogicException', ''],
  JsonException: ['Exception', ''],
  LengthException: ['LogicException', ''],
  LogicException: ['Exception', ''],
  OutOfBoundsException: ['RuntimeException', ''],
  OutOfRangeException: ['LogicException', ''],
  OverflowException: ['RuntimeException', ''],
  PDOException: ['RuntimeException', '$errorInfo'],
  RangeException: ['RuntimeException', ''],
  ReflectionException: ['Exception', ''],
  RuntimeException: ['Exception', ''],
  SplFileInfo: ['Stringable', FILE_INFO],
  SplFileObject: ['SplFileInfo RecursiveIterator SeekableIterator'],
  stdClass: ['', ''],
  TypeError: ['Error', ''],
  UnderflowException: ['RuntimeException', ''],
  UnexpectedValueException: ['RuntimeException', ''],
  UnhandledMatchError: ['Error', ''],
  ValueError: ['Error', ''],
};

const found = new Map<string, BuiltinClass | undefined>();

export function builtinClassNames(): string[] {
  return [...Object.keys(INTERFACES), ...Object.keys(CLASSES)];
}

export function builtinClass(wanted: string): BuiltinClass | undefined {
  const key = foldCase(wanted);
  return getOrCreate(found, key, () => {
    const name = builtinClassNames().find((candidate) => foldCase(candidate) === key);
    const entry = name && (INTERFACES[name] ?? CLASSES[name]);
    return name && entry ? describe(name, entry) : undefined;
  });
}

function describe(name: string, [supertypes, ownMembers]: Entry): BuiltinClass {
  const direct = wordsOf(supertypes).flatMap((supertype) => builtinClass(supertype) ?? []);
  const inherited = direct.flatMap(({ members }) => members ?? []);
  return {
    name,
    isInterface: name in INTERFACES,
    supertypes: unique(direct.flatMap((supertype) => [supertype.name, ...supertype.supertypes])),
    members: ownMembers === undefined ? undefined : unique([...wordsOf(ownMembers), ...inherited]),
  };
}

function wordsOf(text: string): string[] {
  return text.split(' ').filter(Boolean);
}
