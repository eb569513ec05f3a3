"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  childrenOf: () => childrenOf
});
module.exports = __toCommonJS(stdin_exports);
function childrenOf(node) {
  switch (node.kind) {
    case "CompilationUnit":
      return [node.package, ...node.imports, node.module, ...node.types];
    case "PackageDeclaration":
      return node.annotations;
    case "ModuleDeclaration":
      return node.annotations;
    case "ClassDeclaration":
      return [
        ...node.annotations,
        ...node.typeParameters,
        ...node.components,
        node.superclass,
        ...node.interfaces,
        ...node.permits,
        ...node.members
      ];
    case "MethodDeclaration":
      return [
        ...node.annotations,
        ...node.typeParameters,
        node.returnType,
        ...node.parameters,
        ...node.throws,
        node.defaultValue,
        node.body
      ];
    case "EnumConstant":
      return [...node.annotations, ...node.arguments, node.body];
    case "VariableDeclaration":
      return [...node.annotations, node.type, ...node.variables];
    case "Variable":
      return [...node.annotations, node.type, node.initializer];
    case "TypeParameter":
      return node.bounds;
    case "Annotation":
      return [node.type, ...node.arguments];
    case "ClassType":
      return [node.qualifier, ...node.typeArguments];
    case "ArrayType":
      return [node.element];
    case "WildcardType":
      return [node.bound];
    case "CompoundType":
      return node.types;
    case "Block":
      return node.statements;
    case "ExpressionStatement":
      return [node.expression];
    case "If":
      return [...node.branches, node.otherwise];
    case "DoWhile":
      return [node.body, node.condition];
    case "For":
      return [...node.initializers, node.condition, ...node.updates, node.body];
    case "ForEach":
      return [node.variable, node.iterable, node.body];
    case "Switch":
      return [node.selector, ...node.cases];
    case "SwitchCase":
      return [...node.labels, node.guard, ...node.statements];
    case "Try":
      return [...node.resources, node.body, ...node.catches, node.finally];
    case "Catch":
      return [node.variable, node.body];
    case "Assert":
      return [node.condition, node.detail];
    case "Synchronized":
      return [node.lock, node.body];
    case "ClassLiteral":
      return [node.type];
    case "MethodCall":
      return [node.target, ...node.typeArguments, ...node.arguments];
    case "ConstructorCall":
      return [node.outer, ...node.arguments];
    case "New":
      return [node.outer, node.type, ...node.arguments, node.body];
    case "NewArray":
      return [node.element, ...node.lengths, node.initializer];
    case "ArrayAccess":
      return [node.array, node.index];
    case "Unary":
      return [node.operand];
    case "Binary":
      return node.operands;
    case "Assignment":
      return [node.target, node.value];
    case "Conditional":
      return [node.condition, node.whenTrue, node.whenFalse];
    case "Cast":
      return [node.type, node.operand];
    case "InstanceOf":
      return [node.operand, node.test];
    case "Lambda":
      return [...node.parameters, node.body];
    case "RecordPattern":
      return [node.type, ...node.components];
    case "Initializer":
    case "Labeled":
      return [node.body];
    case "AnnotationArgument":
    case "Return":
    case "Yield":
    case "Throw":
      return [node.value];
    case "AnnotationArray":
    case "ArrayInitializer":
      return node.elements;
    case "IfBranch":
    case "While":
      return [node.condition, node.body];
    case "This":
    case "Super":
      return [node.qualifier];
    case "FieldAccess":
    case "MethodReference":
      return [node.target];
    case "ImportDeclaration":
    case "PrimitiveType":
    case "Jump":
    case "StringLiteral":
    case "Literal":
    case "Name":
      return [];
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  childrenOf
});
