import { parseArgs, type ParseArgsConfig } from "node:util";
import { UserError } from "../user-error.js";
import { nearest, quote, suggestion } from "../words.js";

type Flags = NonNullable<ParseArgsConfig["options"]>;
type Parsed<Options extends Flags> = ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>>;

/** Node's `parseArgs`, with errors of one line that name the remedy. */
export function parseArguments<const Options extends Flags>(args: string[], options: Options): Parsed<Options> {
  const flags: Flags = options;
  for (const token of parseArgs({ args, options: flags, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    const type = Object.hasOwn(flags, name) ? flags[name]?.type : undefined;
    if (type === undefined) {
      const near = name.length > 2 ? nearest(name, Object.keys(flags)) : null;
      const remedy = near === null ? "see `javelint --help`" : `did you mean --${near}?`;
      throw new UserError(`unknown flag ${rawName}; ${remedy}`);
    }
    if (type === "boolean" && value !== undefined) throw new UserError(`${rawName} takes no value`);
    if (type === "string" && (!value || (!inlineValue && /^-./.test(value)))) {
      throw new UserError(`${rawName} needs a value; see \`javelint --help\``);
    }
  }
  return parseArgs({ args, options, allowPositionals: true });
}

/** The value of a flag that has a few valid ones. */
export function choice<Choice extends string>(flag: string, value: string, choices: readonly Choice[]): Choice {
  const chosen = choices.find((candidate) => candidate === value);
  if (chosen === undefined)
    throw new UserError(`${quote(value)} is not a valid ${flag}; ${suggestion(value, choices)}`);
  return chosen;
}
