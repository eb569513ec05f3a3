import type { JavaClass, Model, Project } from "../../../src/api.js";
import { wordsOf } from "../flow/words.js";
import type { Sinks } from "./table.js";
import { android } from "./toolkits/android.js";
import { eclipse } from "./toolkits/eclipse.js";
import { gwt } from "./toolkits/gwt.js";
import { javafx } from "./toolkits/javafx.js";
import { netbeans } from "./toolkits/netbeans.js";
import { swingLibraries } from "./toolkits/swing-libraries.js";
import { swing } from "./toolkits/swing.js";
import { vaadin } from "./toolkits/vaadin.js";

export type Role = keyof Sinks;

export interface Sink {
  readonly role: Role;
  /** A qualified name, or a package and a dot. */
  readonly owner: string;
  /** The argument positions or the keys that count; null for all. */
  readonly only: readonly string[] | null;
}

function indexSinks(): ReadonlyMap<string, readonly Sink[]> {
  const index = new Map<string, Sink[]>();
  const add = (name: string, sink: Sink): void => {
    const known = index.get(name);
    if (known) known.push(sink);
    else index.set(name, [sink]);
  };
  const addClass = (owner: string, sinks: Sinks): void => {
    for (const role of ["captions", "values", "returns", "contents", "elements"] as const) {
      for (const entry of wordsOf(sinks[role] ?? "")) {
        const [name = "", positions] = entry.split("@");
        add(name === "new" ? "<init>" : name, { role, owner, only: positions?.split(",") ?? null });
      }
    }
    for (const [name, keys] of Object.entries(sinks.keys ?? {}))
      add(name, { role: "keys", owner, only: wordsOf(keys) });
  };
  for (const [packageName, groups] of [swing, swingLibraries, netbeans, javafx, eclipse, android, vaadin, gwt].flatMap(
    (table) => Object.entries(table),
  )) {
    for (const [names, sinks] of Object.entries(groups)) {
      for (const name of wordsOf(names)) addClass(`${packageName}.${name === "*" ? "" : name}`, sinks);
    }
  }
  return index;
}

export function isSinkName(project: Project, name: string): boolean {
  return project.cached(indexSinks).has(name);
}

export function isSinkClass(project: Project, simpleName: string): boolean {
  return (
    project
      .cached(indexSinks)
      .get("<init>")
      ?.some(({ owner }) => owner.endsWith(`.${simpleName}`)) ?? false
  );
}

function isOwner(model: Model, subject: JavaClass, owner: string): boolean {
  return owner.endsWith(".") ? subject.name.startsWith(owner) : model.isClass(subject, owner);
}

/** What the tables say of a member. The nearest class that lists it decides, as an override would. */
export function sinksOf(project: Project, subject: JavaClass, member: string): readonly Sink[] {
  const { model } = project;
  const listed = project.cached(indexSinks).get(member);
  if (!listed) return [];
  const classes = member === "<init>" ? [subject] : model.hierarchyOf(subject);
  for (const candidate of classes) {
    const own = listed.filter(({ owner }) => !owner.endsWith(".") && isOwner(model, candidate, owner));
    if (own.length > 0) return own;
  }
  const libraries = classes.filter(({ origin }) => origin !== "source");
  const byPackage = listed.filter(({ owner }) => libraries.some((candidate) => isOwner(model, candidate, owner)));
  return byPackage.length > 0 ? byPackage : libraries.flatMap((candidate) => sinksOfWidget(candidate, member));
}

/** Third-party widgets extend a toolkit's, and are too many to list. Their names give them away. */
function sinksOfWidget({ origin, name }: JavaClass, member: string): readonly Sink[] {
  if (origin !== "library") return [];
  const sink = (role: Role): Sink[] => [{ role, owner: name, only: null }];
  if (/^set(?:Tool[tT]ip|Prompt)Text$/.test(member)) return sink("captions");
  if (member === "getToolTipText") return sink("returns");
  if (member !== "setText") return [];
  if (/(?:Label|Button|Check[bB]ox|MenuItem|Hyperlink|TextView)$/.test(name)) return sink("captions");
  return /Text(?:Area|Field|Pane)$/.test(name) ? sink("values") : [];
}
