"use strict";
const importMetaUrl = require("node:url").pathToFileURL(__filename).href;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name2 in all)
    __defProp(target, name2, { get: all[name2], enumerable: true });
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
  loadParser: () => loadParser,
  readAsset: () => readAsset
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_THKJZMCO = require("./chunk-THKJZMCO.js");
var import_chunk_BDX3FLDO = require("./chunk-BDX3FLDO.js");
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var import_node_module = require("node:module");
var import_node_fs = require("node:fs");
var import_node_fs2 = require("node:fs");
var import_node_url = require("node:url");
var maxNesting = 500;
var maxErrors = 20;
function nestedTooDeeply() {
  return new import_chunk_KY67RD6O.UserError(`its code is nested more than ${maxNesting} levels deep`);
}
function checkBrackets(code) {
  let [braces, others] = [0, 0];
  for (const [bracket] of code.toString().matchAll(/[(){}[\]]/g)) {
    if (bracket === "{" || bracket === "}") braces = Math.max(0, braces + (bracket === "{" ? 1 : -1));
    else others = Math.max(0, others + (bracket === "(" || bracket === "[" ? 1 : -1));
    if (braces + others > maxNesting) throw nestedTooDeeply();
  }
}
var significantTokens = /* @__PURE__ */ new Set([
  ";",
  "]",
  "new",
  "static",
  "module",
  "default",
  "+",
  "-",
  "*",
  "/",
  "%",
  "<<",
  ">>",
  ">>>",
  "&",
  "|",
  "^",
  "&&",
  "||",
  "==",
  "!=",
  "<",
  ">",
  "<=",
  ">=",
  "!",
  "~",
  "++",
  "--",
  "=",
  "+=",
  "-=",
  "*=",
  "/=",
  "%=",
  "<<=",
  ">>=",
  ">>>=",
  "&=",
  "|=",
  "^="
]);
var none = [];
var NotJava = class extends Error {
  constructor(range, message = "this is not valid here") {
    super(message);
    this.range = range;
  }
  range;
};
function childAt(syntax, index) {
  const child = syntax.children[index < 0 ? syntax.children.length + index : index];
  if (!child) throw new NotJava(syntax, "this is incomplete");
  return child;
}
function childOf(syntax, type2) {
  for (const child of syntax.children) if (child.type === type2) return child;
  return null;
}
function requiredChild(syntax, type2) {
  const child = childOf(syntax, type2);
  if (!child) throw new NotJava(syntax, "this is incomplete");
  return child;
}
function partAt(parts, index) {
  const part = parts.at(index);
  if (!part) throw new Error("java-parser gave a rule of an unknown shape");
  return part;
}
function node(type2, parts) {
  const { start: start2, index } = partAt(parts, 0);
  const children = parts.filter((part) => !part.isNoise);
  return { type: type2, start: start2, end: partAt(parts, -1).end, children, text: "", index, isNoise: false };
}
function leaf(type2, { start: start2, end, text, index }) {
  return { type: type2, start: start2, end, children: none, text, index, isNoise: false };
}
function named(type2) {
  return (parts) => [node(type2, parts)];
}
function isAnnotation({ type: type2 }) {
  return type2 === "annotation";
}
function withModifiers(parts) {
  const count = parts.findIndex((part) => !isAnnotation(part) && part.type !== "modifier");
  return count > 0 ? [node("modifiers", parts.slice(0, count)), ...parts.slice(count)] : parts;
}
function declaration(type2) {
  return (parts) => [node(type2, withModifiers(parts))];
}
function withList(type2, parts) {
  const open = parts.findIndex((part) => part.type === "(");
  const close = parts.findIndex((part) => part.type === ")") + 1;
  return open < 0 ? parts : [...parts.slice(0, open), node(type2, parts.slice(open, close)), ...parts.slice(close)];
}
function dottedName(parts) {
  const names = parts.filter((part) => part.type === "identifier");
  return names.reduce((scope, name2) => node("scoped_identifier", [scope, name2]));
}
function withDottedName(parts) {
  const first = parts.findIndex((part) => part.type === "identifier");
  const last = parts.findLastIndex((part) => part.type === "identifier");
  return [...parts.slice(0, first), dottedName(parts), ...parts.slice(last + 1)];
}
function typeOf(parts) {
  const first = parts.findIndex((part) => !isAnnotation(part));
  const head = partAt(parts, first);
  let type2 = head.type === "identifier" ? leaf("type_identifier", head) : head;
  for (const part of parts.slice(first + 1)) {
    if (part.type === "identifier") type2 = node("scoped_type_identifier", [type2, leaf("type_identifier", part)]);
    else if (part.type === "type_arguments") type2 = node("generic_type", [type2, part]);
    else if (part.type === "dimensions") type2 = node("array_type", [type2, part]);
  }
  return first > 0 ? node("annotated_type", [...parts.slice(0, first), type2]) : type2;
}
function permits(parts) {
  const types = parts.slice(1).flatMap((part) => part.isNoise ? [] : typeOf(namesIn(part)));
  return node("permits", [partAt(parts, 0), node("type_list", types)]);
}
function namesIn(dotted) {
  const names = [];
  let rest = dotted;
  for (; rest.type === "scoped_identifier"; rest = partAt(rest.children, 0)) names.push(partAt(rest.children, 1));
  return [rest, ...names.reverse()];
}
var precedence = {
  "||": 1,
  "&&": 2,
  "|": 3,
  "^": 4,
  "&": 5,
  "==": 6,
  "!=": 6,
  "<": 7,
  ">": 7,
  "<=": 7,
  ">=": 7,
  instanceof: 7,
  "<<": 8,
  ">>": 8,
  ">>>": 8,
  "+": 9,
  "-": 9,
  "*": 10,
  "/": 10,
  "%": 10
};
function binary(parts) {
  const pending = [];
  let right = partAt(parts, 0);
  const reduceDownTo = (level) => {
    for (let top = pending.at(-1); top && top.level >= level; top = pending.at(-1)) {
      right = operation(top.left, top.operator, right);
      pending.pop();
    }
  };
  for (let index = 1; index < parts.length; index += 2) {
    const operator2 = partAt(parts, index);
    const level = precedence[operator2.type] ?? 0;
    reduceDownTo(level);
    pending.push({ left: right, operator: operator2, level });
    right = partAt(parts, index + 1);
  }
  reduceDownTo(0);
  return right;
}
function operation(left, operator2, right) {
  if (operator2.type === "instanceof") return node("instanceof_expression", [left, right]);
  return node(operator2.type in precedence ? "binary_expression" : "assignment_expression", [left, operator2, right]);
}
function unary(parts) {
  const at = parts.findIndex((part) => !/^[-+!~]/.test(part.type));
  const postfixed = parts.slice(at).reduce((operand2, operator2) => node("update_expression", [operand2, operator2]));
  return parts.slice(0, at).reduceRight(
    (operand2, operator2) => node(operator2.type.length === 2 ? "update_expression" : "unary_expression", [operator2, operand2]),
    postfixed
  );
}
function primary(parts) {
  const typeLength = leadingTypeLength(parts);
  let built = typeLength > 0 ? typeOf(parts.slice(0, typeLength)) : partAt(parts, 0);
  if (isAnnotation(built) || built.type === "dimensions") throw new Error("a type where an expression is needed");
  for (let index = Math.max(typeLength, 1); index < parts.length; ) {
    const end = suffixEnd(parts, index);
    built = withSuffix(built, parts.slice(index, end));
    index = end;
  }
  return built;
}
function leadingTypeLength(parts) {
  const length = parts.findIndex(
    (part, index) => !["identifier", ".", "type_arguments", "dimensions", "annotation"].includes(part.type) && (index > 0 || !part.type.endsWith("_type"))
  );
  return ["class_suffix", "reference_suffix"].includes(parts[length]?.type ?? "") ? length : 0;
}
function suffixEnd(parts, start2) {
  if (partAt(parts, start2).type !== ".") return start2 + 1;
  let end = start2 + 1;
  if (partAt(parts, end).type === "super" && parts[end + 1]?.type === ".") end += 2;
  if (partAt(parts, end).type === "type_arguments") end++;
  return parts[end + 1]?.type === "argument_list" ? end + 2 : end + 1;
}
function withSuffix(left, suffix) {
  const last = partAt(suffix, -1);
  switch (last.type) {
    case "argument_list": {
      const callee = suffix.at(-2) ?? left;
      if (callee.type === "identifier") return node("method_invocation", [left, ...suffix]);
      if (callee.type !== "this" && callee.type !== "super") throw new Error("a call of what is not a method");
      return node("constructor_call", [left, ...suffix]);
    }
    case "identifier":
    case "this":
    case "super":
      return node("field_access", [left, ...suffix]);
    case "object_creation_expression":
      return { ...node(last.type, [left, last]), children: [left, ...last.children] };
    case "index_suffix":
      return { ...node("array_access", [left, last]), children: [left, ...last.children] };
    case "reference_suffix":
      return node("method_reference", [left, ...last.children]);
    case "class_suffix": {
      const type2 = last.children.length > 0 ? node("array_type", [left, node("dimensions", last.children)]) : left;
      return node("class_literal", [type2, leaf("class", last)]);
    }
    default:
      throw new Error("a suffix that Java does not have");
  }
}
var renamed = {
  classExtends: "superclass",
  classImplements: "super_interfaces",
  interfaceExtends: "extends_interfaces",
  interfaceTypeList: "type_list",
  typeParameters: "type_parameters",
  typeBound: "type_bound",
  typeArguments: "type_arguments",
  diamond: "type_arguments",
  wildcard: "wildcard",
  dims: "dimensions",
  integralType: "integral_type",
  floatingPointType: "floating_point_type",
  classBody: "class_body",
  recordBody: "class_body",
  interfaceBody: "interface_body",
  annotationInterfaceBody: "annotation_type_body",
  enumBody: "enum_body",
  enumBodyDeclarations: "enum_body_declarations",
  staticInitializer: "static_initializer",
  recordHeader: "formal_parameters",
  receiverParameter: "receiver_parameter",
  throws: "throws",
  variableDeclarator: "variable_declarator",
  elementValuePair: "element_value_pair",
  elementValueArrayInitializer: "element_value_array_initializer",
  requiresModuleDirective: "requires_module_directive",
  exportsModuleDirective: "exports_module_directive",
  opensModuleDirective: "opens_module_directive",
  usesModuleDirective: "uses_module_directive",
  providesModuleDirective: "provides_module_directive",
  requiresModifier: "requires_modifier",
  block: "block",
  constructorBody: "constructor_body",
  labeledStatement: "labeled_statement",
  ifStatement: "if_statement",
  assertStatement: "assert_statement",
  switchStatement: "switch_expression",
  switchBlock: "switch_block",
  switchBlockStatementGroup: "switch_block_statement_group",
  switchLabel: "switch_label",
  casePattern: "pattern",
  guard: "guard",
  whileStatement: "while_statement",
  doStatement: "do_statement",
  breakStatement: "break_statement",
  continueStatement: "continue_statement",
  returnStatement: "return_statement",
  throwStatement: "throw_statement",
  yieldStatement: "yield_statement",
  synchronizedStatement: "synchronized_statement",
  tryStatement: "try_statement",
  resourceSpecification: "resource_specification",
  catchClause: "catch_clause",
  catchType: "catch_type",
  finally: "finally_clause",
  lambdaExpression: "lambda_expression",
  lambdaParametersWithBraces: "formal_parameters",
  parenthesisExpression: "parenthesized_expression",
  castExpression: "cast_expression",
  arrayCreationExpression: "array_creation_expression",
  arrayInitializer: "array_initializer",
  dimExpr: "dimensions_expr",
  methodInvocationSuffix: "argument_list",
  arrayAccessSuffix: "index_suffix",
  classLiteralSuffix: "class_suffix",
  methodReferenceSuffix: "reference_suffix"
};
var declarations = {
  fieldDeclaration: "field_declaration",
  constantDeclaration: "constant_declaration",
  annotationInterfaceElementDeclaration: "annotation_type_element_declaration",
  constructorDeclaration: "constructor_declaration",
  compactConstructorDeclaration: "compact_constructor_declaration",
  variableParaRegularParameter: "formal_parameter",
  regularLambdaParameter: "formal_parameter",
  variableArityParameter: "spread_parameter",
  catchFormalParameter: "catch_formal_parameter",
  localVariableDeclaration: "local_variable_declaration"
};
var classKeywords = {
  class: "class_declaration",
  enum: "enum_declaration",
  record: "record_declaration",
  interface: "interface_declaration",
  "@": "annotation_type_declaration"
};
var classDeclaration = (parts) => {
  const keyword = parts.find((part) => part.isNoise)?.type ?? "";
  return [node(classKeywords[keyword] ?? keyword, withModifiers(parts))];
};
var methodDeclaration = (parts) => {
  const isRecord = parts.some((part) => part.type === "type_identifier" && part.text === "record");
  return [node(isRecord ? "record_declaration" : "method_declaration", withModifiers(parts))];
};
var type = (parts) => [typeOf(parts)];
var name = (parts) => [dottedName(parts)];
var declarator = (parts) => withList("formal_parameters", parts);
function inlined(part) {
  if (part.type !== "local_variable_declaration") return [part];
  return part.children.flatMap((child) => child.type === "variable_declarator" ? child.children : child);
}
function withSemicolons(parts) {
  return parts.flatMap((part, index) => {
    if (part.type === "local_variable_declaration")
      return node(part.type, [...part.children, partAt(parts, index + 1)]);
    return parts[index - 1]?.type === "local_variable_declaration" && part.type === ";" ? [] : part;
  });
}
var reshaped = {
  packageDeclaration: (parts) => [node("package_declaration", withDottedName(parts))],
  importDeclaration(parts) {
    const marked = parts.map((part) => part.type === "*" ? leaf("asterisk", part) : part);
    return parts.length === 1 ? parts : [node("import_declaration", marked)];
  },
  moduleDeclaration(parts) {
    const open = parts.findIndex((part) => part.type === "{");
    const body = node("module_body", parts.slice(open));
    return [node("module_declaration", [...withDottedName(parts.slice(0, open)), body])];
  },
  moduleName: name,
  packageName: name,
  typeName: name,
  packageOrTypeName: name,
  classDeclaration,
  interfaceDeclaration: classDeclaration,
  classPermits: (parts) => [permits(parts)],
  interfacePermits: (parts) => [permits(parts)],
  methodDeclaration,
  interfaceMethodDeclaration: methodDeclaration,
  methodDeclarator: declarator,
  constructorDeclarator: declarator,
  enumConstant: (parts) => [node("enum_constant", withModifiers(withList("argument_list", parts)))],
  recordComponent(parts) {
    const isVarargs = parts.some((part) => part.type === "...");
    return [node(isVarargs ? "spread_parameter" : "formal_parameter", withModifiers(parts))];
  },
  annotation: (parts) => [node("annotation", withList("annotation_argument_list", parts))],
  unannType: type,
  unannClassType: type,
  unannPrimitiveTypeWithOptionalDimsSuffix: type,
  primitiveType: type,
  referenceType: type,
  classType: type,
  classOrInterfaceTypeToInstantiate: type,
  typeParameter: (parts) => [
    node(
      "type_parameter",
      parts.map((part) => part.type === "identifier" ? leaf("type_identifier", part) : part)
    )
  ],
  localVariableDeclarationStatement: withSemicolons,
  basicForStatement: (parts) => [node("for_statement", withSemicolons(parts))],
  enhancedForStatement: (parts) => [
    node(
      "enhanced_for_statement",
      parts.flatMap((part, index) => index === 2 ? inlined(part) : part)
    )
  ],
  resource: (parts) => [node("resource", parts.flatMap(inlined))],
  expressionStatement(parts) {
    const call = partAt(parts, 0);
    if (call.type !== "constructor_call") return [node("expression_statement", parts)];
    return [node("explicit_constructor_invocation", [...call.children, partAt(parts, 1)])];
  },
  explicitConstructorInvocation: (parts) => [node("explicit_constructor_invocation", withList("argument_list", parts))],
  expressionName: (parts) => [primary(parts)],
  switchRule(parts) {
    const body = parts.length > 3 ? node("expression_statement", parts.slice(2)) : partAt(parts, 2);
    return [node("switch_rule", [partAt(parts, 0), body])];
  },
  typePattern: (parts) => [node("type_pattern", parts.flatMap(inlined))],
  recordPattern: (parts) => [node("record_pattern", withList("record_pattern_body", parts))],
  conditionalExpression: (parts) => parts.length === 1 ? parts : [node("ternary_expression", parts)],
  binaryExpression: (parts) => parts.length === 1 ? parts : [binary(parts)],
  shiftOperator: (parts) => [leaf(parts.map((part) => part.type).join(""), node("", parts))],
  unaryExpression: (parts) => parts.length === 1 ? parts : [unary(parts)],
  unaryExpressionNotPlusMinus: (parts) => [unary(parts)],
  primary: (parts) => parts.length === 1 ? parts : [primary(parts)],
  unqualifiedClassInstanceCreationExpression: (parts) => [
    node("object_creation_expression", withList("argument_list", parts))
  ]
};
var modifier = (parts) => parts.map((part) => isAnnotation(part) ? part : leaf("modifier", part));
function conversionOf(rule) {
  const [plain, modified] = [renamed[rule], declarations[rule]];
  if (plain !== void 0) return named(plain);
  if (modified !== void 0) return declaration(modified);
  return reshaped[rule] ?? (rule.endsWith("Modifier") ? modifier : void 0);
}
var tokenTypes = {
  Identifier: "identifier",
  Underscore: "identifier",
  Var: "type_identifier",
  Void: "void_type",
  Boolean: "boolean_type",
  This: "this",
  Super: "super",
  True: "true",
  False: "false",
  Null: "null_literal",
  CharLiteral: "character_literal",
  DecimalLiteral: "decimal_integer_literal",
  HexLiteral: "hex_integer_literal",
  OctalLiteral: "octal_integer_literal",
  BinaryLiteral: "binary_integer_literal",
  FloatLiteral: "decimal_floating_point_literal",
  HexFloatLiteral: "hex_floating_point_literal"
};
function convert(root, code) {
  return { type: "program", start: 0, end: 0, children: convertRule(root, code) };
}
function convertRule(rule, code) {
  const parts = [];
  for (const [kind, children] of Object.entries(rule.children)) {
    for (const child of children) {
      if ("children" in child) for (const part of convertRule(child, code)) parts.push(part);
      else if (kind !== "EOF") parts.push(convertToken(kind, child, code));
    }
  }
  parts.sort((a, b) => a.index - b.index);
  return conversionOf(rule.name)?.(parts) ?? parts;
}
function convertToken(kind, { image, startOffset: index }, code) {
  const type2 = tokenTypes[kind];
  const isNoise = type2 === void 0 && !significantTokens.has(image);
  const [start2, end] = [code.startOf(index), code.endOf(index + image.length - 1)];
  return { type: type2 ?? image, start: start2, end, children: none, text: image, index, isNoise };
}
var read;
function readWithJavaParser(code) {
  checkBrackets(code);
  return (read ??= start())(code);
}
function start() {
  const require2 = (0, import_node_module.createRequire)(importMetaUrl);
  const { parse } = loadEntry(require2);
  const vm = require2("node:vm");
  const context = vm.createContext();
  return (code) => {
    context.read = () => convert(parse(code.toString()), code);
    try {
      return vm.runInContext("read()", context, { timeout: allowedMilliseconds(code) });
    } catch {
      return null;
    }
  };
}
function loadEntry(require2) {
  if (true) return require2("./java-parser.cjs");
  try {
    return require2("java-parser");
  } catch {
    return require2("../../../dist/java-parser.cjs");
  }
}
function allowedMilliseconds(code) {
  return 2e3 + Math.ceil(code.length / 200);
}
var DeferredBlock = class {
  constructor(start2, end, parse) {
    this.start = start2;
    this.end = end;
    this.#parse = parse;
  }
  start;
  end;
  kind = "Block";
  parent = null;
  #statements;
  #parse;
  get statements() {
    return this.#statements ??= this.#parse(this);
  }
};
function linkParents(root) {
  const pending = [root];
  for (let node2 = pending.pop(); node2; node2 = pending.pop()) {
    for (const child of (0, import_chunk_THKJZMCO.childrenOf)(node2)) {
      if (!child) continue;
      const unlinked = child;
      unlinked.parent = node2;
      if (!(child instanceof DeferredBlock)) pending.push(child);
    }
  }
}
var unicodeEscape = /\\\\|\\u+([0-9a-fA-F]{4})/g;
function decodeUnicodeEscapes(text) {
  return text.includes("\\u") ? text.replace(unicodeEscape, decodeMatch) : text;
}
function decodeMatch(match, digits) {
  return digits === void 0 ? match : String.fromCharCode(parseInt(digits, 16));
}
function savedOffsets(text) {
  const offsets = new Int32Array(text.length + 1);
  let decoded = 0;
  let saved = 0;
  for (const match of text.matchAll(unicodeEscape)) {
    if (match[1] === void 0) continue;
    while (saved <= match.index) offsets[decoded++] = saved++;
    saved = match.index + match[0].length;
  }
  while (saved <= text.length) offsets[decoded++] = saved++;
  return offsets;
}
var keywords = /* @__PURE__ */ new Set([
  "abstract",
  "boolean",
  "break",
  "byte",
  "case",
  "catch",
  "char",
  "class",
  "const",
  "continue",
  "default",
  "do",
  "double",
  "else",
  "extends",
  "false",
  "final",
  "finally",
  "float",
  "for",
  "goto",
  "if",
  "implements",
  "import",
  "instanceof",
  "int",
  "interface",
  "long",
  "native",
  "new",
  "null",
  "package",
  "private",
  "protected",
  "public",
  "return",
  "short",
  "static",
  "strictfp",
  "super",
  "switch",
  "synchronized",
  "this",
  "throw",
  "throws",
  "transient",
  "true",
  "try",
  "void",
  "volatile",
  "while"
]);
var Source = class {
  constructor(text, deferredBodies = null) {
    this.text = text;
    this.deferredBodies = deferredBodies;
  }
  text;
  deferredBodies;
  depth = 0;
  textOf(range) {
    return decodeUnicodeEscapes(this.text.slice(range.start, range.end));
  }
  /** tree-sitter takes a keyword for a name wherever the keyword would not fit. */
  nameOf(range) {
    const name2 = this.textOf(range);
    if (keywords.has(name2)) throw new NotJava(range, `"${name2}" is not expected here`);
    return name2;
  }
  /** Every recursion of the builder goes through here. */
  nested(syntax, build) {
    if (++this.depth > maxNesting) throw nestedTooDeeply();
    const built = build(syntax, this);
    this.depth--;
    return built;
  }
  /** Builds each child of `list`, leaving out those for which `build` gives null. */
  each(list, build) {
    if (!list) return none;
    let built = null;
    for (const child of list.children) {
      const node2 = build(child, this);
      if (node2 === null) continue;
      if (built) built.push(node2);
      else built = [node2];
    }
    return built ?? none;
  }
};
var primitives = [
  "void",
  "int",
  "boolean",
  "long",
  "byte",
  "char",
  "double",
  "float",
  "short"
];
function isType({ type: type2 }) {
  switch (type2) {
    case "type_identifier":
    case "generic_type":
    case "void_type":
    case "integral_type":
    case "boolean_type":
    case "array_type":
    case "scoped_type_identifier":
    case "floating_point_type":
    case "annotated_type":
    case "wildcard":
      return true;
    default:
      return false;
  }
}
function typeChild(syntax) {
  const child = syntax.children.find(isType);
  if (!child) throw new NotJava(syntax, "a type is missing here");
  return child;
}
function typesIn(list, source) {
  return source.each(list, typeOrNull);
}
function typeOrNull(syntax, source) {
  return isType(syntax) ? source.nested(syntax, typeNode) : null;
}
function typeNode(syntax, source) {
  const { start: start2, end } = syntax;
  switch (syntax.type) {
    case "void_type":
    case "integral_type":
    case "boolean_type":
    case "floating_point_type": {
      const name2 = primitives[primitives.indexOf(source.textOf(syntax))] ?? "void";
      return { kind: "PrimitiveType", start: start2, end, parent: null, name: name2 };
    }
    case "annotated_type":
      return typeNode(childAt(syntax, -1), source);
    case "array_type": {
      const inner = source.nested(childAt(syntax, 0), typeNode);
      const element = inner.kind === "ArrayType" ? inner.element : inner;
      const dimensions = dimensionsOf(childAt(syntax, 1)) + (inner.kind === "ArrayType" ? inner.dimensions : 0);
      return { kind: "ArrayType", start: start2, end, parent: null, element, dimensions };
    }
    case "wildcard": {
      const bound = typesIn(syntax, source)[0] ?? null;
      const variance = bound && (syntax.children.at(-2)?.type === "super" ? "super" : "extends");
      return { kind: "WildcardType", start: start2, end, parent: null, variance, bound };
    }
    default:
      return classType(syntax, source);
  }
}
function classType(syntax, source) {
  if (syntax.type === "annotated_type") return classType(childAt(syntax, -1), source);
  const isGeneric = syntax.type === "generic_type";
  const raw = isGeneric ? childAt(syntax, 0) : syntax;
  const isSimple = raw.type === "type_identifier" || raw.type === "identifier";
  if (!isSimple && !["scoped_type_identifier", "scoped_identifier", "field_access"].includes(raw.type)) {
    throw new NotJava(syntax, "the name of a class is needed here");
  }
  const name2 = isSimple ? raw : childAt(raw, -1);
  const typeArguments = isGeneric ? typesIn(childAt(syntax, 1), source) : none;
  return {
    kind: "ClassType",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: source.nameOf(name2),
    nameStart: name2.start,
    nameEnd: name2.end,
    qualifier: isSimple ? null : source.nested(childAt(raw, 0), classType),
    typeArguments,
    isDiamond: isGeneric && typeArguments.length === 0
  };
}
function declaredType(syntax, source) {
  const type2 = typeNode(syntax, source);
  return type2.kind === "ClassType" && type2.name === "var" && !type2.qualifier ? null : type2;
}
function joinedType(list, operator2, source) {
  const types = typesIn(list, source);
  const [first, last] = [...types.slice(0, 1), ...types.slice(-1)];
  if (!first || !last) throw new NotJava(list, "a type is missing here");
  if (first === last) return first;
  return { kind: "CompoundType", start: first.start, end: last.end, parent: null, operator: operator2, types };
}
function dimensionsOf(dimensions) {
  return dimensions ? dimensions.children.filter((child) => child.type === "]").length : 0;
}
function leftOf(syntax) {
  switch (syntax.type) {
    case "method_invocation":
      return syntax.children.length === 2 || childAt(syntax, 1).type === "super" ? null : childAt(syntax, 0);
    case "field_access":
      return childAt(syntax, 1).type === "identifier" ? childAt(syntax, 0) : null;
    case "binary_expression":
    case "array_access":
      return childAt(syntax, 0);
    default:
      return null;
  }
}
function chain(outermost, source) {
  const links = [];
  let head = outermost;
  for (let left = leftOf(head); left; left = leftOf(head)) {
    links.push(head);
    head = left;
  }
  let built = chainHead(head, source);
  for (let link = links.pop(); link; link = links.pop()) {
    if (link.type === "method_invocation") built = methodCall(link, built, source);
    else if (link.type === "field_access") built = fieldAccess(link, built, source);
    else if (link.type === "binary_expression") built = binary2(link, built, links, source);
    else {
      const index = expression(childAt(link, 1), source);
      built = { kind: "ArrayAccess", start: link.start, end: link.end, parent: null, array: built, index };
    }
  }
  return built;
}
function chainHead(syntax, source) {
  if (syntax.type === "method_invocation") {
    return methodCall(syntax, syntax.children.length === 2 ? null : qualifiedKeyword(syntax, source), source);
  }
  if (syntax.type !== "field_access") return operand(syntax, source);
  const keyword = qualifiedKeyword(syntax, source);
  return syntax.children.length === 2 ? keyword : fieldAccess(syntax, keyword, source);
}
function qualifiedKeyword(syntax, source) {
  const { type: type2, end } = childAt(syntax, 1);
  const qualifier = classType(childAt(syntax, 0), source);
  return { kind: type2 === "this" ? "This" : "Super", start: syntax.start, end, parent: null, qualifier };
}
function methodCall(syntax, target, source) {
  const name2 = childAt(syntax, -2);
  return {
    kind: "MethodCall",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: source.nameOf(name2),
    nameStart: name2.start,
    nameEnd: name2.end,
    target,
    typeArguments: syntax.children.length > 3 ? typesIn(childOf(syntax, "type_arguments"), source) : none,
    arguments: source.each(childAt(syntax, -1), expression)
  };
}
function fieldAccess(syntax, target, source) {
  const name2 = childAt(syntax, -1);
  return {
    kind: "FieldAccess",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: source.nameOf(name2),
    nameStart: name2.start,
    nameEnd: name2.end,
    target
  };
}
var binaryOperators = [
  "+",
  "==",
  "!=",
  "&&",
  "||",
  "<",
  ">",
  "-",
  "*",
  "/",
  "<=",
  ">=",
  "%",
  "&",
  "|",
  "^",
  "<<",
  ">>",
  ">>>"
];
function operatorOf(token, operators) {
  for (const operator2 of operators) if (operator2 === token.type) return operator2;
  throw new NotJava(token);
}
function binary2(first, left, links, source) {
  const operator2 = operatorOf(childAt(first, 1), binaryOperators);
  const operands = [left, expression(childAt(first, 2), source)];
  let { end } = first;
  for (let next = links.at(-1); next?.children[1]?.type === operator2; next = links.at(-1)) {
    operands.push(expression(childAt(next, 2), source));
    end = next.end;
    links.pop();
  }
  return { kind: "Binary", start: first.start, end, parent: null, operator: operator2, operands };
}
function literal({ start: start2, end }, type2, value) {
  return { kind: "Literal", start: start2, end, parent: null, type: type2, value };
}
function quotedLiteral(syntax, source) {
  const text = source.textOf(syntax);
  const isTextBlock = text.startsWith('"""');
  const value = translateEscapes(isTextBlock ? stripIndent(text.slice(3, -3)) : text.slice(1, -1));
  if (text.startsWith("'")) return literal(syntax, "char", value);
  return { kind: "StringLiteral", start: syntax.start, end: syntax.end, parent: null, value, isTextBlock };
}
var whiteSpace = /[ \t\v\f\x1c-\x1f\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/;
function stripIndent(content) {
  const lines = content.split(/\r\n?|\n/).slice(1);
  let margin = Infinity;
  const trimmed = lines.map((line, index) => {
    let indent = 0;
    while (whiteSpace.test(line.charAt(indent))) indent++;
    if (indent < line.length || index === lines.length - 1) margin = Math.min(margin, indent);
    let end = line.length;
    while (whiteSpace.test(line.charAt(end - 1))) end--;
    return line.slice(0, end);
  });
  return trimmed.map((line) => line.slice(margin)).join("\n");
}
var escapes = { b: "\b", t: "	", n: "\n", f: "\f", r: "\r", s: " ", "\n": "" };
function translateEscapes(text) {
  if (!text.includes("\\")) return text;
  return text.replace(
    /\\(?:([0-3][0-7]{2}|[0-7]{1,2})|(.))/gs,
    (_, octal, letter) => octal === void 0 ? escapes[letter] ?? letter : String.fromCharCode(parseInt(octal, 8))
  );
}
function integerLiteral(syntax, source) {
  const text = source.textOf(syntax);
  if (/^(?:0|[1-9]\d{0,8})$/.test(text)) return literal(syntax, "int", Number(text));
  const isLong = /l$/i.test(text);
  const digits = text.replace(/[_l]/gi, "");
  if (!/^(?:0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)$/i.test(digits)) throw new NotJava(syntax, "this is not a number");
  const written = BigInt(digits.replace(/^0(?=\d)/, "0o"));
  const value = digits.startsWith("0") ? BigInt.asIntN(isLong ? 64 : 32, written) : written;
  return isLong ? literal(syntax, "long", value) : literal(syntax, "int", Number(value));
}
function floatingLiteral(syntax, source) {
  const text = source.textOf(syntax).replaceAll("_", "").toLowerCase();
  const digits = text.replace(/[fd]$/, "");
  const value = digits.startsWith("0x") ? hexadecimalValue(digits) : Number(digits);
  if (Number.isNaN(value)) throw new NotJava(syntax, "this is not a number");
  return text.endsWith("f") ? literal(syntax, "float", Math.fround(value)) : literal(syntax, "double", value);
}
function hexadecimalValue(digits) {
  const [mantissa = "", exponent] = digits.slice(2).split("p");
  const [whole = "", fraction = ""] = mantissa.split(".");
  const power = Number(exponent) - 4 * fraction.length;
  const half = Math.trunc(power / 2);
  return parseInt(whole + fraction, 16) * 2 ** half * 2 ** (power - half);
}
var modifiers = [
  "public",
  "private",
  "static",
  "final",
  "protected",
  "abstract",
  "default",
  "synchronized",
  "transient",
  "volatile",
  "native",
  "sealed",
  "non-sealed",
  "strictfp"
];
function modifiersOf(declaration2, source) {
  return source.each(childOf(declaration2, "modifiers"), modifierOrNull);
}
function modifierOrNull(syntax, source) {
  if (isAnnotation2(syntax)) return null;
  const text = source.textOf(syntax);
  for (const modifier2 of modifiers) if (modifier2 === text) return modifier2;
  throw new NotJava(syntax, "this is not a modifier");
}
function annotationsOf(declaration2, source) {
  return annotationsIn(childOf(declaration2, "modifiers"), source);
}
function annotationsIn(list, source) {
  return source.each(list, annotationOrNull);
}
function isAnnotation2({ type: type2 }) {
  return type2 === "marker_annotation" || type2 === "annotation";
}
function annotationOrNull(syntax, source) {
  if (!isAnnotation2(syntax)) return null;
  const list = syntax.children[1];
  return {
    kind: "Annotation",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    type: classType(childAt(syntax, 0), source),
    arguments: list ? source.each(list, annotationArgument) : none
  };
}
function annotationArgument(syntax, source) {
  const isPair = syntax.type === "element_value_pair";
  return {
    kind: "AnnotationArgument",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: isPair ? source.textOf(childAt(syntax, 0)) : "value",
    value: annotationValue(isPair ? childAt(syntax, -1) : syntax, source)
  };
}
function annotationValue(syntax, source) {
  return source.nested(syntax, buildAnnotationValue);
}
function buildAnnotationValue(syntax, source) {
  if (syntax.type !== "element_value_array_initializer") {
    return annotationOrNull(syntax, source) ?? expression(syntax, source);
  }
  const elements = source.each(syntax, annotationValue);
  return { kind: "AnnotationArray", start: syntax.start, end: syntax.end, parent: null, elements };
}
function isName({ type: type2 }) {
  return type2 === "identifier" || type2 === "underscore_pattern";
}
function variable(range, declarator2, modified, type2, source) {
  const name2 = isName(declarator2) ? declarator2 : declarator2.children.find(isName);
  if (!name2) throw new NotJava(declarator2, "a name is missing here");
  const isInitialized = declarator2.children.length > 2 && childAt(declarator2, -2).type === "=";
  return {
    kind: "Variable",
    start: range.start,
    end: range.end,
    parent: null,
    name: source.nameOf(name2),
    nameStart: name2.start,
    nameEnd: name2.end,
    modifiers: modified ? modifiersOf(modified, source) : none,
    annotations: modified ? annotationsOf(modified, source) : none,
    type: type2,
    isVarargs: modified?.type === "spread_parameter",
    extraDimensions: dimensionsOf(childOf(declarator2, "dimensions")),
    initializer: isInitialized ? expression(childAt(declarator2, -1), source) : null
  };
}
function typedVariable(syntax, source) {
  const alternatives = childOf(syntax, "catch_type");
  const type2 = alternatives ? joinedType(alternatives, "|", source) : declaredType(typeChild(syntax), source);
  return variable(syntax, childOf(syntax, "variable_declarator") ?? syntax, syntax, type2, source);
}
function inlineVariable(syntax, from, to, source) {
  const children = syntax.children.slice(from, to);
  const [start2, end] = [childAt(syntax, from).start, childAt(syntax, to - 1).end];
  return typedVariable({ type: "formal_parameter", start: start2, end, children }, source);
}
function parameters(list, source) {
  if (list && isName(list)) return [variable(list, list, null, null, source)];
  return source.each(list, parameterOrNull);
}
function parameterOrNull(syntax, source) {
  const last = syntax.children.at(-1);
  if (last && (last.type === "this" || last.end - last.start === 4 && source.textOf(last) === "this")) return null;
  return isName(syntax) ? variable(syntax, syntax, null, null, source) : typedVariable(syntax, source);
}
function variableDeclaration(syntax, source, end = syntax.end) {
  return {
    kind: "VariableDeclaration",
    start: syntax.start,
    end,
    parent: null,
    modifiers: modifiersOf(syntax, source),
    annotations: annotationsOf(syntax, source),
    type: declaredType(typeChild(syntax), source),
    variables: syntax.type === "resource" ? [resourceVariable(syntax, source)] : source.each(syntax, declaratorOrNull)
  };
}
function resourceVariable(syntax, source) {
  const { start: start2 } = childAt(syntax, syntax.children.findIndex(isName));
  return variable({ start: start2, end: syntax.end }, syntax, null, null, source);
}
function declaratorOrNull(syntax, source) {
  return syntax.type === "variable_declarator" ? variable(syntax, syntax, null, null, source) : null;
}
function pattern(syntax, source) {
  switch (syntax.type) {
    case "pattern":
      return pattern(childAt(syntax, 0), source);
    case "record_pattern":
      return {
        kind: "RecordPattern",
        start: syntax.start,
        end: syntax.end,
        parent: null,
        type: typeNode(childAt(syntax, 0), source),
        components: source.each(childAt(syntax, 1), (component) => source.nested(component, pattern))
      };
    default:
      if (syntax.children.length > 1) return typedVariable(syntax, source);
      return variable(syntax, syntax, null, null, source);
  }
}
function switchNode(syntax, isExpression, source) {
  const cases = [];
  for (const group of childAt(syntax, 1).children) {
    const labels = group.children.filter((child) => child.type === "switch_label");
    const body = { ...group, children: group.children.slice(labels.length) };
    const isArrow = group.type === "switch_rule";
    const build = isArrow && isExpression ? yieldedOrNull : statementOrNull;
    for (const label of labels) {
      const isLast = label === labels.at(-1);
      const statements = source.each(isLast ? body : null, build);
      cases.push(
        switchCase(label, isLast ? (body.children.at(-1) ?? label).end : label.end, isArrow, statements, source)
      );
    }
  }
  const selector = expression(childAt(syntax, 0), source);
  return { kind: "Switch", start: syntax.start, end: syntax.end, parent: null, isExpression, selector, cases };
}
function switchCase(label, end, isArrow, statements, source) {
  const guard = childOf(label, "guard");
  return {
    kind: "SwitchCase",
    start: label.start,
    end,
    parent: null,
    labels: source.each(label, labelOrNull),
    isDefault: label.children.some((child) => isDefault(child, source)),
    guard: guard && expression(childAt(guard, 0), source),
    isArrow,
    statements
  };
}
function isDefault(syntax, source) {
  return syntax.type === "default" || syntax.type === "identifier" && source.textOf(syntax) === "default";
}
function labelOrNull(syntax, source) {
  if (syntax.type === "guard" || isDefault(syntax, source)) return null;
  return syntax.type === "pattern" ? pattern(syntax, source) : expression(syntax, source);
}
function yieldedOrNull(syntax, source) {
  if (syntax.type !== "expression_statement") return statementOrNull(syntax, source);
  const value = expression(childAt(syntax, 0), source);
  return { kind: "Yield", start: syntax.start, end: syntax.end, parent: null, value };
}
function block(syntax, source) {
  const statements = source.each(syntax, statementOrNull);
  return { kind: "Block", start: syntax.start, end: syntax.end, parent: null, statements };
}
function statementOrNull(syntax, source) {
  return syntax.type === ";" ? null : statement(syntax, source);
}
function statement(syntax, source) {
  return source.nested(syntax, buildStatement);
}
var statementExpressions = /* @__PURE__ */ new Set([
  "method_invocation",
  "assignment_expression",
  "update_expression",
  "object_creation_expression"
]);
function buildStatement(syntax, source) {
  const { start: start2, end, children } = syntax;
  const parent = null;
  switch (syntax.type) {
    case "expression_statement":
      if (childAt(syntax, 0).type === "switch_expression") return switchNode(childAt(syntax, 0), false, source);
      if (!statementExpressions.has(childAt(syntax, 0).type)) throw new NotJava(syntax, "this is not a statement");
      return { kind: "ExpressionStatement", start: start2, end, parent, expression: expression(childAt(syntax, 0), source) };
    case "local_variable_declaration":
      return variableDeclaration(syntax, source);
    case "block":
    case ";":
      return block(syntax, source);
    case "if_statement":
      return ifLadder(syntax, source);
    case "return_statement": {
      const value = children.length > 1 ? expression(childAt(syntax, 0), source) : null;
      return { kind: "Return", start: start2, end, parent, value };
    }
    case "throw_statement":
      return { kind: "Throw", start: start2, end, parent, value: expression(childAt(syntax, 0), source) };
    case "yield_statement":
      return { kind: "Yield", start: start2, end, parent, value: expression(childAt(syntax, 0), source) };
    case "try_statement":
    case "try_with_resources_statement":
      return tryStatement(syntax, source);
    case "enhanced_for_statement": {
      const variable2 = inlineVariable(syntax, 0, children.length - 2, source);
      const iterable = expression(childAt(syntax, -2), source);
      return { kind: "ForEach", start: start2, end, parent, variable: variable2, iterable, body: statement(childAt(syntax, -1), source) };
    }
    case "for_statement":
      return forStatement(syntax, source);
    case "explicit_constructor_invocation":
      return { kind: "ExpressionStatement", start: start2, end, parent, expression: constructorCall(syntax, source) };
    case "break_statement":
    case "continue_statement": {
      const keyword = syntax.type === "break_statement" ? "break" : "continue";
      const label = children.length > 1 ? source.textOf(childAt(syntax, 0)) : null;
      return { kind: "Jump", start: start2, end, parent, keyword, label };
    }
    case "while_statement": {
      const condition = expression(childAt(syntax, 0), source);
      return { kind: "While", start: start2, end, parent, condition, body: statement(childAt(syntax, 1), source) };
    }
    case "do_statement": {
      const body = statement(childAt(syntax, 0), source);
      return { kind: "DoWhile", start: start2, end, parent, body, condition: expression(childAt(syntax, 1), source) };
    }
    case "switch_expression":
      return switchNode(syntax, false, source);
    case "synchronized_statement": {
      const lock = expression(childAt(syntax, 0), source);
      return { kind: "Synchronized", start: start2, end, parent, lock, body: block(childAt(syntax, 1), source) };
    }
    case "assert_statement": {
      const condition = expression(childAt(syntax, 0), source);
      const detail = children.length > 2 ? expression(childAt(syntax, 1), source) : null;
      return { kind: "Assert", start: start2, end, parent, condition, detail };
    }
    case "labeled_statement": {
      const label = source.nameOf(childAt(syntax, 0));
      return { kind: "Labeled", start: start2, end, parent, label, body: statement(childAt(syntax, 1), source) };
    }
    default: {
      const declaration2 = classDeclarationOrNull(syntax, source);
      if (!declaration2) throw new NotJava(syntax, "this is not a statement");
      return declaration2;
    }
  }
}
function ifLadder(syntax, source) {
  const branches = [];
  let rest = syntax;
  for (; rest?.type === "if_statement"; rest = rest.children[2]) {
    const condition = expression(childAt(rest, 0), source);
    const body = statement(childAt(rest, 1), source);
    branches.push({ kind: "IfBranch", start: rest.start, end: body.end, parent: null, condition, body });
  }
  const otherwise = rest ? statement(rest, source) : null;
  return { kind: "If", start: syntax.start, end: syntax.end, parent: null, branches, otherwise };
}
function forStatement(syntax, source) {
  const initializers = [];
  const updates = [];
  let condition = null;
  let semicolons = 0;
  for (const child of syntax.children.slice(0, -1)) {
    if (child.type === ";") semicolons++;
    else if (child.type === "local_variable_declaration") {
      initializers.push(variableDeclaration(child, source, childAt(child, -2).end));
      semicolons++;
    } else if (semicolons === 1) condition = expression(child, source);
    else (semicolons === 0 ? initializers : updates).push(expression(child, source));
  }
  const body = statement(childAt(syntax, -1), source);
  return { kind: "For", start: syntax.start, end: syntax.end, parent: null, initializers, condition, updates, body };
}
function tryStatement(syntax, source) {
  const finallyClause = childOf(syntax, "finally_clause");
  return {
    kind: "Try",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    resources: source.each(childOf(syntax, "resource_specification"), resourceOrNull),
    body: block(requiredChild(syntax, "block"), source),
    catches: source.each(syntax, catchOrNull),
    finally: finallyClause && block(childAt(finallyClause, 0), source)
  };
}
function resourceOrNull(syntax, source) {
  if (syntax.type !== "resource") return null;
  return syntax.children.length > 1 ? variableDeclaration(syntax, source) : expression(childAt(syntax, 0), source);
}
function catchOrNull(syntax, source) {
  if (syntax.type !== "catch_clause") return null;
  const variable2 = typedVariable(childAt(syntax, 0), source);
  const body = block(childAt(syntax, 1), source);
  return { kind: "Catch", start: syntax.start, end: syntax.end, parent: null, variable: variable2, body };
}
function constructorCall(syntax, source) {
  const list = childAt(syntax, -2);
  const keyword = childAt(syntax, -3);
  const first = childAt(syntax, 0);
  return {
    kind: "ConstructorCall",
    start: syntax.start,
    end: list.end,
    parent: null,
    keyword: keyword.type === "this" ? "this" : "super",
    outer: first === keyword || first.type === "type_arguments" ? null : expression(first, source),
    arguments: source.each(list, expression)
  };
}
function expression(syntax, source) {
  return syntax.children.length === 0 ? operand(syntax, source) : source.nested(syntax, chain);
}
var unaryOperators = ["!", "-", "++", "--", "+", "~"];
var assignmentOperators = [
  "=",
  "+=",
  "-=",
  "*=",
  "/=",
  "%=",
  "<<=",
  ">>=",
  ">>>=",
  "&=",
  "|=",
  "^="
];
function operand(syntax, source) {
  const { start: start2, end } = syntax;
  const parent = null;
  switch (syntax.type) {
    case "identifier":
      return { kind: "Name", start: start2, end, parent, name: source.nameOf(syntax) };
    case "character_literal":
      return quotedLiteral(syntax, source);
    case "decimal_integer_literal":
    case "hex_integer_literal":
    case "octal_integer_literal":
    case "binary_integer_literal":
      return integerLiteral(syntax, source);
    case "null_literal":
      return literal(syntax, "null", null);
    case "true":
    case "false":
      return literal(syntax, "boolean", syntax.type === "true");
    case "this":
    case "super":
      return { kind: syntax.type === "this" ? "This" : "Super", start: start2, end, parent, qualifier: null };
    case "parenthesized_expression":
      return expression(childAt(syntax, 0), source);
    case "assignment_expression": {
      const operator2 = operatorOf(childAt(syntax, 1), assignmentOperators);
      const target = expression(childAt(syntax, 0), source);
      return {
        kind: "Assignment",
        start: start2,
        end,
        parent,
        operator: operator2,
        target,
        value: expression(childAt(syntax, 2), source)
      };
    }
    case "object_creation_expression":
      return newObject(syntax, source);
    case "unary_expression":
    case "update_expression":
      return unary2(syntax, source);
    case "cast_expression": {
      const type2 = joinedType(syntax, "&", source);
      return { kind: "Cast", start: start2, end, parent, type: type2, operand: expression(childAt(syntax, -1), source) };
    }
    case "ternary_expression": {
      const condition = expression(childAt(syntax, 0), source);
      const whenTrue = expression(childAt(syntax, 1), source);
      const whenFalse = expression(childAt(syntax, 2), source);
      return { kind: "Conditional", start: start2, end, parent, condition, whenTrue, whenFalse };
    }
    case "instanceof_expression": {
      const tested = expression(childAt(syntax, 0), source);
      return { kind: "InstanceOf", start: start2, end, parent, operand: tested, test: instanceOfTest(syntax, source) };
    }
    case "lambda_expression": {
      const last = childAt(syntax, 1);
      const body = last.type === "block" ? block(last, source) : expression(last, source);
      return { kind: "Lambda", start: start2, end, parent, parameters: parameters(childAt(syntax, 0), source), body };
    }
    case "class_literal":
      return { kind: "ClassLiteral", start: start2, end, parent, type: typeNode(childAt(syntax, 0), source) };
    case "method_reference":
      return methodReference(syntax, source);
    case "array_creation_expression":
      return newArray(syntax, source);
    case "array_initializer":
      return arrayInitializer(syntax, source);
    case "decimal_floating_point_literal":
    case "hex_floating_point_literal":
      return floatingLiteral(syntax, source);
    case "switch_expression":
      return switchNode(syntax, true, source);
    default:
      throw new NotJava(syntax, "this is not an expression");
  }
}
function unary2(syntax, source) {
  const isPostfix = childAt(syntax, 1).type === "++" || childAt(syntax, 1).type === "--";
  return {
    kind: "Unary",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    operator: operatorOf(childAt(syntax, isPostfix ? 1 : 0), unaryOperators),
    isPostfix,
    operand: expression(childAt(syntax, isPostfix ? 0 : 1), source)
  };
}
function instanceOfTest(syntax, source) {
  const last = childAt(syntax, -1);
  if (isType(last)) return typeNode(last, source);
  return last.type === "identifier" ? inlineVariable(syntax, 1, syntax.children.length, source) : pattern(last, source);
}
function newObject(syntax, source) {
  const first = childAt(syntax, 0);
  const body = childOf(syntax, "class_body");
  return {
    kind: "New",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    outer: first.type === "new" ? null : expression(first, source),
    type: classType(typeChild(syntax), source),
    arguments: source.each(requiredChild(syntax, "argument_list"), expression),
    body: body && anonymousClass(body, source)
  };
}
function newArray(syntax, source) {
  const initializer = childOf(syntax, "array_initializer");
  const lengths = source.each(
    syntax,
    (child) => child.type === "dimensions_expr" ? expression(childAt(child, -2), source) : null
  );
  return {
    kind: "NewArray",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    element: typeNode(typeChild(syntax), source),
    dimensions: lengths.length + dimensionsOf(childOf(syntax, "dimensions")),
    lengths,
    initializer: initializer && arrayInitializer(initializer, source)
  };
}
function arrayInitializer(syntax, source) {
  const elements = syntax.children.length > 0 ? source.each(syntax, expression) : none;
  return { kind: "ArrayInitializer", start: syntax.start, end: syntax.end, parent: null, elements };
}
function methodReference(syntax, source) {
  const name2 = childAt(syntax, -1);
  return {
    kind: "MethodReference",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: name2.type === "new" ? "<init>" : source.nameOf(name2),
    nameStart: name2.start,
    nameEnd: name2.end,
    target: referenceTarget(childAt(syntax, 0), source)
  };
}
function referenceTarget(syntax, source) {
  if (!isType(syntax)) return expression(syntax, source);
  const qualified = [];
  let head = syntax;
  for (; head.type === "scoped_type_identifier"; head = childAt(head, 0)) qualified.push(head);
  if (head.type !== "type_identifier") return typeNode(syntax, source);
  const last = syntax.children.at(-1);
  if (last && source.textOf(last) === "super") {
    const qualifier = classType(childAt(syntax, 0), source);
    return { kind: "Super", start: syntax.start, end: syntax.end, parent: null, qualifier };
  }
  const first = operand({ ...head, type: "identifier" }, source);
  return qualified.reduceRight((target, name2) => fieldAccess(name2, target, source), first);
}
var classForms = /* @__PURE__ */ new Map([
  ["class_declaration", "class"],
  ["interface_declaration", "interface"],
  ["enum_declaration", "enum"],
  ["record_declaration", "record"],
  ["annotation_type_declaration", "annotation"]
]);
function classDeclarationOrNull(syntax, source) {
  const form = classForms.get(syntax.type);
  if (!form) return null;
  const name2 = requiredChild(syntax, "identifier");
  const interfaces = childOf(syntax, "super_interfaces") ?? childOf(syntax, "extends_interfaces");
  const permits2 = childOf(syntax, "permits");
  return {
    kind: "ClassDeclaration",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: source.nameOf(name2),
    nameStart: name2.start,
    nameEnd: name2.end,
    modifiers: modifiersOf(syntax, source),
    annotations: annotationsOf(syntax, source),
    form,
    typeParameters: typeParametersOf(syntax, source),
    components: parameters(childOf(syntax, "formal_parameters"), source),
    superclass: typesIn(childOf(syntax, "superclass"), source)[0] ?? null,
    interfaces: typesIn(interfaces && childAt(interfaces, 0), source),
    permits: typesIn(permits2 && childAt(permits2, 0), source),
    members: source.nested(childAt(syntax, -1), membersIn)
  };
}
function anonymousClass(body, source) {
  return undeclaredClass(body, "anonymous", "", source.nested(body, membersIn));
}
function undeclaredClass({ start: start2, end }, form, name2, members) {
  return {
    kind: "ClassDeclaration",
    start: start2,
    end,
    parent: null,
    name: name2,
    nameStart: start2,
    nameEnd: start2,
    modifiers: none,
    annotations: none,
    form,
    typeParameters: none,
    components: none,
    superclass: null,
    interfaces: none,
    permits: none,
    members
  };
}
function membersIn(body, source) {
  const members = source.each(body, memberOrNull);
  const afterConstants = body.type === "enum_body" ? childOf(body, "enum_body_declarations") : null;
  return afterConstants ? members.concat(source.each(afterConstants, memberOrNull)) : members;
}
function memberOrNull(syntax, source) {
  const { start: start2, end } = syntax;
  switch (syntax.type) {
    case "method_declaration":
    case "annotation_type_element_declaration":
      return method(syntax, "method", source);
    case "field_declaration":
    case "constant_declaration":
      return variableDeclaration(syntax, source);
    case "constructor_declaration":
      return method(syntax, "constructor", source);
    case "compact_constructor_declaration":
      return method(syntax, "compact-constructor", source);
    case "enum_constant":
      return enumConstant(syntax, source);
    case "static_initializer":
      return {
        kind: "Initializer",
        start: start2,
        end,
        parent: null,
        isStatic: true,
        body: block(childAt(syntax, -1), source)
      };
    case "block":
      return { kind: "Initializer", start: start2, end, parent: null, isStatic: false, body: block(syntax, source) };
    case ";":
    case "enum_body_declarations":
      return null;
    default: {
      const declaration2 = classDeclarationOrNull(syntax, source);
      if (!declaration2) throw new NotJava(syntax, "this is outside any method");
      return declaration2;
    }
  }
}
function method(syntax, form, source) {
  const name2 = requiredChild(syntax, "identifier");
  const written = source.nameOf(name2);
  const last = childAt(syntax, -1);
  const typeParameters = typeParametersOf(syntax, source);
  const annotations = annotationsOf(syntax, source);
  const hasDefault = last.type === ";" && childOf(syntax, "default") !== null;
  return {
    kind: "MethodDeclaration",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: form === "method" ? written : "<init>",
    nameStart: name2.start,
    nameEnd: name2.end,
    modifiers: modifiersOf(syntax, source),
    // Annotations may also stand between the type parameters and the return type.
    annotations: typeParameters.length > 0 && !hasDefault ? annotations.concat(annotationsIn(syntax, source)) : annotations,
    form,
    typeParameters,
    returnType: form === "method" ? typeNode(typeChild(syntax), source) : null,
    extraDimensions: dimensionsOf(childOf(syntax, "dimensions")),
    parameters: parameters(childOf(syntax, "formal_parameters"), source),
    throws: typesIn(childOf(syntax, "throws"), source),
    defaultValue: hasDefault ? annotationValue(childAt(syntax, -2), source) : null,
    body: last.type === ";" ? null : source.deferredBodies?.get(last.start) ?? block(last, source)
  };
}
function enumConstant(syntax, source) {
  const name2 = requiredChild(syntax, "identifier");
  const body = childOf(syntax, "class_body");
  return {
    kind: "EnumConstant",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: source.nameOf(name2),
    nameStart: name2.start,
    nameEnd: name2.end,
    annotations: annotationsOf(syntax, source),
    arguments: source.each(childOf(syntax, "argument_list"), expression),
    body: body && anonymousClass(body, source)
  };
}
function typeParametersOf(declaration2, source) {
  return source.each(childOf(declaration2, "type_parameters"), typeParameterOrNull);
}
function typeParameterOrNull(syntax, source) {
  if (syntax.type !== "type_parameter") return null;
  const name2 = typeChild(syntax);
  return {
    kind: "TypeParameter",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: source.nameOf(name2),
    nameStart: name2.start,
    nameEnd: name2.end,
    bounds: typesIn(childOf(syntax, "type_bound"), source)
  };
}
function compilationUnit(program, file, comments, source) {
  let packageNode = null;
  let module2 = null;
  const imports = [];
  const members = [];
  for (const syntax of program.children) {
    switch (syntax.type) {
      case "import_declaration":
        if (members.length > 0 || module2) throw new NotJava(syntax, "imports must come before the first declaration");
        imports.push(importDeclaration(syntax, source));
        break;
      case "package_declaration":
        if (syntax !== program.children[0]) throw new NotJava(syntax, "the package must be declared first, and once");
        packageNode = packageDeclaration(syntax, source);
        break;
      case "module_declaration":
        module2 = moduleDeclaration(syntax, source);
        break;
      case "local_variable_declaration":
        members.push(variableDeclaration(syntax, source));
        break;
      case "block":
        throw new NotJava(syntax, "this is outside any class");
      default: {
        const member = memberOrNull(syntax, source);
        if (member) members.push(member);
      }
    }
  }
  return {
    kind: "CompilationUnit",
    start: 0,
    end: file.text.length,
    parent: null,
    file,
    package: packageNode,
    imports,
    module: module2,
    types: topLevelTypes(members, file),
    comments
  };
}
function topLevelTypes(members, file) {
  if (members.every((member) => member.kind === "ClassDeclaration")) return members;
  const range = { start: members[0]?.start ?? 0, end: members.at(-1)?.end ?? 0 };
  const name2 = file.path.slice(file.path.lastIndexOf("/") + 1).replace(/\.java$/, "");
  return [undeclaredClass(range, "implicit", name2, members)];
}
function isName2({ type: type2 }) {
  return type2 === "scoped_identifier" || type2 === "identifier";
}
function nameIn(syntax, source) {
  let name2 = childAt(syntax, syntax.children.findIndex(isName2));
  let suffix = "";
  for (; name2.type === "scoped_identifier"; name2 = childAt(name2, 0)) {
    suffix = `.${source.textOf(childAt(name2, 1))}${suffix}`;
  }
  return source.nameOf(name2) + suffix;
}
function packageDeclaration(syntax, source) {
  const { start: start2, end } = syntax;
  const annotations = annotationsIn(syntax, source);
  return { kind: "PackageDeclaration", start: start2, end, parent: null, annotations, name: nameIn(syntax, source) };
}
function importDeclaration(syntax, source) {
  const { type: type2 } = childAt(syntax, 0);
  return {
    kind: "ImportDeclaration",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: nameIn(syntax, source),
    form: type2 === "static" || type2 === "module" ? type2 : "type",
    onDemand: childOf(syntax, "asterisk") !== null
  };
}
function moduleDeclaration(syntax, source) {
  const directives = childAt(syntax, -1).children;
  const isTransitive = (child) => child.type === "requires_modifier" && source.textOf(child) === "transitive";
  const isExport = ({ type: type2, children }) => type2 === "exports_module_directive" && children.filter(isName2).length === 1;
  return {
    kind: "ModuleDeclaration",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    annotations: annotationsIn(syntax, source),
    name: nameIn(syntax, source),
    exports: directives.filter(isExport).map((directive) => nameIn(directive, source)),
    requiresTransitive: directives.filter((directive) => directive.children.some(isTransitive)).map((directive) => nameIn(directive, source))
  };
}
var Code = class _Code {
  length = 0;
  units;
  /** For each unit, its start and its end in the text as saved. */
  ranges;
  constructor(capacity) {
    this.units = new Uint8Array(capacity);
    this.ranges = new Int32Array(2 * capacity);
  }
  static join(...parts) {
    const joined = new _Code(parts.reduce((length, part) => length + part.length, 0));
    for (const part of parts) joined.append(part);
    return joined;
  }
  /** Code that the text lacks, with an empty range at `offset`. */
  static invented(text, offset) {
    const code = new _Code(text.length);
    for (let index = 0; index < text.length; index++) code.push(text.charCodeAt(index), offset, offset);
    return code;
  }
  at(index) {
    return this.units[index] ?? 0;
  }
  startOf(index) {
    return this.ranges[2 * index] ?? 0;
  }
  endOf(index) {
    return this.ranges[2 * index + 1] ?? 0;
  }
  push(unit, start2, end) {
    const index = this.length++;
    if (index === this.units.length) this.reserve(index + 1);
    this.units[index] = unit;
    this.ranges[2 * index] = start2;
    this.ranges[2 * index + 1] = end;
  }
  append(other, from = 0, to = other.length) {
    this.reserve(this.length + to - from);
    this.units.set(other.units.subarray(from, to), this.length);
    this.ranges.set(other.ranges.subarray(2 * from, 2 * to), 2 * this.length);
    this.length += to - from;
  }
  slice(from, to = this.length) {
    const part = new _Code(to - from);
    part.append(this, from, to);
    return part;
  }
  /** With the units from `from` up to `to` replaced by invented code. */
  edited(from, to, text) {
    return _Code.join(this.slice(0, from), _Code.invented(text, this.endOf(from - 1)), this.slice(to));
  }
  moveRanges(move) {
    for (let index = 0; index < 2 * this.length; index++) this.ranges[index] = move(this.ranges[index] ?? 0);
  }
  bytes(from, to) {
    return this.units.subarray(from, Math.min(to, this.length));
  }
  toString() {
    return Buffer.from(this.units.buffer, 0, this.length).toString("latin1");
  }
  reserve(capacity) {
    if (capacity <= this.units.length) return;
    const { units, ranges } = this;
    this.units = new Uint8Array(2 * capacity);
    this.units.set(units);
    this.ranges = new Int32Array(4 * capacity);
    this.ranges.set(ranges);
  }
};
function balanceBraces(original, layout, problems) {
  let code = original;
  for (let count = 0; count <= maxErrors; count++) {
    const repair = new Braces(code, layout).repair();
    if (!repair) return code;
    if (repair.problem.start !== problems.at(-1)?.start) problems.push(repair.problem);
    code = repair.code;
  }
  return null;
}
var Braces = class {
  constructor(code, layout) {
    this.code = code;
    this.layout = layout;
    this.text = code.toString();
  }
  code;
  layout;
  text;
  repair() {
    const { text } = this;
    const outermost = [];
    const open = [];
    let header = 0;
    for (const { 0: token, index } of text.matchAll(/[{};]/g)) {
      if (token === "{") {
        const pair = { open: index, close: text.length, header, inner: [] };
        (open.at(-1)?.inner ?? outermost).push(pair);
        open.push(pair);
      } else if (token === "}") {
        const pair = open.pop();
        if (!pair) return this.strayClose(this.deepest(outermost, (each) => this.closesEarly(each))?.close ?? index);
        pair.close = index;
      }
      header = index + 1;
    }
    const unclosed = open.at(-1);
    return unclosed ? this.missingClose(this.deepest(unclosed.inner, (each) => this.closesLate(each)) ?? unclosed) : null;
  }
  /** One wrong brace spoils the pair that it is in, and every pair around that. */
  deepest(pairs, isSpoilt) {
    let found;
    for (let pair = pairs.findLast(isSpoilt); pair; pair = pair.inner.findLast(isSpoilt)) found = pair;
    return found;
  }
  closesEarly({ open, close, header }) {
    return this.startsLine(close) && this.indentOf(close) > Math.max(this.indentOf(open), this.indentOf(header));
  }
  closesLate(pair) {
    return this.startsLine(pair.close) && this.indentOf(pair.close) < this.marginOf(pair);
  }
  marginOf({ open, header }) {
    const isContinued = /^(?:case\b|default:)/.test(this.text.slice(header, header + 8));
    return isContinued ? this.indentOf(open) : Math.min(this.indentOf(open), this.indentOf(header));
  }
  /** The pair should have closed before the first line of its own that is not indented. */
  missingClose(pair) {
    const { code, text } = this;
    const margin = this.marginOf(pair);
    let index = pair.open + 1;
    for (let next = 0; index < pair.close; index++) {
      const isOutside = /[{};]/.test(text.charAt(index - 1)) && this.startsLine(index) && this.indentOf(index) <= margin;
      if (isOutside && margin > 0 && !/^(?:case\b|\w+:)/.test(text.slice(index, index + 40))) break;
      if (pair.inner[next]?.open === index) index = pair.inner[next++]?.close ?? index;
    }
    const line = this.layout.lineAt(code.startOf(pair.open));
    const message = `a "}" is missing after this, to close the "{" of line ${line}`;
    return { code: code.edited(index, index, "}"), problem: this.problemAt(index - 1, message) };
  }
  /** Either the brace is one too many, or the last line with its indentation lacks a `{`. */
  strayClose(close) {
    const { code, text } = this;
    let end = close;
    while (end > 0 && this.indentOf(end - 1) > this.indentOf(close)) end--;
    if (end > 0 && end < close && !/[{};]/.test(text.charAt(end - 1))) {
      return { code: code.edited(end, end, "{"), problem: this.problemAt(end - 1, 'a "{" is missing after this') };
    }
    return { code: code.edited(close, close + 1, ""), problem: this.problemAt(close, 'this "}" closes nothing') };
  }
  problemAt(index, message) {
    let last = index;
    while (last > 0 && this.code.startOf(last) === this.code.endOf(last)) last--;
    return { start: this.code.startOf(last), end: this.code.endOf(last), message };
  }
  startsLine(index) {
    return this.layout.startsLine(this.code, index);
  }
  indentOf(index) {
    return this.layout.indentOf(this.code, index);
  }
};
var Layout = class {
  constructor(text) {
    this.text = text;
    this.lines = new import_chunk_BDX3FLDO.Lines(text);
  }
  text;
  lines;
  indents = /* @__PURE__ */ new Map();
  lineAt(offset) {
    return this.lines.lineAt(offset);
  }
  startsLine(code, index) {
    return index === 0 || this.lineAt(code.endOf(index - 1)) < this.lineAt(code.startOf(index));
  }
  /** Of the line that holds this unit; a tab counts as four. */
  indentOf(code, index) {
    const line = this.lineAt(code.startOf(index));
    let indent = this.indents.get(line);
    if (indent === void 0) {
      indent = (/^[ \t]*/.exec(this.lines.textOf(line))?.[0] ?? "").replaceAll("	", "    ").length;
      this.indents.set(line, indent);
    }
    return indent;
  }
  /** For a message: cut short if it is long. */
  quote(start2, end) {
    const [first = ""] = this.text.slice(start2, Math.min(end, start2 + 30)).split(/[\r\n]/);
    return /^["']/.test(first) ? "literal" : `"${first}"`;
  }
};
function* guesses(shell, layout) {
  const tokens = [...shell.toString().matchAll(/'x'|[\w$]+|\{\}|[-+*/%&|^!=:]+>?|\S/g)].map(
    ({ 0: text, index: from }) => {
      const to = from + text.length;
      return { from, to, text, endsLine: to === shell.length || layout.startsLine(shell, to) };
    }
  );
  const rangeOf = (first, last2, message) => {
    const start2 = shell.startOf(first.text === "{}" && first === last2 ? first.from + 1 : first.from);
    return { start: start2, end: shell.endOf(last2.to - 1), message };
  };
  const insert = (after, text, what) => ({
    code: shell.edited(after.to, after.to, text),
    problem: rangeOf(after, after, `${what} is missing after this`)
  });
  const remove = (first, last2, message) => ({
    code: shell.edited(first.from, last2.to, " "),
    problem: rangeOf(first, last2, message)
  });
  const lineEnds = tokens.filter((token) => token.endsLine);
  const backwards = tokens.toReversed();
  const surplus = (open, close) => tokens.filter(({ text }) => text === open).length - tokens.filter(({ text }) => text === close).length;
  const [parentheses, brackets] = [surplus("(", ")"), surplus("[", "]")];
  if (parentheses > 0) {
    const closing = ")".repeat(parentheses);
    for (const token of backwards) yield insert(token, closing, 'a ")"');
    for (const token of lineEnds) yield insert(token, `${closing};`, 'a ")"');
  }
  if (brackets > 0) for (const token of backwards) yield insert(token, "]", 'a "]"');
  for (const token of lineEnds) yield insert(token, ";", 'a ";"');
  for (const token of lineEnds) yield insert(token, ",", 'a ","');
  for (const token of backwards) {
    if (parentheses < 0 && token.text === ")") yield remove(token, token, 'this ")" closes nothing');
  }
  let lineStart = tokens[0];
  for (const [index, token] of tokens.entries()) {
    if (!token.endsLine || !lineStart) continue;
    const isPart = token !== tokens.at(-1) && !shell.toString().slice(lineStart.from, token.to).includes("{");
    if (isPart) yield remove(lineStart, token, "this is incomplete");
    lineStart = tokens[index + 1];
  }
  for (const [index, token] of tokens.entries()) {
    if (!/[-+*/%&|^!=<>?:.,]$/.test(token.text) || !/^[;,)\]]/.test(tokens[index + 1]?.text ?? "")) continue;
    const keep = shell.edited(token.from, token.to, " ");
    yield { ...insert(token, "x", token.text === "." ? "a name" : "an expression"), keep };
  }
  if (tokens[0]?.text === "try")
    for (const token of lineEnds) yield insert(token, "finally{}", 'a "catch" or "finally"');
  for (const token of tokens) if (!token.endsLine) yield insert(token, ",", 'a ","');
  for (const token of tokens) if (!token.endsLine) yield insert(token, ";", 'a ";"');
  for (const token of backwards) {
    const quoted = layout.quote(shell.startOf(token.from), shell.endOf(token.to - 1));
    if (token.text !== "{}") yield remove(token, token, `this ${quoted} is not expected here`);
  }
  for (const token of tokens.slice(0, 8)) {
    if (!/^[a-zA-Z]/.test(token.text)) continue;
    const problem = rangeOf(token, token, '"class", "interface", "enum" or "record" is expected here');
    yield { code: shell.edited(token.from, token.to, "class"), problem };
  }
  const header = tokens.slice(
    0,
    Math.max(
      0,
      tokens.findLastIndex(({ text }) => text === "{}")
    )
  );
  const last = header.at(-1);
  for (const first of header.toReversed()) {
    if (!last) break;
    const guess = remove(first, last, "this is not valid here");
    yield first.text === "(" ? { ...guess, code: shell.edited(first.to, last.to, ")") } : guess;
  }
}
var continuation = /(?:else|catch|finally|instanceof)\b/y;
function piecesOf(code) {
  const text = code.toString();
  const pieces = [];
  let [start2, braces, headerParentheses, openLoops] = [0, 0, 0, 0];
  for (const { 0: token, index } of text.matchAll(/\b(?:for|try)\(|\bdo\b|[(){};]/g)) {
    if (token === "{") braces++;
    if (token === "}") braces--;
    if (braces > 0) continue;
    if (token === "do") openLoops++;
    else if (token.endsWith("(") && (token !== "(" || headerParentheses > 0)) headerParentheses++;
    else if (token === ")" && headerParentheses > 0) headerParentheses--;
    const end = index + 1;
    if (token === ";" ? headerParentheses > 0 : token !== "}" || !/[\w$@{<]/.test(text.charAt(end))) continue;
    headerParentheses = 0;
    continuation.lastIndex = end;
    if (openLoops > 0 && text.startsWith("while(", end)) openLoops--;
    else if (!continuation.test(text)) {
      pieces.push(code.slice(start2, end));
      start2 = end;
    }
  }
  if (start2 < code.length) pieces.push(code.slice(start2));
  return pieces;
}
function hollow(code) {
  const shell = new Code(64);
  const contents = /* @__PURE__ */ new Map();
  let [from, depth] = [0, 0];
  for (const { 0: brace, index } of code.toString().matchAll(/[{}]/g)) {
    if (brace === "{" && depth++ === 0) {
      shell.append(code, from, index + 1);
      from = index + 1;
    } else if (brace === "}" && --depth === 0) {
      contents.set(code.startOf(from - 1), code.slice(from, index));
      from = index;
    }
  }
  shell.append(code, from);
  return { shell, contents };
}
var [guessBudget, trialCharge] = [2e6, 100];
var Mender = class {
  constructor(trial, layout, length) {
    this.trial = trial;
    this.layout = layout;
    this.budget = guessBudget + 6 * length;
  }
  trial;
  layout;
  problems = [];
  budget;
  /** `before` and `after` are valid code that `code` stands between. */
  mend(code, before = new Code(0), after = new Code(0)) {
    const mended = new Code(code.length);
    let lead = before;
    for (const piece of piecesOf(code)) {
      if (this.budget < 0) break;
      if (this.attempt(lead, piece, after) === true) mended.append(piece);
      else mended.append(this.mendPiece(piece, lead, after));
      if (lead === before) lead = Code.join(before, this.opening(mended, piece, before, after));
    }
    return mended;
  }
  /** The shell of the first piece. If that was lost, a stand-in is added to `mended` where the others need one. */
  opening(mended, piece, before, after) {
    if (mended.length === 0) {
      const standIn = /^(?:case\b|default:)[^:]*:/.test(piece.toString()) ? "default:" : ";";
      const code = Code.invented(standIn, piece.startOf(0));
      if (before.length > 0 && this.attempt(before, code, after) === true) mended.append(code);
    }
    return hollow(mended).shell;
  }
  mendPiece(piece, before, after) {
    const { shell, contents } = hollow(piece);
    const outcome = this.attempt(before, shell, after);
    const valid = outcome === true ? shell : this.mendShell(shell, outcome, before, after);
    const mended = new Code(piece.length);
    let from = 0;
    for (const { index } of valid.toString().matchAll(/\{/g)) {
      const content = contents.get(valid.startOf(index));
      if (!content || this.budget < 0) continue;
      mended.append(valid, from, index + 1);
      from = index + 1;
      mended.append(this.mend(content, Code.join(before, valid.slice(0, from)), Code.join(valid.slice(from), after)));
    }
    mended.append(valid, from);
    return mended;
  }
  mendShell(shell, outcome, before, after) {
    const reason = outcome && { start: outcome.range.start, end: outcome.range.end, message: outcome.message };
    const floor = this.budget - guessBudget / 8;
    for (const guess of guesses(shell, this.layout)) {
      if (this.budget < floor) break;
      if (this.attempt(before, guess.code, after) !== true) continue;
      const isSameLine = reason && this.layout.lineAt(reason.start) === this.layout.lineAt(guess.problem.start);
      this.problems.push(isSameLine && !guess.problem.message.includes("missing") ? reason : guess.problem);
      if (!guess.keep) return guess.code;
      return this.attempt(before, guess.keep, after) === true ? guess.keep : new Code(0);
    }
    const start2 = shell.startOf(0);
    this.problems.push(reason || { start: start2, end: shell.endOf(shell.length - 1), message: "this is not valid here" });
    return new Code(0);
  }
  attempt(before, code, after) {
    const whole = Code.join(before, code, after);
    this.budget -= whole.length + trialCharge;
    return this.trial(whole);
  }
};
function recover(scanned, text, trial) {
  const layout = new Layout(text);
  const braceProblems = [];
  const balanced = balanceBraces(scanned.code, layout, braceProblems) ?? new Code(0);
  const mender = new Mender(trial, layout, balanced.length);
  const code = mender.mend(balanced);
  const lexical = scanned.problems.filter((problem, index) => !isEcho(problem, scanned.problems[index - 1], layout));
  const problems = [lexical, braceProblems].find((list) => list.length > 0) ?? mender.problems;
  return { code, problems: problems.toSorted((a, b) => a.start - b.start).slice(0, maxErrors) };
}
function isEcho(problem, previous, layout) {
  return previous !== void 0 && layout.lineAt(problem.start) <= layout.lineAt(previous.start) + 1;
}
var nameBeforeSign = /\((?!(?:byte|short|char|int|long|float|double)\))[a-zA-Z_$][\w$.]*\)(?=\+|-(?!>))/g;
function withoutFalseCasts(code) {
  let doubled;
  let copied = 0;
  for (const { 0: match, index: open } of code.toString().matchAll(nameBeforeSign)) {
    const end = open + match.length;
    doubled ??= new Code(code.length + 64);
    doubled.append(code, copied, open + 1);
    doubled.append(code, open, end);
    copied = end - 1;
  }
  doubled?.append(code, copied);
  return doubled ?? code;
}
function assetPath(name2) {
  return (0, import_node_url.fileURLToPath)(new URL(false ? `../${assets[name2]}` : name2, importMetaUrl));
}
function readAsset(name2) {
  return (0, import_node_fs2.readFileSync)(assetPath(name2));
}
var pageSize = 65536;
var [initialPages, maximumPages] = [512, 32768];
var stackSize = 1 << 20;
var inputUnits = 5 * 1024 - 1;
function startRuntime() {
  const coreModule = new WebAssembly.Module((0, import_node_fs.readFileSync)(assetPath("web-tree-sitter.wasm")));
  const grammarModule = new WebAssembly.Module((0, import_node_fs.readFileSync)(assetPath("tree-sitter-java.wasm")));
  const [coreNeeds, grammarNeeds] = [needsOf(coreModule), needsOf(grammarModule)];
  const coreBase = 1024;
  const grammarBase = coreBase + coreNeeds.memory;
  const stackLow = grammarBase + grammarNeeds.memory;
  const heapBase = stackLow + stackSize;
  const memory = new WebAssembly.Memory({ initial: initialPages, maximum: maximumPages });
  const table = new WebAssembly.Table({ element: "anyfunc", initial: 1 + coreNeeds.table + grammarNeeds.table });
  const shared = { memory, __indirect_function_table: table };
  const pointer = (value) => new WebAssembly.Global({ value: "i32", mutable: true }, value);
  const fail = () => {
    throw new Error("tree-sitter ran out of memory or aborted");
  };
  let host;
  const core = new WebAssembly.Instance(coreModule, {
    env: {
      ...shared,
      __memory_base: coreBase,
      __table_base: 1,
      __stack_pointer: pointer(heapBase),
      _abort_js: fail,
      tree_sitter_log_callback: fail,
      tree_sitter_query_progress_callback: fail,
      tree_sitter_progress_callback: (_offset, hasError) => host?.shouldStop(hasError !== 0),
      tree_sitter_parse_callback(input2, index, _row, _column, length) {
        const units = host?.read(index, inputUnits) ?? [];
        new Uint16Array(memory.buffer, input2, inputUnits).set(units);
        new DataView(memory.buffer).setUint32(length, units.length, true);
      },
      emscripten_resize_heap(size) {
        memory.grow(Math.ceil((1.2 * (size >>> 0) - memory.buffer.byteLength) / pageSize));
        return true;
      }
    },
    wasi_snapshot_preview1: { fd_write: fail, fd_seek: fail, fd_close: fail },
    "GOT.mem": { __stack_low: pointer(stackLow), __stack_high: pointer(heapBase), __heap_base: pointer(heapBase) }
  }).exports;
  const grammar = new WebAssembly.Instance(grammarModule, {
    env: { ...shared, __memory_base: grammarBase, __table_base: 1 + coreNeeds.table }
  }).exports;
  core.__wasm_apply_data_relocs();
  core.__wasm_call_ctors();
  grammar.__wasm_apply_data_relocs();
  const results = core.ts_init();
  core.ts_parser_new_wasm();
  const [parser = 0, input = 0] = new Uint32Array(memory.buffer, results, 2);
  const language = grammar.tree_sitter_java_orchard();
  core.ts_parser_set_language(parser, language);
  return {
    memory,
    language,
    parse(newHost) {
      host = newHost;
      const tree = core.ts_parser_parse_wasm(parser, input, 0, 0, 0);
      if (tree === 0) core.ts_parser_reset(parser);
      return tree;
    },
    deleteTree(tree) {
      core.ts_tree_delete(tree);
    }
  };
}
function needsOf(module2) {
  const numbers = [];
  let [value, shift] = [0, 0];
  for (const byte of new Uint8Array(WebAssembly.Module.customSections(module2, "dylink.0")[0] ?? new ArrayBuffer(0))) {
    value |= (byte & 127) << shift;
    shift += 7;
    if (byte > 127) continue;
    numbers.push(value);
    [value, shift] = [0, 0];
  }
  const [, , memory = 0, , table = 0] = numbers;
  return { memory: Math.ceil(memory / 16) * 16, table };
}
var languageField = { symbols: 4, aliases: 8, aliasesPerProduction: 36, names: 56, metadata: 72, aliasTable: 84 };
var [paddingField, sizeField, errorCostField, childCountField, symbolField, productionField] = [
  4,
  16,
  32,
  36,
  40,
  66
];
var subtreeSize = 8;
var hidden = "";
var Frame = class {
  type = hidden;
  /** The address of the next child, and that after the last. */
  next = 0;
  end = 0;
  /** The address of the next child's alias, or 0. */
  alias = 0;
  start = 0;
  firstChild = 0;
};
var SubtreeReader = class {
  constructor(runtime) {
    this.runtime = runtime;
    const memory = Buffer.from(runtime.memory.buffer);
    const field = (offset) => memory.readUInt32LE(runtime.language + offset);
    this.aliasTable = field(languageField.aliasTable);
    this.aliasRowSize = 2 * memory.readUInt16LE(runtime.language + languageField.aliasesPerProduction);
    this.types = Array.from({ length: field(languageField.symbols) + field(languageField.aliases) }, (_, symbol) => {
      const [isVisible, isNamed] = memory.subarray(field(languageField.metadata) + 3 * symbol);
      if (!isVisible) return hidden;
      const address = memory.readUInt32LE(field(languageField.names) + 4 * symbol);
      const name2 = memory.toString("latin1", address, memory.indexOf(0, address));
      return isNamed || significantTokens.has(name2) ? interned(name2) : null;
    });
  }
  runtime;
  /** By symbol; null for a token that leaves no node. */
  types;
  aliasTable;
  aliasRowSize;
  /** Null if the tree has an error. */
  read(tree, code) {
    const memory = new DataView(this.runtime.memory.buffer);
    if (memory.getUint32(memory.getUint32(tree, true) + errorCostField, true) > 0) return null;
    const finished = [];
    const frames = [];
    let depth = 0;
    let frame = new Frame();
    frame.next = tree;
    frame.end = tree + subtreeSize;
    let position = 0;
    for (; ; ) {
      if (frame.next === frame.end) {
        if (frame.type) {
          const children = finished.length > frame.firstChild ? finished.splice(frame.firstChild) : none;
          finished.push({
            type: frame.type,
            start: code.startOf(frame.start),
            end: code.endOf(position - 1),
            children
          });
        }
        const outer = depth > 0 ? frames[--depth] : void 0;
        if (!outer) return finished[0] ?? null;
        frames[depth] = frame;
        frame = outer;
        continue;
      }
      const subtree = frame.next;
      frame.next += subtreeSize;
      let alias = 0;
      if (frame.alias !== 0) {
        alias = memory.getUint16(frame.alias, true);
        frame.alias += 2;
      }
      const data = memory.getInt32(subtree, true);
      const isInline = (data & 1) === 1;
      const symbol = isInline ? memory.getUint8(subtree + 1) : memory.getUint16(data + symbolField, true);
      const type2 = this.types[alias || symbol] ?? null;
      const padding = isInline ? memory.getUint8(subtree + 6) : memory.getInt32(data + paddingField, true);
      const start2 = position + (padding >> 1);
      const childCount = isInline ? 0 : memory.getInt32(data + childCountField, true);
      if (childCount === 0) {
        const size = isInline ? memory.getUint8(subtree + 7) : memory.getInt32(data + sizeField, true);
        position = start2 + (size >> 1);
        if (type2) finished.push({ type: type2, start: code.startOf(start2), end: code.endOf(position - 1), children: none });
        continue;
      }
      const inner = frames[depth] ?? new Frame();
      frames[depth++] = frame;
      frame = inner;
      const production = memory.getUint16(data + productionField, true);
      frame.type = type2;
      frame.next = data - childCount * subtreeSize;
      frame.end = data;
      frame.alias = production === 0 ? 0 : this.aliasTable + production * this.aliasRowSize;
      frame.start = start2;
      frame.firstChild = finished.length;
    }
  }
};
function interned(name2) {
  return Object.keys({ [name2]: true })[0] ?? name2;
}
var started;
function readWithTreeSitter(scanned) {
  const code = withoutFalseCasts(scanned);
  if (!started) {
    const runtime2 = startRuntime();
    started = { runtime: runtime2, reader: new SubtreeReader(runtime2) };
  }
  const { runtime, reader } = started;
  try {
    const tree = runtime.parse({
      read: (index, count) => code.bytes(index, index + count),
      shouldStop: (hasError) => hasError
    });
    if (tree === 0) return null;
    const syntax = reader.read(tree, code);
    runtime.deleteTree(tree);
    return syntax;
  } catch (error) {
    started = void 0;
    throw error;
  }
}
var Reading = class {
  constructor(file, comments, readers) {
    this.file = file;
    this.readers = readers;
    this.comments = comments.map(({ start: start2, end }) => ({ start: start2, end, text: file.text.slice(start2, end) }));
  }
  file;
  readers;
  comments;
  /** The tree, without parents, from the first parser that accepts the code. */
  strictly(code, deferredBodies = null) {
    for (const reader of this.readers) {
      const outcome = this.build(reader(code), deferredBodies);
      if (outcome && !(outcome instanceof NotJava)) return outcome;
    }
    return null;
  }
  tolerantly(scanned) {
    const unit = scanned.problems.length === 0 ? this.strictly(scanned.code) : null;
    const parsed = unit ? { unit, errors: none } : this.recovered(scanned);
    linkParents(parsed.unit);
    return parsed;
  }
  recovered(scanned) {
    checkBrackets(scanned.code);
    const { code, problems } = recover(scanned, this.file.text, (trial) => {
      const outcome = this.build(readWithTreeSitter(trial), null);
      return outcome instanceof NotJava ? outcome : outcome !== null;
    });
    const errors = [...problems];
    let children = readWithTreeSitter(code)?.children ?? none;
    for (let attempt = 0; ; attempt++) {
      const outcome = this.build({ type: "program", start: 0, end: 0, children }, null);
      if (outcome instanceof NotJava) {
        const { start: start2, end } = outcome.range;
        if (errors.length === 0) errors.push({ start: start2, end, message: outcome.message });
        children = attempt < maxMisplaced ? children.filter((child) => start2 < child.start || child.end <= start2) : none;
      } else if (outcome) {
        const start2 = scanned.code.startOf(0);
        return { unit: outcome, errors: errors.length > 0 ? errors : [{ start: start2, end: start2, message: unlocated }] };
      }
    }
  }
  build(program, bodies) {
    try {
      return program && compilationUnit(program, this.file, this.comments, new Source(this.file.text, bodies));
    } catch (error) {
      if (error instanceof NotJava) return error;
      throw error;
    }
  }
};
var maxMisplaced = 5;
var unlocated = "this file is not valid Java";
var [lineFeed, carriageReturn, space, doubleQuote, singleQuote] = [10, 13, 32, 34, 39];
var [star, slash, backslash, letterX] = [42, 47, 92, 120];
var [illegal, blank, word, operator, separator, quote] = [0, 1, 2, 3, 4, 5];
function asciiClasses() {
  const classes2 = new Uint8Array(128);
  const patterns = [/[ \t\f\r\n]/, /[\w$.]/, /[-+*/%&|^!~=<>?:]/, /[(){}[\];,@]/, /["']/];
  for (let unit = 0; unit < 128; unit++) {
    classes2[unit] = 1 + patterns.findIndex((pattern2) => pattern2.test(String.fromCharCode(unit)));
  }
  return classes2;
}
var classes;
var restOfLine = /[^\r\n]*/y;
var starredLines = /[^\r\n]*(?:[\r\n]+[ \t]*\*[^\r\n]*)*/y;
var conflictMarker = /(?<=^[ \t]*)(?:<{7}|\|{7}|={7}|>{7})(?![^ \r\n])/my;
var conflictEnd = />{7}(?![^ \r\n])|<{7}/g;
var oneCharacter = /^(?:\\[0-7]{1,3}|\\?.|[^ -~]+)$/s;
var textBlockStart = /"""[ \t\f]*[\r\n]/y;
var Scanner = class {
  constructor(text) {
    this.text = text;
    this.code = new Code(text.length);
  }
  text;
  code;
  comments = [];
  problems = [];
  isInConflict = false;
  run() {
    const { text, code } = this;
    const classOf = classes ??= asciiClasses();
    let previous = separator;
    let isSeparated = false;
    for (let index = 0; index < text.length; ) {
      const unit = text.charCodeAt(index);
      const current = unit < 128 ? classOf[unit] ?? illegal : illegal;
      let end = index;
      if (current === blank) end++;
      else if (current === operator) end = unit === slash ? this.comment(index) : this.conflict(index, unit);
      if (end > index) {
        isSeparated = true;
        index = end;
        continue;
      }
      const kind = current === illegal ? word : current;
      if (isSeparated && kind === previous && kind !== separator) code.push(space, index, index);
      if (current === quote) index = this.literal(index, unit);
      else if (current === illegal) index = this.unusual(index, !isSeparated && previous === word);
      else code.push(unit, index, ++index);
      isSeparated = false;
      previous = kind;
    }
  }
  /** Each of these methods returns the end of what it has read, which is `start` if there is none. */
  comment(start2) {
    const { text } = this;
    const next = text.charCodeAt(start2 + 1);
    if (next !== slash && next !== star) return start2;
    let end = next === star ? text.indexOf("*/", start2 + 2) + 2 : this.endOfMatch(restOfLine, start2);
    if (end < start2 + 2) {
      this.report(start2, start2 + 2, "this comment is never closed with */");
      end = this.problems.length > 100 ? text.length : this.endOfMatch(starredLines, start2);
    }
    this.comments.push({ start: start2, end });
    return end;
  }
  /** Keeps the first side of a merge conflict. */
  conflict(start2, unit) {
    const { text } = this;
    if (text.charCodeAt(start2 + 6) !== unit || this.endOfMatch(conflictMarker, start2) === start2) return start2;
    const lineEnd = this.endOfMatch(restOfLine, start2);
    const wasInConflict = this.isInConflict;
    this.isInConflict = text.startsWith("<", start2);
    if (!wasInConflict || this.isInConflict) this.report(start2, lineEnd, "this is a merge-conflict marker");
    if (!wasInConflict || this.isInConflict || text.startsWith(">", start2)) return lineEnd;
    conflictEnd.lastIndex = start2;
    const marker = conflictEnd.exec(text);
    return marker?.[0].startsWith(">") ? this.endOfMatch(restOfLine, marker.index) : lineEnd;
  }
  literal(start2, delimiter) {
    const end = this.text.startsWith('"""', start2) ? this.textBlock(start2) : this.quoted(start2, delimiter);
    this.code.push(singleQuote, start2, end);
    this.code.push(letterX, start2, end);
    this.code.push(singleQuote, start2, end);
    return end;
  }
  quoted(start2, delimiter) {
    const { text } = this;
    let isEscaped = false;
    let end = start2 + 1;
    for (; end < text.length; end++) {
      const unit = text.charCodeAt(end);
      if (unit === lineFeed || unit === carriageReturn) break;
      if (isEscaped) this.checkEscape(end - 1);
      else if (unit === delimiter) {
        const isOneCharacter = delimiter === doubleQuote || oneCharacter.test(text.slice(start2 + 1, end));
        if (!isOneCharacter) this.report(start2, end + 1, "a character literal must hold one character");
        return end + 1;
      }
      isEscaped = unit === backslash && !isEscaped;
    }
    const name2 = delimiter === doubleQuote ? "string" : "character literal";
    this.report(start2, end, `this ${name2} is not closed on its line`);
    while (end > start2 + 1 && " 	);,{".includes(text.charAt(end - 1))) end--;
    return end;
  }
  textBlock(start2) {
    const { text } = this;
    if (this.endOfMatch(textBlockStart, start2) === start2) {
      this.report(start2, start2 + 3, 'a line break must follow the """ that opens a text block');
    }
    for (let index = start2 + 3; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (unit === backslash) this.checkEscape(index++);
      else if (unit === doubleQuote && text.startsWith('"""', index)) return index + 3;
    }
    this.report(start2, start2 + 3, 'this text block is never closed with """');
    return this.endOfMatch(restOfLine, start2);
  }
  checkEscape(start2) {
    if (`btnfrs"'\\01234567\r
`.includes(this.text.charAt(start2 + 1))) return;
    this.report(start2, start2 + 2, "this is not an escape sequence; a backslash is written as \\\\");
  }
  /** A letter outside ASCII, a last Ctrl-Z, or a character that Java does not allow. */
  unusual(start2, isInName) {
    const character = String.fromCodePoint(this.text.codePointAt(start2) ?? 0);
    const end = start2 + character.length;
    if (character === "" && this.text.slice(end, end + 8).trim() === "") return end;
    const continuesName = isInName && /[\p{Nd}\p{Mc}\p{Mn}\p{Cf}\0-\b\x0e-\x1b\x7f-\x9f]/u.test(character);
    if (continuesName || /[\p{L}\p{Nl}\p{Sc}\p{Pc}]/u.test(character)) this.code.push(letterX, start2, end);
    else {
      this.report(start2, end, `the character ${describe(character)} is not allowed outside strings and comments`);
      this.code.push(space, start2, start2);
    }
    return end;
  }
  report(start2, end, message) {
    if (this.problems.length <= 100) this.problems.push({ start: start2, end, message });
  }
  endOfMatch(sticky, from) {
    sticky.lastIndex = from;
    return sticky.test(this.text) ? sticky.lastIndex : from;
  }
};
function describe(character) {
  const number = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
  return /[\p{P}\p{S}]/u.test(character) ? `${character} (${number})` : number;
}
function scan(text, start2 = 0, end = text.length) {
  const saved = text.slice(start2, end);
  const decoded = decodeUnicodeEscapes(saved);
  const scanner = new Scanner(decoded);
  scanner.run();
  const offsets = decoded.length === saved.length ? null : savedOffsets(saved);
  if (!offsets && start2 === 0) return scanner;
  const move = (offset) => start2 + (offsets?.[offset] ?? offset);
  const moved = (range) => ({ ...range, start: move(range.start), end: move(range.end) });
  scanner.code.moveRanges(move);
  return { code: scanner.code, comments: scanner.comments.map(moved), problems: scanner.problems.map(moved) };
}
var [openBrace, closeBrace] = [123, 125];
function skeletonOf(code) {
  const text = code.toString();
  const skeleton = new Code(code.length >> 2);
  const bodies = [];
  const punctuation = /[(){};=]/g;
  let [copied, header, parentheses, depth] = [0, 0, 0, 0];
  let [isInitializer, isAmongConstants] = [false, false];
  while (punctuation.test(text)) {
    const index = punctuation.lastIndex - 1;
    const token = text.charAt(index);
    if (token === "(") parentheses++;
    else if (token === ")") parentheses--;
    else if (token === "=") isInitializer ||= parentheses === 0;
    else if (token !== "{") {
      if (token === "}") depth--;
      header = index + 1;
      isInitializer = isAmongConstants = false;
    } else {
      const isMember = parentheses === 0 && !isInitializer && !isAmongConstants;
      const words = isMember ? text.slice(header, index) : "";
      const keyword = /(?<![\w$.])(class|interface|enum|record) [\w$]/.exec(words)?.[1];
      if (keyword !== void 0) {
        depth++;
        header = index + 1;
        isAmongConstants = keyword === "enum";
        continue;
      }
      const close = closeOf(code, index);
      if (close === code.length) return null;
      punctuation.lastIndex = close + 1;
      if (isMember) header = close + 1;
      if (!/\)(?:throws.*)?$/.test(words)) continue;
      skeleton.append(code, copied, index + 1);
      bodies.push({ start: code.startOf(index), end: code.endOf(close) });
      copied = close;
    }
  }
  skeleton.append(code, copied);
  return depth === 0 ? { code: skeleton, bodies } : null;
}
function closeOf(code, open) {
  let index = open + 1;
  for (let depth = 1; index < code.length; index++) {
    const unit = code.at(index);
    if (unit === openBrace) depth++;
    else if (unit === closeBrace && --depth === 0) break;
  }
  return index;
}
function outline(file, readers) {
  const scanned = scan(file.text);
  const reading = new Reading(file, scanned.comments, readers);
  const skeleton = scanned.problems.length === 0 ? skeletonOf(scanned.code) : null;
  const parseBody = bodyParser(file, readers);
  const bodies = new Map(skeleton?.bodies.map(({ start: start2, end }) => [start2, new DeferredBlock(start2, end, parseBody)]));
  const unit = skeleton && reading.strictly(skeleton.code, bodies);
  if (unit) linkParents(unit);
  return unit && [...bodies.values()].every((body) => body.parent) ? unit : reading.tolerantly(scanned).unit;
}
function bodyParser(file, readers) {
  return (block2) => {
    const scanned = scan(file.text, block2.start, block2.end);
    const code = Code.join(Code.invented("class A{A()", block2.start), scanned.code, Code.invented("}", block2.end));
    try {
      const member = new Reading(file, none, readers).tolerantly({ ...scanned, code }).unit.types[0]?.members[0];
      const statements = member?.kind === "MethodDeclaration" ? member.body?.statements ?? none : none;
      const adopted = statements;
      for (const statement2 of adopted) statement2.parent = block2;
      return statements;
    } catch (error) {
      if (error instanceof import_chunk_KY67RD6O.UserError) return none;
      throw error;
    }
  };
}
function loadParser(name2) {
  const readers = name2 === "tree-sitter" ? [readWithTreeSitter, readWithJavaParser] : [readWithJavaParser, readWithTreeSitter];
  return Promise.resolve({
    parse(file) {
      const scanned = scan(file.text);
      return new Reading(file, scanned.comments, readers).tolerantly(scanned);
    },
    outline: (file) => outline(file, readers)
  });
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  loadParser,
  readAsset
});
