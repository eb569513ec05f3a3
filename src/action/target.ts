import type { Target } from "../engine/target.js";
import { changeBetween, commitSnapshot } from "../snapshot/changes.js";
import type { Change } from "../snapshot/snapshot.js";
import { findBases, type History } from "./bases.js";
import type { Subject } from "./event.js";
import type { Inputs } from "./inputs.js";
import * as log from "./log.js";

/** Fetches what is missing. The files are always a commit's, since annotations are shown against a commit. */
export async function targetOf(subject: Subject, scope: Inputs["scope"], history: History): Promise<Target> {
  const { store, checkout } = history;
  const { head } = subject;
  const workspace = { root: store.folder, isRepository: true };
  const only = (path: string): boolean => path.startsWith(checkout.prefix);
  await store.require(head, "head commit");

  const bases = scope === "all" ? [] : await findBases(subject, history);
  const changes: Change[] = [];
  for (const base of bases) {
    await store.require(base, "base commit");
    changes.push(await changeBetween(workspace, base, head));
  }
  const [first] = changes;
  if (first) {
    log.info(`Checking what ${head} introduces since ${bases.join(" and ")}.`);
    return { change: { snapshot: first.snapshot, bases: changes.flatMap((change) => change.bases) }, only };
  }
  log.info(`Checking all of ${head}.`);
  const snapshot = await commitSnapshot(workspace, head);
  return { snapshot, paths: snapshot.paths().filter(only) };
}
