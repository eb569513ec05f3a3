/** A fault in the input or the set-up. Its message names the cause and the remedy, and is shown with no stack trace. */
export class UserError extends Error {
  override readonly name = "UserError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
