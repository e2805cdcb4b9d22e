import type { ClassNotes, Component, ComponentMethod, MethodNotes } from '../records.js';
/** Stands for a field, a rule or a part of either that the source does not tell. */
export declare const UNKNOWN = "\u2026";
export type InputField = MethodNotes['validates'][number];
/** The keys are those of the generated `signal.json`. One with nothing to say is absent. */
export interface ClassExtras {
    /** A console command's name, arguments and options. */
    signature?: string;
    /** When a command or a job runs by itself. */
    schedule?: string[];
    /** The messages that a Messenger handler takes. */
    handles?: {
        class: string;
    }[];
}
export interface MethodExtras {
    /** Its docblock's summary. */
    description?: string;
    /** The jobs and messages. `queue` is there if the call chooses one. */
    dispatches?: {
        class: string;
        queue?: string;
    }[];
}
export interface Provenance {
    /** No attribute of Signal's documents it. */
    inferred?: true;
    /** For what Signal's attributes do document: the notes that inference has added. */
    inferred_notes?: string[];
}
export interface DocumentedMethod extends ComponentMethod {
    notes: MethodNotes & MethodExtras & Provenance;
}
/** A command that is a closure, or belongs to a package, goes by its name in place of a class's. */
export interface DocumentedComponent extends Component {
    notes: ClassNotes & ClassExtras & Provenance;
    methods: DocumentedMethod[];
}
export interface Documentation {
    components: DocumentedComponent[];
    /** The routes that a closure handles, each named as its endpoint's `handler`. */
    closures: DocumentedMethod[];
    /** The classes with rules that no handler shows, each under the name of the class. */
    validatedClasses: DocumentedMethod[];
}
export declare const NO_CLASS_NOTES: ClassNotes;
export declare const NO_METHOD_NOTES: MethodNotes;
export declare function isBlank(note: unknown): boolean;
export declare function withoutBlanks<Notes extends object>(notes: Notes): Partial<Notes>;
