import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";

/** What Facts.java says of one file. */
export interface FileFacts {
  readonly path: string;
  readonly methods: { readonly line: number; readonly column: number; readonly name: string }[];
  readonly calls: { readonly end: number; readonly method: string; readonly type: string }[];
  readonly constants: { readonly end: number; readonly value: string }[];
}

/** Runs the `java` of JAVA_HOME, or of the PATH, unless `output` is already there. */
export function askJavac(folder: string, output: string): FileFacts[] {
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", "java") : "java";
  if (!existsSync(output)) {
    execFileSync(java, ["-Xss16m", join(import.meta.dirname, "Facts.java"), folder, `${output}.part`], {
      stdio: "inherit",
    });
    renameSync(`${output}.part`, output);
  }
  const files: FileFacts[] = [];
  for (const row of readFileSync(output, "utf8").split("\n")) {
    const [kind, first = "", second = "", third = ""] = row.split("\t");
    const file = files.at(-1);
    if (kind === "file") files.push({ path: first, methods: [], calls: [], constants: [] });
    else if (kind === "method") file?.methods.push({ line: Number(first), column: Number(second), name: third });
    else if (kind === "call") file?.calls.push({ end: Number(first), method: second, type: third });
    else if (kind === "constant") {
      file?.constants.push({ end: Number(first), value: Buffer.from(second, "hex").swap16().toString("utf16le") });
    }
  }
  return files;
}
