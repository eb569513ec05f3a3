import { childrenOf } from "./children.js";
import { DeferredBlock } from "./outline/deferred-block.js";
import type { Node } from "./tree.js";

/** Sets the parent of all below `root`, once the tree is built from its leaves up. */
export function linkParents(root: Node): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const child of childrenOf(node)) {
      if (!child) continue;
      const unlinked: { parent: Node | null } = child;
      unlinked.parent = node;
      if (!(child instanceof DeferredBlock)) pending.push(child);
    }
  }
}
