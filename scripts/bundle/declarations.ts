import { readFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";

/** The type declarations of a source file and of all that they import, by path from `src/`. */
export function declarationsFrom(entry: string): Map<string, string> {
  const declarations = new Map<string, string>();
  const pending = new Set([entry]);
  for (const path of pending) {
    const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(path, "utf8"), {
      fileName: path,
      compilerOptions: { strict: true, stripInternal: true, newLine: ts.NewLineKind.LineFeed },
    });
    for (const { messageText } of diagnostics) {
      throw new Error(`${path}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`);
    }
    declarations.set(posix.relative("src", path).replace(/\.ts$/, ".d.ts"), outputText);
    for (const { fileName } of ts.preProcessFile(outputText).importedFiles) {
      if (!fileName.startsWith(".")) throw new Error(`the types of ${path} need ${fileName}, which users do not have`);
      pending.add(posix.join(posix.dirname(path), fileName).replace(/\.js$/, ".ts"));
    }
  }
  return declarations;
}
