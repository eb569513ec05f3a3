import { defineRule, option, quote, unitOf, type Option, type RuleContext, type TextPlaces } from "../../src/api.js";
import type { Project, StringLiteral, Visitors } from "../../src/api.js";
import { nearby } from "./flow/horizon.js";
import { configuredIn, learnedIn, type SlotTest } from "./learning/listed.js";
import { eclipseMode } from "./markers/eclipse.js";
import { markedNotForTranslation } from "./markers/marked.js";
import { Tracer, type Sighting } from "./sinks/tracer.js";
import { translationHelp } from "./translation/calls.js";
import { wordingOf } from "./wording.js";

const names = { type: "array", items: { type: "string", pattern: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" } };
const byName = (items: object): object => ({
  type: "object",
  propertyNames: names.items,
  additionalProperties: { type: "array", items },
});

function places(description: string): Option<Partial<TextPlaces>> {
  const properties = {
    parameters: byName({ type: "integer", minimum: 0 }),
    returns: names,
    fields: names,
    keys: byName({ type: "string" }),
  };
  return { description, default: {}, schema: { type: "object", additionalProperties: false, properties } };
}

interface Options {
  readonly mode: "visible" | "all" | "eclipse";
  readonly shown: Partial<TextPlaces>;
  readonly notShown: Partial<TextPlaces>;
}

export default defineRule({
  id: "untranslated-string",
  skipsTests: true,
  docs: {
    summary: "Text that reaches a person without being translated.",
    why: "A literal on a label stays in one language whatever the user's locale, and nobody who works in that language notices.",
    bad: `import javax.swing.JLabel;

class Example {
  JLabel emptyBasket() {
    String caption = "Your basket is empty";
    return new JLabel(caption);
  }
}
`,
    good: `import java.util.ResourceBundle;
import javax.swing.JLabel;

class Example {
  JLabel emptyBasket(ResourceBundle messages) {
    String caption = messages.getString("basket.empty");
    return new JLabel(caption);
  }
}
`,
  },
  options: {
    mode: option.oneOf("Which literals count.", ["visible", "all", "eclipse"]),
    shown: places("Places whose text is shown, in the form of `javelint.learned.json`."),
    notShown: places("Places whose text is not shown, whatever was learned."),
  },
  create: (context) => (context.options.mode === "eclipse" ? eclipseMode(context) : followLiterals(context)),
});

const learnedOf = ({ learned }: Project): SlotTest | null => learned && learnedIn(learned);
const configured = (listed: Partial<TextPlaces>): SlotTest | null =>
  Object.keys(listed).length > 0 ? configuredIn(listed) : null;

function followLiterals(context: RuleContext<Options>): Visitors {
  const { project, unit, options, report } = context;
  const knowledge = {
    shown: configured(options.shown),
    notShown: configured(options.notShown),
    learned: project.cached(learnedOf),
  };
  const tracer = new Tracer(project, unit, knowledge, nearby(project));
  const isMarked = markedNotForTranslation(context);

  function noteOn({ text, at }: Sighting): string {
    if (!at) return `it ${text}`;
    const { file } = unitOf(at);
    return file === unit.file ? `it ${text} on line ${context.lines.lineAt(at.start)}` : `it ${text} in ${file.path}`;
  }

  return {
    StringLiteral(literal: StringLiteral) {
      const wording = wordingOf(literal.value);
      if (wording === "code" || isMarked(literal)) return;
      const { sightings, isTechnical } = tracer.trace(literal);
      const sighting = sightings.find(({ takesTerms, way }) => wording === "prose" || (takesTerms && way.leaps === 0));
      if (!sighting && (options.mode === "visible" || wording !== "prose" || isTechnical)) return;
      const help = `use ${translationHelp(project, literal)}, or mark it //NON-NLS if it needs no translation`;
      if (sighting)
        report(literal, `${quote(literal.value)} is shown to users but not translated`, {
          note: noteOn(sighting),
          help,
        });
      else report(literal, `${quote(literal.value)} reads as text but is not translated`, { help });
    },
  };
}
