/** Bad input. Its message names the cause and the likely fix, and is shown without a stack trace. */
export declare class GateError extends Error {
    readonly name = "GateError";
}
export declare function messageOf(error: unknown): string;
