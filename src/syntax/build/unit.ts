import { childAt, childOf, NotJava, type Syntax } from "../concrete.js";
import type { ClassDeclaration, Comment, CompilationUnit, ImportDeclaration, Member } from "../tree.js";
import type { ModuleDeclaration, PackageDeclaration, SourceFile } from "../tree.js";
import { memberOrNull, undeclaredClass } from "./declarations.js";
import { annotationsIn } from "./modifiers.js";
import type { Source } from "./source.js";
import { variableDeclaration } from "./variables.js";

export function compilationUnit(
  program: Syntax,
  file: SourceFile,
  comments: readonly Comment[],
  source: Source,
): CompilationUnit {
  let packageNode: PackageDeclaration | null = null;
  let module: ModuleDeclaration | null = null;
  const imports: ImportDeclaration[] = [];
  const members: Member[] = [];
  for (const syntax of program.children) {
    switch (syntax.type) {
      case "import_declaration":
        if (members.length > 0 || module) throw new NotJava(syntax, "imports must come before the first declaration");
        imports.push(importDeclaration(syntax, source));
        break;
      case "package_declaration":
        if (syntax !== program.children[0]) throw new NotJava(syntax, "the package must be declared first, and once");
        packageNode = packageDeclaration(syntax, source);
        break;
      case "module_declaration":
        module = moduleDeclaration(syntax, source);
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
    module,
    types: topLevelTypes(members, file),
    comments,
  };
}

function topLevelTypes(members: readonly Member[], file: SourceFile): readonly ClassDeclaration[] {
  if (members.every((member) => member.kind === "ClassDeclaration")) return members;
  const range = { start: members[0]?.start ?? 0, end: members.at(-1)?.end ?? 0 };
  const name = file.path.slice(file.path.lastIndexOf("/") + 1).replace(/\.java$/, "");
  return [undeclaredClass(range, "implicit", name, members)];
}

function isName({ type }: Syntax): boolean {
  return type === "scoped_identifier" || type === "identifier";
}

/** The first dotted name among the children. */
function nameIn(syntax: Syntax, source: Source): string {
  let name = childAt(syntax, syntax.children.findIndex(isName));
  let suffix = "";
  for (; name.type === "scoped_identifier"; name = childAt(name, 0)) {
    suffix = `.${source.textOf(childAt(name, 1))}${suffix}`;
  }
  return source.nameOf(name) + suffix;
}

function packageDeclaration(syntax: Syntax, source: Source): PackageDeclaration {
  const { start, end } = syntax;
  const annotations = annotationsIn(syntax, source);
  return { kind: "PackageDeclaration", start, end, parent: null, annotations, name: nameIn(syntax, source) };
}

function importDeclaration(syntax: Syntax, source: Source): ImportDeclaration {
  const { type } = childAt(syntax, 0);
  return {
    kind: "ImportDeclaration",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: nameIn(syntax, source),
    form: type === "static" || type === "module" ? type : "type",
    onDemand: childOf(syntax, "asterisk") !== null,
  };
}

function moduleDeclaration(syntax: Syntax, source: Source): ModuleDeclaration {
  const directives = childAt(syntax, -1).children;
  const isTransitive = (child: Syntax): boolean =>
    child.type === "requires_modifier" && source.textOf(child) === "transitive";
  const isExport = ({ type, children }: Syntax): boolean =>
    type === "exports_module_directive" && children.filter(isName).length === 1;
  return {
    kind: "ModuleDeclaration",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    annotations: annotationsIn(syntax, source),
    name: nameIn(syntax, source),
    exports: directives.filter(isExport).map((directive) => nameIn(directive, source)),
    requiresTransitive: directives
      .filter((directive) => directive.children.some(isTransitive))
      .map((directive) => nameIn(directive, source)),
  };
}
