import { getOrCreate } from '../collections.js';
import { decodePhp } from '../php/decode.js';
import type { FileFacts } from '../php/facts.js';
import { MAX_FILE_BYTES } from '../php/limits.js';
import { type Depth, readPhp, unreadable } from '../php/read.js';
import type { Cache } from '../source/cache.js';
import type { Ledger } from '../source/ledger.js';
import type { Snapshot } from '../source/snapshot.js';
import { type ContentStore, PhpContent, type TextQuestion } from './content.js';
import { ResultTable } from './reuse.js';

/** No content id looks like this. */
const QUESTION_NAMES = 'questions';
const DECLARATIONS = 'declarations';

/** PHP files by content id, for every revision of one run. */
export class FactStore implements ContentStore {
  /** What has been worked out from them in this run, by table and key. */
  readonly derived = new Map<string, Map<string, unknown>>();
  private readonly resultTables = new Map<string, ResultTable>();
  private readonly contents = new Map<string, PhpContent>();
  private readonly refusals = new Map<PhpContent, string>();
  private readonly answers: Ledger<unknown[]> | undefined;
  private readonly questionNames: unknown[];
  private readonly slots = new Map<TextQuestion<unknown>, number>();
  private readonly parsed = new Set<string>();

  constructor(
    readonly cache?: Cache,
    private readonly onProgress?: (filesRead: number) => void,
  ) {
    this.answers = cache?.ledger('answers');
    this.questionNames = this.answers?.get(QUESTION_NAMES) ?? [];
  }

  /** Fetches together the files that no other revision has brought. */
  preload(snapshot: Snapshot, files: readonly string[]): void {
    if (snapshot.commit === null) return snapshot.preload(files);
    snapshot.preload(files.filter((file) => !this.contents.has(snapshot.contentId(file))));
  }

  contentOf(snapshot: Snapshot, file: string): PhpContent {
    if (!snapshot.isFile(file)) return this.refused('', 'The file does not exist');
    // On disk the id costs a read, which a huge file must not get; in a commit the size does.
    if (snapshot.commit === null && snapshot.size(file) > MAX_FILE_BYTES) {
      return this.tooLarge(snapshot.size(file));
    }
    const id = snapshot.contentId(file);
    return getOrCreate(this.contents, id, () => {
      const answers = this.answers?.get(id);
      if (answers) return new PhpContent(id, () => decodePhp(snapshot.peek(file)), answers, this);
      const bytes = snapshot.peek(file);
      if (bytes.length > MAX_FILE_BYTES) return this.tooLarge(bytes.length);
      return new PhpContent(id, decodePhp(bytes), [], this);
    });
  }

  /** Reads the facts anew. `factsAt` keeps them. */
  parse(content: PhpContent, depth: Depth): FileFacts {
    const refusal = this.refusals.get(content);
    if (refusal !== undefined) return unreadable(refusal, 1);
    this.onProgress?.(this.parsed.add(content.id).size);
    return readPhp(content.text, depth);
  }

  declarationsOf(content: PhpContent): FileFacts {
    const cache = this.refusals.has(content) ? undefined : this.cache;
    const json = cache?.get(DECLARATIONS, content.id);
    if (json !== undefined) return JSON.parse(json) as FileFacts;
    const facts = this.parse(content, 'declarations');
    if (cache?.hasRoom && !facts.error) cache.set(DECLARATIONS, content.id, JSON.stringify(facts));
    return facts;
  }

  results(name: string): ResultTable {
    return getOrCreate(this.resultTables, name, () => new ResultTable(name, this.cache));
  }

  slotOf(question: TextQuestion<unknown>): number {
    return this.slots.get(question) ?? this.addSlot(question);
  }

  keepAnswers(id: string, answers: unknown[]): void {
    this.answers?.set(id, answers);
  }

  /** Keeps what was read for the next run. */
  close(): void {
    for (const table of this.resultTables.values()) table.save();
    this.cache?.save();
  }

  private addSlot(question: TextQuestion<unknown>): number {
    const { questionNames } = this;
    if (!questionNames.includes(question.name)) {
      questionNames.push(question.name);
      this.answers?.set(QUESTION_NAMES, questionNames);
    }
    const slot = questionNames.indexOf(question.name);
    this.slots.set(question, slot);
    return slot;
  }

  private tooLarge(size: number): PhpContent {
    const message = `The file has ${size} bytes, above the limit of ${MAX_FILE_BYTES}`;
    return this.refused(`size ${size}`, message);
  }

  private refused(id: string, message: string): PhpContent {
    const content = new PhpContent(id, '', [], this);
    this.refusals.set(content, message);
    return content;
  }
}
