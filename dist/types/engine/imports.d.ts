import type { Model } from "../semantic/model.js";
import type { Node } from "../syntax/tree.js";
import type { Edit } from "./rule.js";
/**
 * How a fix should write a class at this node: its simple name, with the edit that imports it if one is needed,
 * or its qualified name where the simple one means something else in the file.
 */
export declare function importType(model: Model, at: Node, qualifiedName: string): {
    name: string;
    edits: Edit[];
};
