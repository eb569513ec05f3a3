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
  methodNameSchema: () => methodNameSchema,
  option: () => option
});
module.exports = __toCommonJS(stdin_exports);
function described(description, value, schema) {
  return { description, default: value, schema };
}
var methodNameSchema = {
  type: "string",
  pattern: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$",
  examples: ["com.acme.Cart#total(int)"]
};
var option = {
  flag: (description, value = false) => described(description, value, { type: "boolean" }),
  strings: (description, value = []) => described(description, value, { type: "array", items: { type: "string" } }),
  /** Names in the method notation. */
  methods: (description) => ({
    description,
    default: [],
    schema: { type: "array", items: methodNameSchema }
  }),
  /** The first choice is the default. */
  oneOf: (description, choices) => described(description, choices[0], { enum: [...choices] })
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  methodNameSchema,
  option
});
