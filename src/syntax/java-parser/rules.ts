/** How each rule of java-parser's grammar becomes one of tree-sitter's. A rule not listed gives way to its parts. */
import { binary, primary, unary } from "./expressions.js";
import { type Conversion, declaration, isAnnotation, leaf, named, node, type Part, partAt } from "./parts.js";
import { withList, withModifiers } from "./parts.js";
import { dottedName, permits, typeOf, withDottedName } from "./types.js";

/** Rules that differ only in name. */
const renamed: Readonly<Record<string, string>> = {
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
  methodReferenceSuffix: "reference_suffix",
};

/** Rules that start with modifiers. */
const declarations: Readonly<Record<string, string>> = {
  fieldDeclaration: "field_declaration",
  constantDeclaration: "constant_declaration",
  annotationInterfaceElementDeclaration: "annotation_type_element_declaration",
  constructorDeclaration: "constructor_declaration",
  compactConstructorDeclaration: "compact_constructor_declaration",
  variableParaRegularParameter: "formal_parameter",
  regularLambdaParameter: "formal_parameter",
  variableArityParameter: "spread_parameter",
  catchFormalParameter: "catch_formal_parameter",
  localVariableDeclaration: "local_variable_declaration",
};

const classKeywords: Readonly<Record<string, string>> = {
  class: "class_declaration",
  enum: "enum_declaration",
  record: "record_declaration",
  interface: "interface_declaration",
  "@": "annotation_type_declaration",
};

const classDeclaration: Conversion = (parts) => {
  const keyword = parts.find((part) => part.isNoise)?.type ?? "";
  return [node(classKeywords[keyword] ?? keyword, withModifiers(parts))];
};

/** java-parser takes `record Point(int x) {}` for a method that returns a `record`. */
const methodDeclaration: Conversion = (parts) => {
  const isRecord = parts.some((part) => part.type === "type_identifier" && part.text === "record");
  return [node(isRecord ? "record_declaration" : "method_declaration", withModifiers(parts))];
};

const type: Conversion = (parts) => [typeOf(parts)];
const name: Conversion = (parts) => [dottedName(parts)];
const declarator: Conversion = (parts) => withList("formal_parameters", parts);

/** The parts of a local variable, for the rules in which tree-sitter has them inline. */
function inlined(part: Part): readonly Part[] {
  if (part.type !== "local_variable_declaration") return [part];
  return part.children.flatMap((child) => (child.type === "variable_declarator" ? child.children : child));
}

/** java-parser leaves the semicolon outside. */
function withSemicolons(parts: readonly Part[]): readonly Part[] {
  return parts.flatMap((part, index) => {
    if (part.type === "local_variable_declaration")
      return node(part.type, [...part.children, partAt(parts, index + 1)]);
    return parts[index - 1]?.type === "local_variable_declaration" && part.type === ";" ? [] : part;
  });
}

const reshaped: Readonly<Record<string, Conversion>> = {
  packageDeclaration: (parts) => [node("package_declaration", withDottedName(parts))],
  importDeclaration(parts) {
    const marked = parts.map((part) => (part.type === "*" ? leaf("asterisk", part) : part));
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
      parts.map((part) => (part.type === "identifier" ? leaf("type_identifier", part) : part)),
    ),
  ],

  localVariableDeclarationStatement(parts) {
    // java-parser takes `yield name;` for a variable of the type `yield`.
    const [first, ...rest] = inlined(partAt(parts, 0));
    if (first?.text !== "yield") return withSemicolons(parts);
    const value = rest.length === 1 ? rest : [node("assignment_expression", rest)];
    return [node("yield_statement", [{ ...first, isNoise: true }, ...value, partAt(parts, 1)])];
  },
  basicForStatement: (parts) => [node("for_statement", withSemicolons(parts))],
  enhancedForStatement: (parts) => [
    node(
      "enhanced_for_statement",
      parts.flatMap((part, index) => (index === 2 ? inlined(part) : part)),
    ),
  ],
  resource: (parts) => [node("resource", parts.flatMap(inlined))],
  expressionStatement(parts) {
    // java-parser knows `super(…)` only at the start of a constructor, and elsewhere takes it for a call.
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

  conditionalExpression: (parts) => (parts.length === 1 ? parts : [node("ternary_expression", parts)]),
  binaryExpression: (parts) => (parts.length === 1 ? parts : [binary(parts)]),
  shiftOperator: (parts) => [leaf(parts.map((part) => part.type).join(""), node("", parts))],
  unaryExpression: (parts) => (parts.length === 1 ? parts : [unary(parts)]),
  unaryExpressionNotPlusMinus: (parts) => [unary(parts)],
  primary: (parts) => (parts.length === 1 ? parts : [primary(parts)]),
  unqualifiedClassInstanceCreationExpression: (parts) => [
    node("object_creation_expression", withList("argument_list", parts)),
  ],
};

const modifier: Conversion = (parts) => parts.map((part) => (isAnnotation(part) ? part : leaf("modifier", part)));

export function conversionOf(rule: string): Conversion | undefined {
  const [plain, modified] = [renamed[rule], declarations[rule]];
  if (plain !== undefined) return named(plain);
  if (modified !== undefined) return declaration(modified);
  return reshaped[rule] ?? (rule.endsWith("Modifier") ? modifier : undefined);
}
