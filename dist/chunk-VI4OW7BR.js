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
  configSchema: () => configSchema,
  optionsOf: () => optionsOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_OG52YYOQ = require("./chunk-OG52YYOQ.js");
var placeholderStyles = [
  "message-format",
  "message-format-if-arguments",
  "icu",
  "nls",
  "brace-index",
  "percent-index",
  "printf",
  "none"
];
var keyTransforms = ["lower-case", "spaces-to-underscores", "class-prefix"];
var translationSchema = {
  description: "How the project translates text.",
  type: "object",
  additionalProperties: false,
  properties: {
    functions: {
      description: "The methods that take a key and return translated text.",
      type: "array",
      items: {
        type: "object",
        additionalProperties: false,
        required: ["call"],
        properties: {
          call: { ...import_chunk_OG52YYOQ.methodNameSchema, description: "The method, in the method notation." },
          bundles: {
            description: "Globs of the .properties files that it reads, in every language. Without them, keys are not checked.",
            type: "array",
            items: { type: "string", minLength: 1 }
          },
          placeholders: {
            description: "How it fills in arguments: MessageFormat, always or only when it is given arguments; ICU's MessageFormat; Eclipse's NLS.bind; {0} or %0 replaced with no quoting; String.format; or not at all. Without it, its arguments are not checked.",
            enum: placeholderStyles
          },
          keyArgument: {
            description: "The position of the key among the arguments, from 0. By default, the first String.",
            type: "integer",
            minimum: 0
          },
          keyTransforms: {
            description: "What it does to a key before the lookup. With class-prefix, the key is also tried after the calling class's simple name and a dot.",
            type: "array",
            uniqueItems: true,
            items: { enum: keyTransforms }
          },
          perPackage: {
            description: "Whether it reads only the bundle in the package of the calling class, or of a class literal among its arguments.",
            type: "boolean"
          }
        }
      }
    }
  }
};
var includeTests = import_chunk_OG52YYOQ.option.flag("Check test sources too.");
function optionsOf(rule) {
  return rule.skipsTests ? { ...rule.options, includeTests } : { ...rule.options };
}
function optionsSchema(rule) {
  const properties = Object.entries(optionsOf(rule)).map(
    ([name, { schema, description, default: value }]) => [name, { ...schema, description, default: value }]
  );
  return { type: "object", properties: Object.fromEntries(properties), additionalProperties: false };
}
function settingSchema(options) {
  const level = { $ref: "#/definitions/level" };
  return {
    if: { type: "array" },
    then: { type: "array", items: [level, options], minItems: 1, maxItems: 2 },
    else: level
  };
}
function strings(description) {
  return { description, type: "array", items: { type: "string", minLength: 1 } };
}
function configSchema(rules) {
  const settings = rules.map(
    (rule) => [rule.id, { description: rule.docs.summary, ...settingSchema(optionsSchema(rule)) }]
  );
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "javelint.json",
    type: "object",
    additionalProperties: false,
    properties: {
      $schema: { type: "string" },
      exclude: strings("Globs of the files and folders that are not checked."),
      translation: translationSchema,
      rules: { $ref: "#/definitions/rules" },
      overrides: {
        description: "Other rule settings for some files. A later entry wins.",
        type: "array",
        items: {
          type: "object",
          additionalProperties: false,
          required: ["files", "rules"],
          properties: { files: strings("Globs of files and folders."), rules: { $ref: "#/definitions/rules" } }
        }
      },
      plugins: strings("ES modules with more rules."),
      parser: { description: "The parser to try first.", enum: ["tree-sitter", "java-parser"], default: "tree-sitter" },
      encoding: { description: "The encoding of Java files that have no byte-order mark.", type: "string" }
    },
    definitions: {
      level: { enum: ["error", "warning", "off"] },
      rules: {
        description: 'By rule id: "error", "warning" or "off", or that and the options in an array.',
        type: "object",
        properties: Object.fromEntries(settings),
        additionalProperties: settingSchema({ type: "object" })
      }
    }
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  configSchema,
  optionsOf
});
