import { UserError } from "../user-error.js";
import { parseArguments } from "./arguments.js";

export async function run(args: string[]): Promise<number> {
  // Editors pass these unasked. The protocol library reads the second, and ends the server when that process ends.
  const { positionals } = parseArguments(args, { stdio: { type: "boolean" }, clientProcessId: { type: "string" } });
  if (positionals.length > 0) throw new UserError("lsp takes no paths; the editor names the files");
  const { serve } = await import("../lsp/server.js");
  serve();
  return 0;
}
