import type { FieldAccess, MethodCall, Name, Project, Visitors } from "../../../src/api.js";
import { translationOf, type Translation } from "./calls.js";

/** Visits each place where a file asks for translated text. */
export function onTranslations(project: Project, visit: (translation: Translation) => void): Visitors {
  const check = (node: MethodCall | FieldAccess | Name): void => {
    const translation = translationOf(project, node);
    if (translation) visit(translation);
  };
  return { MethodCall: check, FieldAccess: check, Name: check };
}
