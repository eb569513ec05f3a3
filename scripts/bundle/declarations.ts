import { posix } from "node:path";
import ts from "typescript";

/** The type declarations of a source file and of all that they import, by path from `src/`. */
export function declarationsFrom(entry: string): Map<string, string> {
  const program = ts.createProgram([entry], {
    target: ts.ScriptTarget.ES2023,
    lib: ["lib.es2023.d.ts"],
    module: ts.ModuleKind.NodeNext,
    newLine: ts.NewLineKind.LineFeed,
    strict: true,
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
  });
  const declarations = new Map<string, string>();
  const pending = new Set([entry]);
  for (const path of pending) {
    const { emitSkipped } = program.emit(program.getSourceFile(path), (_, text) => {
      declarations.set(posix.relative("src", path).replace(/\.ts$/, ".d.ts"), text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (!fileName.startsWith(".")) throw new Error(`the types of ${path} need ${fileName}, which users lack`);
        pending.add(posix.join(posix.dirname(path), fileName).replace(/\.js$/, ".ts"));
      }
    });
    if (emitSkipped) throw new Error(`the types of ${path} cannot be written; run tsc to see why`);
  }
  return declarations;
}
