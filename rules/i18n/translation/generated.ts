/** Recognises the idioms in which a member's name is the key, and the member is generated or filled in by a library. */
import { unitOf, type Expression, type FieldAccess, type JavaClass, type MethodCall } from "../../../src/api.js";
import type { Name, Project } from "../../../src/api.js";
import { endsInPath, filesNamed, lastNameOf } from "./files.js";
import { androidTextResources } from "./idioms.js";

export function simpleNameOf(node: Expression | null): string | null {
  return node?.kind === "Name" || node?.kind === "FieldAccess" ? node.name : null;
}

const nlsVerdicts = (): Map<string, boolean> => new Map();

/** Looks at the text alone, so that the classes of all the other constants in a file need not be parsed. */
function mayBeNlsClass(project: Project, simpleName: string | null): boolean {
  if (simpleName === null || !/^\p{Lu}/u.test(simpleName)) return false;
  const verdicts = project.cached(nlsVerdicts);
  let verdict = verdicts.get(simpleName);
  if (verdict === undefined) {
    const texts = filesNamed(project, `${simpleName}.java`).map((path) => project.file(path)?.text ?? "");
    verdict = texts.some((text) => text.includes("org.eclipse.osgi.util."));
    verdicts.set(simpleName, verdict);
  }
  return verdict;
}

function mayBeImportedFromNlsClass(project: Project, node: Name): boolean {
  return unitOf(node).imports.some(({ form, name, onDemand }) => {
    if (form !== "static") return false;
    if (onDemand) return mayBeNlsClass(project, lastNameOf(name));
    return lastNameOf(name) === node.name && mayBeNlsClass(project, lastNameOf(name.slice(0, -node.name.length - 1)));
  });
}

/** The subclass of Eclipse's `NLS` whose message this node reads. */
export function nlsClassOf(project: Project, node: Name | FieldAccess): JavaClass | null {
  const isLikely =
    node.kind === "Name" ? mayBeImportedFromNlsClass(project, node) : mayBeNlsClass(project, simpleNameOf(node.target));
  if (!isLikely) return null;
  const { model } = project;
  const field = model.variableOf(node);
  if (!field?.isStatic || field.isFinal || !model.isClass(field.type, "java.lang.String")) return null;
  return model.isSubtype(field.owner, "org.eclipse.osgi.util.NLS") ? field.owner : null;
}

export function isAndroidText(node: Expression | undefined): boolean {
  if (node?.kind !== "FieldAccess" || node.target.kind !== "FieldAccess") return false;
  return androidTextResources.includes(node.target.name) && simpleNameOf(node.target.target) === "R";
}

function dottedNameOf(node: Expression): string {
  const names: string[] = [];
  let part = node;
  for (; part.kind === "FieldAccess"; part = part.target) names.push(part.name);
  return [simpleNameOf(part), ...names.reverse()].join(".");
}

/** The qualified name of the call's class, if it has this simple name and no source. */
function generatedClassOf(project: Project, call: MethodCall, simpleName: string): string | null {
  const { target } = call;
  if (target && simpleNameOf(target) !== simpleName) return null;
  const unit = unitOf(call);
  if (!target) {
    const ending = `.${simpleName}.${call.name}`;
    const single = unit.imports.find(({ form, name }) => form === "static" && name.endsWith(ending));
    const owner = single?.name.slice(0, -call.name.length - 1);
    return owner !== undefined && project.model.findClass(owner, call)?.origin !== "source" ? owner : null;
  }
  if (project.model.classOf(target)?.origin === "source") return null;
  if (target.kind === "FieldAccess") return dottedNameOf(target);
  const imported = unit.imports.find(({ form, name }) => form === "type" && lastNameOf(name) === simpleName);
  return imported?.name ?? (unit.package ? `${unit.package.name}.${simpleName}` : simpleName);
}

/** The base name of the bundle from which Jenkins' localizer generates the method called. */
export function localizerBundleOf(project: Project, call: MethodCall): string | null {
  const name = generatedClassOf(project, call, "Messages");
  if (name === null) return null;
  const ending = `${name.replaceAll(".", "/")}.properties`;
  return filesNamed(project, "Messages.properties").some((path) => endsInPath(path, ending)) ? name : null;
}

/** Whether it calls a method that NetBeans generates from `@Messages`. */
export function callsNetBeansBundle(project: Project, call: MethodCall): boolean {
  const name = generatedClassOf(project, call, "Bundle");
  const own = unitOf(call).package?.name;
  return name !== null && name === (own === undefined ? "Bundle" : `${own}.Bundle`);
}

const usesGwt = (project: Project): boolean => project.paths().some((path) => path.endsWith(".gwt.xml"));

export function callsGwtInterface(project: Project, call: MethodCall): boolean {
  if (!call.target || !project.cached(usesGwt)) return false;
  const { model } = project;
  return model.isSubtype(model.typeOf(call.target), "com.google.gwt.i18n.client.LocalizableResource");
}
