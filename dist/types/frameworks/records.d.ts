import type { Access, Guard } from '../access/guard.js';
import type { Requirement } from '../access/requirement.js';
import type { COMPONENT_TYPES } from '../config/component-types.js';
export type { Access, Guard };
/** An entity or model that the URL chooses and the handler receives. */
export interface BoundObject {
    parameter: string;
    class: string;
}
/** A record that the request chooses, and that the framework or the handler loads. */
export interface LoadedRecord {
    class: string;
    /** Absent where the handler looks it up itself. */
    parameter?: string;
    /** A check is about it, or its query is limited. */
    isGuarded: boolean;
}
/**
 * - `route`: a controller's method or a closure, behind a verb and a path.
 * - `page`: a template or a component that a package serves at a path.
 * - `operation`: what a package generates for a resource.
 * - `action`: a component's method that the browser calls through the package's one route. Its
 *   `path` is not a URL that tells it from other actions: its `handler` does.
 */
export type EndpointKind = 'route' | 'page' | 'operation' | 'action';
export interface Endpoint {
    /** The adapter's name. */
    framework: string;
    /** Absent for a `route`. */
    kind?: EndpointKind;
    /** Upper case. `ANY` alone stands for every verb. */
    methods: string[];
    /** With a leading slash, where the framework adds one. */
    path: string;
    /** The placeholders that have a default, where the path does not mark them with `?`. */
    defaulted?: string[];
    name: string | null;
    /** What else tells two routes on one path apart: a host, requirements, a condition. */
    constraints: string[];
    /**
     * `Class::method`, for the class that is routed to even if it inherits the method. An endpoint
     * with no method of its own, such as a closure, is named by `inlineHandler()`.
     */
    handler: string;
    access: Access;
    guards: Guard[];
    objects: BoundObject[];
    deprecated: boolean;
    /** It stores or deletes a record. */
    writes?: boolean;
    /** What it asks for without a guard: queries limited to the user, abilities that everyone has. */
    implicit?: Requirement[];
    records?: LoadedRecord[];
    /** Its handler only refuses. */
    admitsNoOne?: boolean;
    /** Set for a resource's route whose method does not exist. */
    isImplemented?: false;
    /** The earlier routes that the framework drops in favour of this one. */
    replaces?: {
        handler: string;
        file: string;
        line: number;
    }[];
    /** Where the route is declared. */
    file: string;
    line: number;
}
/** Something that the project offers to an agent over the Model Context Protocol. */
export interface Capability {
    kind: 'tool' | 'resource' | 'resource-template' | 'prompt';
    name: string;
    description: string;
    uri: string | null;
    /** A JSON Schema. */
    inputSchema: Record<string, unknown> | null;
    /** By parameter: the values that a client can suggest, or the class that computes them. */
    completions?: Record<string, {
        values: unknown[];
    } | {
        provider: string;
    }>;
    handler: string;
    file: string;
    line: number;
}
export type ComponentType = (typeof COMPONENT_TYPES)[number];
export interface EventNote {
    event: string;
    description: string;
    tags: string[];
}
/** What attributes say of a class. The keys are those of the generated `signal.json`. */
export interface ClassNotes {
    type: ComponentType;
    description: string;
    tags: string[];
    /** A string where the value could not be evaluated, as for `ttl`. */
    priority: number | string | null;
    queue: string | null;
    depends_on: {
        class: string;
        description: string;
    }[];
    listens_to: EventNote[];
    deprecated: {
        reason: string;
        since: string;
    } | null;
    internal: {
        reason: string;
    } | null;
}
/** What attributes say of a method. The keys are those of the generated `signal.json`. */
export interface MethodNotes {
    route: {
        method: string;
        path: string;
        description: string;
        tags: string[];
    } | null;
    deprecated: {
        reason: string;
        since: string;
    } | null;
    internal: {
        reason: string;
    } | null;
    cached: {
        ttl: number | string;
        key: string;
        description: string;
    } | null;
    authorize: {
        ability: string;
        description: string;
    }[];
    validates: {
        field: string;
        rules: string;
        description: string;
    }[];
    side_effects: {
        description: string;
        tags: string[];
    }[];
    emits: EventNote[];
    throws: {
        exception: string;
        description: string;
    }[];
}
interface Documented<Notes> {
    name: string;
    file: string;
    line: number;
    notes: Notes;
    /** The source text of each argument that could not be evaluated, and so stands as that text. */
    unevaluated: string[];
}
export type ComponentMethod = Documented<MethodNotes>;
/** A documented class, under its full name. */
export interface Component extends Documented<ClassNotes> {
    methods: ComponentMethod[];
}
/** A class whose public methods are expected to handle routes. */
export interface Controller {
    framework: string;
    name: string;
    /** Each of them is known to have a route, so that the class need not be read again. */
    isFullyRouted?: boolean;
}
/** Something that may hold entry points or guards, and was not read. */
export interface Gap {
    kind: 'route-file' | 'setup-call' | 'security-config' | 'framework' | 'package' | 'outside-inputs';
    /** The file or folder, relative to the project's folder. */
    file: string;
    line?: number;
    /** What was not read, and why. */
    message: string;
    /** What the user can do about it. */
    remedy: string;
}
/** What one adapter found. */
export interface Inventory {
    components: Component[];
    controllers: Controller[];
    endpoints: Endpoint[];
    capabilities: Capability[];
}
