import type { Node, NodeKind, NodeOf } from "./tree.js";

type Children = Node | readonly Node[] | null;

type ChildField<Owner> = { [Field in keyof Owner]: Owner[Field] extends Children ? Field : never }[keyof Owner];

/** The fields of each kind of node that hold its children, in source order. */
const childFields: { readonly [Kind in NodeKind]: readonly ChildField<NodeOf<Kind>>[] } = {
  CompilationUnit: ["package", "imports", "module", "types"],
  PackageDeclaration: ["annotations"],
  ImportDeclaration: [],
  ModuleDeclaration: ["annotations"],
  ClassDeclaration: ["annotations", "typeParameters", "components", "superclass", "interfaces", "permits", "members"],
  MethodDeclaration: ["annotations", "typeParameters", "returnType", "parameters", "throws", "defaultValue", "body"],
  Initializer: ["body"],
  EnumConstant: ["annotations", "arguments", "body"],
  VariableDeclaration: ["annotations", "type", "variables"],
  Variable: ["annotations", "type", "initializer"],
  TypeParameter: ["bounds"],
  Annotation: ["type", "arguments"],
  AnnotationArgument: ["value"],
  AnnotationArray: ["elements"],

  ClassType: ["qualifier", "typeArguments"],
  PrimitiveType: [],
  ArrayType: ["element"],
  WildcardType: ["bound"],
  CompoundType: ["types"],

  Block: ["statements"],
  ExpressionStatement: ["expression"],
  If: ["branches", "otherwise"],
  IfBranch: ["condition", "body"],
  While: ["condition", "body"],
  DoWhile: ["body", "condition"],
  For: ["initializers", "condition", "updates", "body"],
  ForEach: ["variable", "iterable", "body"],
  Switch: ["selector", "cases"],
  SwitchCase: ["labels", "guard", "statements"],
  Try: ["resources", "body", "catches", "finally"],
  Catch: ["variable", "body"],
  Return: ["value"],
  Yield: ["value"],
  Throw: ["value"],
  Jump: [],
  Assert: ["condition", "detail"],
  Synchronized: ["lock", "body"],
  Labeled: ["body"],

  StringLiteral: [],
  Literal: [],
  ClassLiteral: ["type"],
  Name: [],
  FieldAccess: ["target"],
  This: ["qualifier"],
  Super: ["qualifier"],
  MethodCall: ["target", "typeArguments", "arguments"],
  ConstructorCall: ["outer", "arguments"],
  New: ["outer", "type", "arguments", "body"],
  NewArray: ["element", "lengths", "initializer"],
  ArrayInitializer: ["elements"],
  ArrayAccess: ["array", "index"],
  Unary: ["operand"],
  Binary: ["operands"],
  Assignment: ["target", "value"],
  Conditional: ["condition", "whenTrue", "whenFalse"],
  Cast: ["type", "operand"],
  InstanceOf: ["operand", "test"],
  Lambda: ["parameters", "body"],
  MethodReference: ["target"],
  RecordPattern: ["type", "components"],
};

const isList: (children: Children) => children is readonly Node[] = Array.isArray;

/** Pushes the children of a node so that the first is on top. */
export function pushChildren(node: Node, stack: Node[]): void {
  // The commonest kinds, spelled out: V8 is slow to look up fields that vary.
  switch (node.kind) {
    case "Name":
    case "StringLiteral":
    case "Literal":
      return;
    case "MethodCall":
      pushAll(node.arguments, stack);
      pushAll(node.typeArguments, stack);
      if (node.target) stack.push(node.target);
      return;
    case "ClassType":
      pushAll(node.typeArguments, stack);
      if (node.qualifier) stack.push(node.qualifier);
      return;
    case "Variable":
      if (node.initializer) stack.push(node.initializer);
      if (node.type) stack.push(node.type);
      pushAll(node.annotations, stack);
      return;
    case "ExpressionStatement":
      stack.push(node.expression);
      return;
    default:
  }
  const fields: readonly string[] = childFields[node.kind];
  // The type of the table ties each field to its kind, which TypeScript cannot follow through the look-up.
  const values = node as unknown as Readonly<Record<string, Children>>;
  for (let field = fields.length - 1; field >= 0; field--) {
    const children = values[fields[field] ?? ""] ?? null;
    if (isList(children)) pushAll(children, stack);
    else if (children) stack.push(children);
  }
}

function pushAll(nodes: readonly Node[], stack: Node[]): void {
  for (let index = nodes.length - 1; index >= 0; index--) {
    const node = nodes[index];
    if (node) stack.push(node);
  }
}

/** In source order. */
export function childrenOf(node: Node): readonly Node[] {
  const children: Node[] = [];
  pushChildren(node, children);
  return children.reverse();
}
