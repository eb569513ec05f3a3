import { Code } from "../scan/code.js";

const nameBeforeSign = /\((?!(?:byte|short|char|int|long|float|double)\))[a-zA-Z_$][\w$.]*\)(?=\+|-(?!>))/g;

/** tree-sitter reads `(a.b) + c` as a cast of `+c`, which Java never does. It cannot read `((a.b)) + c` that way. */
export function withoutFalseCasts(code: Code): Code {
  let doubled: Code | undefined;
  let copied = 0;
  for (const { 0: match, index: open } of code.toString().matchAll(nameBeforeSign)) {
    const end = open + match.length;
    doubled ??= new Code(code.length + 64);
    doubled.append(code, copied, open + 1);
    doubled.append(code, open, end);
    copied = end - 1;
  }
  doubled?.append(code, copied);
  return doubled ?? code;
}
