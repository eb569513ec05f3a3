import { pushChildren } from "./children.js";
import { DeferredBlock } from "./outline/deferred-block.js";
import type { Node } from "./tree.js";

/** Sets the parent of all below `root`, once the tree is built from its leaves up. Returns the nodes as it met them. */
export function linkParents(root: Node): Node[] {
  const nodes: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    if (node.kind === "Block" && node instanceof DeferredBlock) continue;
    const first = pending.length;
    pushChildren(node, pending);
    for (let index = first; index < pending.length; index++) {
      const child: { parent: Node | null } | undefined = pending[index];
      if (child) child.parent = node;
    }
  }
  return nodes;
}
