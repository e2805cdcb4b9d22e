import { groupBy, once, sortedBy, unique } from '../../collections.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { isInstantiable } from '../../model/hierarchy.js';
import { splitSymbol } from '../../model/symbols.js';
import { foldCase } from '../../php/names.js';
import { enforcedEndpoints, isInlineHandler } from '../endpoints.js';
import type { ComponentType, Endpoint } from '../records.js';
import type { Revision } from '../revision.js';
import { commandLineOf, commandName } from './commands.js';
import {
  LISTENER_SIGN,
  REGISTRATION_SIGN,
  type Subscription,
  subscriptionsIn,
} from './listeners.js';
import { closureRecords, methodRecords } from './methods.js';
import { ownCodeOf } from './own-code.js';
import { handledMessages, queueOf, readMessageRouting, transportsOf } from './queues.js';
import {
  type DocumentedComponent,
  type DocumentedMethod,
  NO_CLASS_NOTES,
  withoutBlanks,
} from './records.js';
import { isMessageHandler, roleOf } from './roles.js';
import { ownTimings, readTasks, type Task } from './schedule.js';
import { summaryOf } from './summary.js';

type Notes = DocumentedComponent['notes'];

/** The inferred records of one revision. What several classes share is read once, on first use. */
export class Inference {
  readonly code: Codebase;
  /** By the folded name of the class that handles them. */
  readonly endpoints: Map<string, Endpoint[]>;

  readonly routing = once(() => readMessageRouting(this.code));

  /** The listeners that a provider names. */
  readonly registrations = once(() =>
    subscriptionsIn(this.code.filesThatMayMatter(REGISTRATION_SIGN), this.code, this.revision),
  );

  /** A command of the project's is the target by its class, however the schedule names it. */
  readonly tasks = once((): Task[] =>
    readTasks(this.code).map((task) => ({
      ...task,
      target: this.commandNamed(task.target)?.name ?? task.target,
    })),
  );

  constructor(private readonly revision: Revision) {
    this.code = ownCodeOf(revision.codebase);
    this.endpoints = groupBy(enforcedEndpoints(revision.catalogue), ({ handler }) =>
      isInlineHandler(handler) ? '' : foldCase(splitSymbol(handler)[0]),
    );
  }

  components(classes: PhpClass[]): DocumentedComponent[] {
    if (classes.length === 0) return [];
    const files = unique(classes.map(({ file }) => file)).filter(
      (file) => LISTENER_SIGN.test(file) || this.code.content(file).contains(LISTENER_SIGN),
    );
    const subscriptions = groupBy(
      [...this.registrations(), ...subscriptionsIn(files, this.code, this.revision)],
      (subscription) => foldCase(subscription.class),
    );
    return classes
      .filter(isInstantiable)
      .flatMap((phpClass) =>
        this.component(phpClass, subscriptions.get(foldCase(phpClass.name)) ?? []),
      );
  }

  /** Closures, and the commands of packages that the project schedules. */
  commandsWithoutClass(): DocumentedComponent[] {
    const tasks = this.tasks().filter(({ target }) => /^[a-z][\w:.-]*$/.test(target));
    return [...groupBy(tasks, ({ target }) => target)].flatMap(([name, alike]) => {
      const task = alike.find((one) => one.commandLine) ?? alike[0];
      if (!task) return [];
      const { file, line, commandLine } = task;
      const extras = { signature: name, ...commandLine, schedule: this.timingsOf([name]) };
      const notes: Notes = {
        ...NO_CLASS_NOTES,
        type: 'command',
        ...withoutBlanks(extras),
        inferred: true,
      };
      return { name, file, line, notes, unevaluated: [], methods: [] };
    });
  }

  closures(): DocumentedMethod[] {
    return closureRecords(this.endpoints.get('') ?? [], this.code);
  }

  private component(phpClass: PhpClass, subscriptions: Subscription[]): DocumentedComponent[] {
    const { name, file, line } = phpClass;
    const endpoints = this.endpoints.get(foldCase(name)) ?? [];
    const events = unique(subscriptions.map(({ event }) => event)).sort();
    const type = endpoints.length > 0 ? 'controller' : typeOf(phpClass, events.length > 0);
    if (!type) return [];
    const notes: Notes = {
      ...NO_CLASS_NOTES,
      type,
      description: summaryOf(phpClass),
      listens_to: events.map((event) => ({ event, description: '', tags: [] })),
      ...withoutBlanks(this.details(phpClass, type)),
      inferred: true,
    };
    const takesInput = ['controller', 'service', 'action'].includes(type);
    const methods = takesInput ? methodRecords(phpClass, endpoints) : [];
    return [{ name, file, line, notes, unevaluated: [], methods }];
  }

  private details(phpClass: PhpClass, type: ComponentType): Partial<Notes> {
    const handled = isMessageHandler(phpClass) ? handledMessages(phpClass) : [];
    const messages = unique(handled.map(({ message }) => message)).sort();
    const transports = handled.flatMap(
      ({ message, transport }) => transport ?? transportsOf(message, this.code, this.routing()),
    );
    const isRunnable = ['command', 'job', 'service', 'action'].includes(type);
    const timings = isRunnable ? this.timingsOf([phpClass.name, ...messages]) : [];
    return {
      ...(type === 'command' && commandLineOf(phpClass)),
      queue: queueOf(phpClass) ?? unique(transports).sort().join(', '),
      handles: messages.map((message) => ({ class: message })),
      schedule: unique([...timings, ...ownTimings(phpClass)]).sort(),
    };
  }

  private timingsOf(targets: string[]): string[] {
    const tasks = this.tasks().filter(({ target }) => targets.includes(target));
    return sortedBy(unique(tasks.flatMap(({ timing }) => timing ?? [])), (timing) => timing);
  }

  private commandNamed(name: string): PhpClass | undefined {
    if (name.includes('\\')) return undefined;
    return this.code
      .filesThatMayMatter(/Console|Command/)
      .filter((file) => this.code.content(file).text.includes(name))
      .flatMap((file) => this.code.classesIn(file))
      .find(
        (found) =>
          roleOf(found) === 'command' && commandName(commandLineOf(found).signature) === name,
      );
  }
}

function typeOf(phpClass: PhpClass, isListening: boolean): ComponentType | undefined {
  const role = roleOf(phpClass);
  const isKept = role === 'command' || isMessageHandler(phpClass);
  if (isListening && !isKept) return 'listener';
  return role ?? (ownTimings(phpClass).length > 0 ? 'job' : undefined);
}
