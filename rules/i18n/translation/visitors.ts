import { walk, type CompilationUnit, type Project, type RuleContext, type Visitors } from "../../../src/api.js";
import { remembered } from "../flow/places.js";
import { translationOf, type Translation } from "./calls.js";
import { importsFromNlsClass } from "./generated.js";

/** The places where a file asks for translated text. Four rules want them, and they are looked for once. */
export const translationsIn = remembered((project: Project, unit: CompilationUnit): readonly Translation[] => {
  const found: Translation[] = [];
  const namesCount = importsFromNlsClass(project, unit);
  walk(unit, (node) => {
    const { kind } = node;
    if (kind !== "MethodCall" && kind !== "FieldAccess" && (kind !== "Name" || !namesCount)) return;
    const translation = translationOf(project, node);
    if (translation) found.push(translation);
  });
  return found;
});

export function onTranslations({ project }: RuleContext<unknown>, visit: (translation: Translation) => void): Visitors {
  return {
    CompilationUnit(unit) {
      for (const translation of translationsIn(project, unit)) visit(translation);
    },
  };
}
