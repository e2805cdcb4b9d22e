// Records what a computation rests on, also where it takes a part from a memo.

/** A question about a revision. The same answers lead to the same result. */
export interface Dependency {
  readonly question: string;
  /** What was asked: an answer holds for it alone. */
  readonly source: object;
  readonly answer: string;
  /** The computation that noted it last, which need not note it again. */
  notedIn: number;
}

export interface Trace {
  /** In the order in which they were met. */
  readonly parts: (Dependency | Trace)[];
  notedIn: number;
}

export interface Traced<Value> {
  value: Value;
  /** Absent for a value that rests on nothing. */
  trace: Trace | undefined;
}

const UNTRACEABLE: Dependency = { question: '', source: {}, answer: '', notedIn: 0 };

/** Numbers the running computation; 0 if there is none. */
let running = 0;
let started = 0;
let noted: Trace['parts'] | undefined;

export function note(part: Dependency | Trace | undefined): void {
  if (running === 0 || !part || part.notedIn === running) return;
  part.notedIn = running;
  (noted ??= []).push(part);
}

/** The running computation rests on something that no question covers, and so cannot be reused. */
export function noteUntraceable(): void {
  note(UNTRACEABLE);
}

/** What it rests on is kept from the running computation, until that notes the trace. */
export function traced<Value>(compute: () => Value): Traced<Value> {
  const outer = running;
  let outerParts = noted;
  running = ++started;
  noted = undefined;
  try {
    const value = compute();
    return { value, trace: takeTrace() };
  } catch (error) {
    // Whoever catches it rests on what led to it.
    const trace = takeTrace();
    if (trace && outer !== 0) (outerParts ??= []).push(trace);
    throw error;
  } finally {
    running = outer;
    noted = outerParts;
  }
}

function takeTrace(): Trace | undefined {
  return noted && { parts: noted, notedIn: 0 };
}

export function untraced<Value>(compute: () => Value): Value {
  return traced(compute).value;
}

export function valueOf<Value>({ value, trace }: Traced<Value>): Value {
  note(trace);
  return value;
}

/** Each once, in the order in which they were met. */
export function dependenciesOf(trace: Trace | undefined): Dependency[] {
  const parts = new Set<Dependency | Trace>();
  const dependencies: Dependency[] = [];
  const visit = (part: Dependency | Trace) => {
    if (parts.has(part)) return;
    parts.add(part);
    if ('parts' in part) part.parts.forEach(visit);
    else dependencies.push(part);
  };
  if (trace) visit(trace);
  return dependencies;
}
