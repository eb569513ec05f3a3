import type { FieldAccess, MethodCall, Name, RuleContext, Visitors } from "../../../src/api.js";
import { translationOf, type Translation } from "./calls.js";
import { importsFromNlsClass } from "./generated.js";

/** Visits each place where a file asks for translated text. */
export function onTranslations(
  { project, unit }: RuleContext<unknown>,
  visit: (translation: Translation) => void,
): Visitors {
  const check = (node: MethodCall | FieldAccess | Name): void => {
    const translation = translationOf(project, node);
    if (translation) visit(translation);
  };
  return { MethodCall: check, FieldAccess: check, ...(importsFromNlsClass(project, unit) && { Name: check }) };
}
