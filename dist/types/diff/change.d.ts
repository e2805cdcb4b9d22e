import type { ClassExtras, MethodExtras, Provenance } from '../frameworks/inferred/records.js';
import type { Access, Capability, ClassNotes, MethodNotes } from '../frameworks/records.js';
export interface EndpointSummary {
    methods: string[];
    path: string;
    access: Access;
    /** Sorted. */
    abilities: string[];
    /** What else it asks for: a kind of sign-in, or a guard that is not understood. */
    restrictions?: string[];
}
/** What the documentation holds of one symbol. A part that does not apply is absent. */
export type SymbolRecord = Partial<ClassNotes & MethodNotes> & ClassExtras & MethodExtras & Provenance & {
    /** Its endpoints in any framework, Signal's included. */
    endpoints?: EndpointSummary[];
    capabilities?: Omit<Capability, 'handler' | 'file' | 'line'>[];
};
export interface FieldChange {
    /** A key of the record, or a dotted path into one: `description`, `route.path`. */
    field: string;
    /** `null` where it was or is absent. A list is given whole. */
    before: unknown;
    after: unknown;
}
/** One for each symbol that differs. The methods of a moved class follow it silently. */
export interface Change {
    kind: 'added' | 'removed' | 'changed' | 'moved';
    /** `endpoint` is a route with no method of its own, such as a closure. */
    subject: 'class' | 'method' | 'endpoint';
    symbol: string;
    /** The place in the head, or in the base for what was removed. */
    file: string;
    line: number;
    /** For a move: the name and the file that it had in the base. */
    from: {
        symbol: string;
        file: string;
    } | null;
    before: SymbolRecord | null;
    after: SymbolRecord | null;
    /** What differs between `before` and `after`, where both exist. */
    fields: FieldChange[];
}
