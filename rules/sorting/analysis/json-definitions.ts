import type { SourceFile } from "../../../src/api.js";
import type { Definition } from "./components.js";

type JsonObject = Readonly<Record<string, unknown>>;

/** The definitions in a file of Elasticsearch index settings; none for any other JSON, or a broken file. */
export function definitionsInSettings({ path, text }: SourceFile): Definition[] {
  if (!text.includes('"analysis"')) return [];
  const analysis = analysisIn(parsed(text));
  const typeOf = (name: unknown, ...sections: string[]): string | null => {
    if (typeof name !== "string") return null;
    const custom = sections.map((section) => objectOf(analysis[section])[name]).find(Boolean);
    const type = custom ? objectOf(custom).type : name;
    return typeof type === "string" ? type : null;
  };
  return (["analyzer", "normalizer"] as const).flatMap((kind) =>
    Object.entries(objectOf(analysis[kind])).map(([name, value]) => {
      const { type = "custom", tokenizer, filter = [], char_filter: charFilter = [] } = objectOf(value);
      const filters = [charFilter, filter].flat().map((each) => typeOf(each, "filter", "char_filter"));
      return {
        kind,
        name,
        path,
        tokenizer: typeOf(tokenizer, "tokenizer"),
        filters: type === "custom" ? filters : [null],
      };
    }),
  );
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

function analysisIn(root: unknown): JsonObject {
  const settings = objectOf(objectOf(root).settings ?? root);
  return objectOf(settings.analysis ?? objectOf(settings.index).analysis);
}

function objectOf(value: unknown): JsonObject {
  return typeof value === "object" && value !== null ? { ...value } : {};
}
