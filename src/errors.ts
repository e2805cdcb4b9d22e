/** Bad input. Its message names the cause and the likely fix, and is shown without a stack trace. */
export class GateError extends Error {
  override readonly name = 'GateError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
