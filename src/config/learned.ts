import { UserError } from "../user-error.js";

/** The kinds of strings that count as text only in a project that translates them. */
export const habitNames = ["acronyms", "logs", "mnemonics", "patterns"] as const;

export type Habit = (typeof habitNames)[number];

/** Places that hold text for people. Members are named in the method notation. */
export interface TextPlaces {
  /** The positions, from 0, of each method's parameters that take text. */
  readonly parameters: Readonly<Record<string, readonly number[]>>;
  readonly returns: readonly string[];
  readonly fields: readonly string[];
  /** For a method that takes a key and then a value, the keys whose value is text. */
  readonly keys: Readonly<Record<string, readonly string[]>>;
  /** Left out where there are none. */
  readonly habits?: readonly Habit[];
}

/** The content of `javelint.learned.json`. */
export interface Learned extends TextPlaces {
  readonly version: 1;
}

const version = 1;
const sections = ["parameters", "returns", "fields", "keys", "habits"];

const isString = (value: unknown): value is string => typeof value === "string";
const isPosition = (value: unknown): value is number => Number.isInteger(value) && Number(value) >= 0;
const isHabit = (value: unknown): value is Habit => habitNames.some((name) => name === value);
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Checks the parsed content of the learned file, which `file` names in messages. */
export function parseLearned(json: unknown, file: string): Learned {
  const fault = (problem: string): UserError =>
    new UserError(`${file}: ${problem}; run "javelint learn" to rewrite it`);

  if (!isObject(json)) throw fault("expected a JSON object");
  if (typeof json.version === "number" && json.version > version) {
    throw new UserError(
      `${file} has format version ${String(json.version)}, and this javelint reads version ${String(version)}; ` +
        `upgrade javelint, or delete the file and run "javelint learn"`,
    );
  }
  if (json.version !== version) throw fault(`"version" must be ${String(version)}`);
  const stray = Object.keys(json).find((key) => key !== "version" && !sections.includes(key));
  if (stray !== undefined) throw fault(`unknown key ${JSON.stringify(stray)}`);

  function list<Item>(value: unknown, name: string, isItem: (item: unknown) => item is Item, items: string): Item[] {
    if (Array.isArray(value) && value.every(isItem)) return value;
    throw fault(`${JSON.stringify(name)} must be a list of ${items}`);
  }
  function lists<Item>(
    value: unknown,
    name: string,
    isItem: (item: unknown) => item is Item,
    items: string,
  ): Record<string, Item[]> {
    if (!isObject(value)) throw fault(`"${name}" must be an object`);
    return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, list(entry, key, isItem, items)]));
  }

  return {
    version,
    parameters: lists(json.parameters ?? {}, "parameters", isPosition, "positions, counted from 0"),
    returns: list(json.returns ?? [], "returns", isString, "method names"),
    fields: list(json.fields ?? [], "fields", isString, "field names"),
    keys: lists(json.keys ?? {}, "keys", isString, "strings"),
    ...(json.habits !== undefined && { habits: list(json.habits, "habits", isHabit, habitNames.join(", ")) }),
  };
}

/** Sorted, with one entry a line, so that it reads and merges well. */
export function formatLearned({ parameters, returns, fields, keys, habits = [] }: Learned): string {
  const json = (value: string | number): string => JSON.stringify(value);
  const block = (open: string, lines: string[], close: string): string =>
    lines.length === 0 ? open + close : `${open}\n    ${lines.sort().join(",\n    ")}\n  ${close}`;
  const names = (list: readonly string[]): string => block("[", list.map(json), "]");
  const table = (entries: Readonly<Record<string, readonly (string | number)[]>>): string => {
    const rows = Object.entries(entries).map(([name, values]) => {
      const sorted = values.toSorted((a, b) => (a < b ? -1 : 1));
      return `${json(name)}: [${sorted.map(json).join(", ")}]`;
    });
    return block("{", rows, "}");
  };
  return `{
  "version": ${String(version)},
  "parameters": ${table(parameters)},
  "returns": ${names(returns)},
  "fields": ${names(fields)},
  "keys": ${table(keys)}${habits.length === 0 ? "" : `,\n  "habits": ${names(habits)}`}
}
`;
}

export function countEntries({ parameters, returns, fields, keys }: TextPlaces): number {
  return [Object.values(parameters).flat(), returns, fields, Object.values(keys).flat()].flat().length;
}
