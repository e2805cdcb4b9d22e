/** Signal's kinds of class, in the order of their precedence and of their sections. */
export declare const COMPONENT_TYPES: readonly ["module", "service", "repository", "action", "controller", "event", "listener", "middleware", "job", "command", "query", "aggregate", "value_object", "unknown"];
