import { getOrCreate } from '../collections.js';
import { type ClassFacts, directSources, type FileFacts, type MethodFacts } from '../php/facts.js';
import { type Depth, readBody } from '../php/read.js';
import type { Statement } from '../php/syntax.js';

/** Something that a file's text alone tells. The answer must survive JSON. */
export interface TextQuestion<Answer> {
  /** Tells it from other questions in the cache. */
  name: string;
  answer: (text: string) => Answer;
}

/** What a content needs from the store that it belongs to. */
export interface ContentStore {
  parse(content: PhpContent, depth: Depth): FileFacts;
  /** From an earlier run, if that has kept them. */
  declarationsOf(content: PhpContent): FileFacts;
  /** A question's position among the answers of every content. */
  slotOf(question: TextQuestion<unknown>): number;
  keepAnswers(id: string, answers: unknown[]): void;
}

/** A class that a file declares, with its `directSources`. */
export interface ClassOutline {
  name: string;
  sources: string[];
}

/** Only `knowOutline` answers it. */
const OUTLINE: TextQuestion<ClassOutline[] | null> = { name: 'outline', answer: () => null };

/** Only a parse in full answers it. */
const SOUND: TextQuestion<true | null> = { name: 'sound', answer: () => null };

const patternQuestions = new WeakMap<RegExp, TextQuestion<boolean>>();

/** One content of a PHP file. Revisions that share it share the work of reading it. */
export class PhpContent {
  private declarations?: FileFacts;
  private bodies?: FileFacts;
  private methodBodies?: Map<MethodFacts, Statement[] | undefined>;

  constructor(
    readonly id: string,
    /** The text, or a way to it: with answers from an earlier run, it may never be needed. */
    private source: string | (() => string),
    private readonly answers: unknown[],
    private readonly store: ContentStore,
  ) {}

  get text(): string {
    if (typeof this.source !== 'string') this.source = this.source();
    return this.source;
  }

  factsAt(depth: Depth): FileFacts {
    if (depth === 'bodies') return (this.bodies ??= this.parse(depth));
    return (this.declarations ??= this.store.declarationsOf(this));
  }

  /** The facts for one use. They are kept only if they were there before. */
  passingFactsAt(depth: Depth): FileFacts {
    return this[depth] ?? this.parse(depth);
  }

  /** It has been parsed in full without a fault, in this run or an earlier one. */
  get isKnownSound(): boolean {
    return this.answers[this.store.slotOf(SOUND)] === true;
  }

  /** Parses one method's body alone. `undefined` if it has none, or if that cannot be read. */
  bodyOf(method: MethodFacts): Statement[] | undefined {
    const { bodyStart } = method;
    if (!bodyStart) return method.body;
    this.methodBodies ??= new Map();
    return getOrCreate(this.methodBodies, method, () =>
      readBody(this.text, bodyStart, this.factsAt('declarations').scopes),
    );
  }

  /** Known once the file has been parsed without a fault, in this run or an earlier one. */
  get outline(): ClassOutline[] | undefined {
    return (this.answers[this.store.slotOf(OUTLINE)] as ClassOutline[] | null) ?? undefined;
  }

  knowOutline(classes: ClassFacts[]): ClassOutline[] {
    const outline = classes.map((one) => ({
      name: one.name,
      sources: directSources(one).map(({ name }) => name),
    }));
    this.answers[this.store.slotOf(OUTLINE)] = outline;
    this.store.keepAnswers(this.id, this.answers);
    return outline;
  }

  ask<Answer>(question: TextQuestion<Answer>): Answer {
    const slot = this.store.slotOf(question);
    if ((this.answers[slot] ?? null) === null) {
      this.answers[slot] = question.answer(this.text);
      this.store.keepAnswers(this.id, this.answers);
    }
    return this.answers[slot] as Answer;
  }

  /** The pattern should be a constant, since its answers are kept. */
  contains(pattern: RegExp): boolean {
    return this.ask(questionFor(pattern));
  }

  /** As `contains`, but only to spare work: no result may change if this always says yes. */
  mayMatter(sign: RegExp): boolean {
    return this.contains(sign);
  }

  private parse(depth: Depth): FileFacts {
    const facts = this.store.parse(this, depth);
    if (depth === 'bodies' && !facts.error && !this.isKnownSound) {
      this.answers[this.store.slotOf(SOUND)] = true;
      this.store.keepAnswers(this.id, this.answers);
    }
    return facts;
  }
}

function questionFor(pattern: RegExp): TextQuestion<boolean> {
  let question = patternQuestions.get(pattern);
  if (!question) {
    question = { name: String(pattern), answer: (text) => text.search(pattern) >= 0 };
    patternQuestions.set(pattern, question);
  }
  return question;
}
