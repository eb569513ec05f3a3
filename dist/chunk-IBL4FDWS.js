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
  JsonDocument: () => JsonDocument,
  refuseUnknownRules: () => refuseUnknownRules,
  validated: () => validated
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_6I3ICIEO = require("./chunk-6I3ICIEO.js");
var import_chunk_MAXRYBS4 = require("./chunk-MAXRYBS4.js");
var import_chunk_BDX3FLDO = require("./chunk-BDX3FLDO.js");
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var import_chunk_FX4DVFYY = require("./chunk-FX4DVFYY.js");
var validate = validate21;
var schema6 = { "$schema": "http://json-schema.org/draft-07/schema#", "title": "javelint.json", "type": "object", "additionalProperties": false, "properties": { "$schema": { "type": "string" }, "exclude": { "description": "Globs of the files and folders that are not checked.", "type": "array", "items": { "type": "string", "minLength": 1 } }, "translation": { "description": "How the project translates text.", "type": "object", "additionalProperties": false, "properties": { "functions": { "description": "The methods that take a key and return translated text.", "type": "array", "items": { "type": "object", "additionalProperties": false, "required": ["call"], "properties": { "call": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$", "examples": ["com.acme.Cart#total(int)"], "description": "The method, in the method notation." }, "bundles": { "description": "Globs of the .properties files that it reads, in every language. Without them, keys are not checked.", "type": "array", "items": { "type": "string", "minLength": 1 } }, "placeholders": { "description": "How it fills in arguments: MessageFormat, always or only when it is given arguments; ICU's MessageFormat; Eclipse's NLS.bind; {0} or %0 replaced with no quoting; String.format; or not at all. Without it, its arguments are not checked.", "enum": ["message-format", "message-format-if-arguments", "icu", "nls", "brace-index", "percent-index", "printf", "none"] }, "keyArgument": { "description": "The position of the key among the arguments, from 0. By default, the first String.", "type": "integer", "minimum": 0 }, "keyTransforms": { "description": "What it does to a key before the lookup. With class-prefix, the key is also tried after the calling class's simple name and a dot.", "type": "array", "uniqueItems": true, "items": { "enum": ["lower-case", "spaces-to-underscores", "class-prefix"] } }, "perPackage": { "description": "Whether it reads only the bundle in the package of the calling class, or of a class literal among its arguments.", "type": "boolean" } } } } } }, "rules": { "$ref": "#/definitions/rules" }, "overrides": { "description": "Other rule settings for some files. A later entry wins.", "type": "array", "items": { "type": "object", "additionalProperties": false, "required": ["files", "rules"], "properties": { "files": { "description": "Globs of files and folders.", "type": "array", "items": { "type": "string", "minLength": 1 } }, "rules": { "$ref": "#/definitions/rules" } } } }, "plugins": { "description": "ES modules with more rules.", "type": "array", "items": { "type": "string", "minLength": 1 } }, "parser": { "description": "The parser to try first.", "enum": ["tree-sitter", "java-parser"], "default": "tree-sitter" }, "encoding": { "description": "The encoding of Java files that have no byte-order mark.", "type": "string" } }, "definitions": { "level": { "enum": ["error", "warning", "off"] }, "rules": { "description": 'By rule id: "error", "warning" or "off", or that and the options in an array.', "type": "object", "properties": { "untranslated-string": { "description": "Text that reaches a person without being translated.", "if": { "type": "array" }, "then": { "type": "array", "items": [{ "$ref": "#/definitions/level" }, { "type": "object", "properties": { "mode": { "enum": ["visible", "all", "eclipse"], "description": "Which literals count.", "default": "visible" }, "shown": { "type": "object", "additionalProperties": false, "properties": { "parameters": { "type": "object", "propertyNames": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" }, "additionalProperties": { "type": "array", "items": { "type": "integer", "minimum": 0 } } }, "returns": { "type": "array", "items": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" } }, "fields": { "type": "array", "items": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" } }, "keys": { "type": "object", "propertyNames": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" }, "additionalProperties": { "type": "array", "items": { "type": "string" } } } }, "description": "Places whose text is shown, in the form of `javelint.learned.json`.", "default": {} }, "notShown": { "type": "object", "additionalProperties": false, "properties": { "parameters": { "type": "object", "propertyNames": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" }, "additionalProperties": { "type": "array", "items": { "type": "integer", "minimum": 0 } } }, "returns": { "type": "array", "items": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" } }, "fields": { "type": "array", "items": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" } }, "keys": { "type": "object", "propertyNames": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" }, "additionalProperties": { "type": "array", "items": { "type": "string" } } } }, "description": "Places whose text is not shown, whatever was learned.", "default": {} }, "includeTests": { "type": "boolean", "description": "Check test sources too.", "default": false } }, "additionalProperties": false }], "minItems": 1, "maxItems": 2 }, "else": { "$ref": "#/definitions/level" } }, "missing-translation-key": { "description": "A key that the base bundle lacks.", "if": { "type": "array" }, "then": { "type": "array", "items": [{ "$ref": "#/definitions/level" }, { "type": "object", "properties": {}, "additionalProperties": false }], "minItems": 1, "maxItems": 2 }, "else": { "$ref": "#/definitions/level" } }, "message-arguments": { "description": "A call whose arguments do not fit its message.", "if": { "type": "array" }, "then": { "type": "array", "items": [{ "$ref": "#/definitions/level" }, { "type": "object", "properties": {}, "additionalProperties": false }], "minItems": 1, "maxItems": 2 }, "else": { "$ref": "#/definitions/level" } }, "invalid-translation": { "description": "A bundle entry that is broken, repeated, or differs from the base in its placeholders.", "if": { "type": "array" }, "then": { "type": "array", "items": [{ "$ref": "#/definitions/level" }, { "type": "object", "properties": {}, "additionalProperties": false }], "minItems": 1, "maxItems": 2 }, "else": { "$ref": "#/definitions/level" } }, "concatenated-translation": { "description": "A sentence that is glued together from translated pieces, or a key that is computed.", "if": { "type": "array" }, "then": { "type": "array", "items": [{ "$ref": "#/definitions/level" }, { "type": "object", "properties": {}, "additionalProperties": false }], "minItems": 1, "maxItems": 2 }, "else": { "$ref": "#/definitions/level" } }, "missing-sort-insensitive-field": { "description": "A sortable string in a search index that sorts by case or by token.", "if": { "type": "array" }, "then": { "type": "array", "items": [{ "$ref": "#/definitions/level" }, { "type": "object", "properties": {}, "additionalProperties": false }], "minItems": 1, "maxItems": 2 }, "else": { "$ref": "#/definitions/level" } }, "invalid-sort-field": { "description": "A sort on an index field that is missing or not sortable.", "if": { "type": "array" }, "then": { "type": "array", "items": [{ "$ref": "#/definitions/level" }, { "type": "object", "properties": {}, "additionalProperties": false }], "minItems": 1, "maxItems": 2 }, "else": { "$ref": "#/definitions/level" } }, "system-property": { "description": "A system property read outside the places allowed.", "if": { "type": "array" }, "then": { "type": "array", "items": [{ "$ref": "#/definitions/level" }, { "type": "object", "properties": { "allowKeys": { "type": "array", "items": { "type": "string" }, "description": "Keys that may be read anywhere, as globs: `user.home`, `shop.*`.", "default": [] }, "allowIn": { "type": "array", "items": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$", "examples": ["com.acme.Cart#total(int)"] }, "description": "The packages, classes and methods that may read any property.", "default": [] }, "includeTests": { "type": "boolean", "description": "Check test sources too.", "default": false } }, "additionalProperties": false }], "minItems": 1, "maxItems": 2 }, "else": { "$ref": "#/definitions/level" } }, "unused-suppression": { "description": "A javelint suppression that hides nothing.", "if": { "type": "array" }, "then": { "type": "array", "items": [{ "$ref": "#/definitions/level" }, { "type": "object", "properties": {}, "additionalProperties": false }], "minItems": 1, "maxItems": 2 }, "else": { "$ref": "#/definitions/level" } }, "syntax-error": { "description": "Code that neither parser can read.", "if": { "type": "array" }, "then": { "type": "array", "items": [{ "$ref": "#/definitions/level" }, { "type": "object", "properties": {}, "additionalProperties": false }], "minItems": 1, "maxItems": 2 }, "else": { "$ref": "#/definitions/level" } } }, "additionalProperties": { "if": { "type": "array" }, "then": { "type": "array", "items": [{ "$ref": "#/definitions/level" }, { "type": "object" }], "minItems": 1, "maxItems": 2 }, "else": { "$ref": "#/definitions/level" } } } } };
var func2 = (0, import_chunk_6I3ICIEO.require_ucs2length)().default;
var func0 = (0, import_chunk_6I3ICIEO.require_equal)().default;
var pattern0 = new RegExp("^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$", "u");
var schema7 = { "description": 'By rule id: "error", "warning" or "off", or that and the options in an array.', "type": "object", "properties": { "untranslated-string": { "description": "Text that reaches a person without being translated.", "if": { "type": "array" }, "then": { "type": "array", "items": [{ "$ref": "#/definitions/level" }, { "type": "object", "properties": { "mode": { "enum": ["visible", "all", "eclipse"], "description": "Which literals count.", "default": "visible" }, "shown": { "type": "object", "additionalProperties": false, "properties": { "parameters": { "type": "object", "propertyNames": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" }, "additionalProperties": { "type": "array", "items": { "type": "integer", "minimum": 0 } } }, "returns": { "type": "array", "items": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" } }, "fields": { "type": "array", "items": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" } }, "keys": { "type": "object", "propertyNames": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" }, "additionalProperties": { "type": "array", "items": { "type": "string" } } } }, "description": "Places whose text is shown, in the form of `javelint.learned.json`.", "default": {} }, "notShown": { "type": "object", "additionalProperties": false, "properties": { "parameters": { "type": "object", "propertyNames": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" }, "additionalProperties": { "type": "array", "items": { "type": "integer", "minimum": 0 } } }, "returns": { "type": "array", "items": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" } }, "fields": { "type": "array", "items": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" } }, "keys": { "type": "object", "propertyNames": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" }, "additionalProperties": { "type": "array", "items": { "type": "string" } } } }, "description": "Places whose text is not shown, whatever was learned.", "default": {} }, "includeTests": { "type": "boolean", "description": "Check test sources too.", "default": false } }, "additionalProperties": false }], "minItems": 1, "maxItems": 2 }, "else": { "$ref": "#/definitions/level" } }, "missing-translation-key": { "description": "A key that the base bundle lacks.", "if": { "type": "array" }, "then": { "type": "array", "items": [{ "$ref": "#/definitions/level" }, { "type": "object", "properties": {}, "additionalProperties": false }], "minItems": 1, "maxItems": 2 }, "else": { "$ref": "#/definitions/level" } }, "message-arguments": { "description": "A call whose arguments do not fit its message.", "if": { "type": "array" }, "then": { "type": "array", "items": [{ "$ref": "#/definitions/level" }, { "type": "object", "properties": {}, "additionalProperties": false }], "minItems": 1, "maxItems": 2 }, "else": { "$ref": "#/definitions/level" } }, "invalid-translation": { "description": "A bundle entry that is broken, repeated, or differs from the base in its placeholders.", "if": { "type": "array" }, "then": { "type": "array", "items": [{ "$ref": "#/definitions/level" }, { "type": "object", "properties": {}, "additionalProperties": false }], "minItems": 1, "maxItems": 2 }, "else": { "$ref": "#/definitions/level" } }, "concatenated-translation": { "description": "A sentence that is glued together from translated pieces, or a key that is computed.", "if": { "type": "array" }, "then": { "type": "array", "items": [{ "$ref": "#/definitions/level" }, { "type": "object", "properties": {}, "additionalProperties": false }], "minItems": 1, "maxItems": 2 }, "else": { "$ref": "#/definitions/level" } }, "missing-sort-insensitive-field": { "description": "A sortable string in a search index that sorts by case or by token.", "if": { "type": "array" }, "then": { "type": "array", "items": [{ "$ref": "#/definitions/level" }, { "type": "object", "properties": {}, "additionalProperties": false }], "minItems": 1, "maxItems": 2 }, "else": { "$ref": "#/definitions/level" } }, "invalid-sort-field": { "description": "A sort on an index field that is missing or not sortable.", "if": { "type": "array" }, "then": { "type": "array", "items": [{ "$ref": "#/definitions/level" }, { "type": "object", "properties": {}, "additionalProperties": false }], "minItems": 1, "maxItems": 2 }, "else": { "$ref": "#/definitions/level" } }, "system-property": { "description": "A system property read outside the places allowed.", "if": { "type": "array" }, "then": { "type": "array", "items": [{ "$ref": "#/definitions/level" }, { "type": "object", "properties": { "allowKeys": { "type": "array", "items": { "type": "string" }, "description": "Keys that may be read anywhere, as globs: `user.home`, `shop.*`.", "default": [] }, "allowIn": { "type": "array", "items": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$", "examples": ["com.acme.Cart#total(int)"] }, "description": "The packages, classes and methods that may read any property.", "default": [] }, "includeTests": { "type": "boolean", "description": "Check test sources too.", "default": false } }, "additionalProperties": false }], "minItems": 1, "maxItems": 2 }, "else": { "$ref": "#/definitions/level" } }, "unused-suppression": { "description": "A javelint suppression that hides nothing.", "if": { "type": "array" }, "then": { "type": "array", "items": [{ "$ref": "#/definitions/level" }, { "type": "object", "properties": {}, "additionalProperties": false }], "minItems": 1, "maxItems": 2 }, "else": { "$ref": "#/definitions/level" } }, "syntax-error": { "description": "Code that neither parser can read.", "if": { "type": "array" }, "then": { "type": "array", "items": [{ "$ref": "#/definitions/level" }, { "type": "object", "properties": {}, "additionalProperties": false }], "minItems": 1, "maxItems": 2 }, "else": { "$ref": "#/definitions/level" } } }, "additionalProperties": { "if": { "type": "array" }, "then": { "type": "array", "items": [{ "$ref": "#/definitions/level" }, { "type": "object" }], "minItems": 1, "maxItems": 2 }, "else": { "$ref": "#/definitions/level" } } };
var func5 = Object.prototype.hasOwnProperty;
var schema8 = { "enum": ["error", "warning", "off"] };
function validate23(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
  let vErrors = null;
  let errors = 0;
  if (!(data === "error" || data === "warning" || data === "off")) {
    validate23.errors = [{ instancePath, schemaPath: "#/enum", keyword: "enum", params: { allowedValues: schema8.enum }, message: "must be equal to one of the allowed values", schema: schema8.enum, parentSchema: schema8, data }];
    return false;
  }
  validate23.errors = vErrors;
  return errors === 0;
}
function validate22(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
  let vErrors = null;
  let errors = 0;
  if (errors === 0) {
    if (data && typeof data == "object" && !Array.isArray(data)) {
      const _errs1 = errors;
      for (const key0 in data) {
        if (!func5.call(schema7.properties, key0)) {
          let data0 = data[key0];
          const _errs2 = errors;
          const _errs3 = errors;
          let valid1 = true;
          const _errs4 = errors;
          if (!Array.isArray(data0)) {
            const err0 = {};
            if (vErrors === null) {
              vErrors = [err0];
            } else {
              vErrors.push(err0);
            }
            errors++;
          }
          var _valid0 = _errs4 === errors;
          errors = _errs3;
          if (vErrors !== null) {
            if (_errs3) {
              vErrors.length = _errs3;
            } else {
              vErrors = null;
            }
          }
          let ifClause0;
          if (_valid0) {
            const _errs6 = errors;
            if (errors === _errs6) {
              if (Array.isArray(data0)) {
                if (data0.length > 2) {
                  validate22.errors = [{ instancePath: instancePath + "/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/additionalProperties/then/maxItems", keyword: "maxItems", params: { limit: 2 }, message: "must NOT have more than 2 items", schema: 2, parentSchema: schema7.additionalProperties.then, data: data0 }];
                  return false;
                } else {
                  if (data0.length < 1) {
                    validate22.errors = [{ instancePath: instancePath + "/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/additionalProperties/then/minItems", keyword: "minItems", params: { limit: 1 }, message: "must NOT have fewer than 1 items", schema: 1, parentSchema: schema7.additionalProperties.then, data: data0 }];
                    return false;
                  } else {
                    const len0 = data0.length;
                    if (len0 > 0) {
                      const _errs8 = errors;
                      if (!validate23(data0[0], { instancePath: instancePath + "/" + key0.replace(/~/g, "~0").replace(/\//g, "~1") + "/0", parentData: data0, parentDataProperty: 0, rootData })) {
                        vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
                        errors = vErrors.length;
                      }
                      var valid2 = _errs8 === errors;
                    }
                    if (valid2) {
                      if (len0 > 1) {
                        let data2 = data0[1];
                        const _errs9 = errors;
                        if (!(data2 && typeof data2 == "object" && !Array.isArray(data2))) {
                          validate22.errors = [{ instancePath: instancePath + "/" + key0.replace(/~/g, "~0").replace(/\//g, "~1") + "/1", schemaPath: "#/additionalProperties/then/items/1/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema7.additionalProperties.then.items[1].type, parentSchema: schema7.additionalProperties.then.items[1], data: data2 }];
                          return false;
                        }
                        var valid2 = _errs9 === errors;
                      }
                    }
                  }
                }
              } else {
                validate22.errors = [{ instancePath: instancePath + "/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/additionalProperties/then/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema7.additionalProperties.then.type, parentSchema: schema7.additionalProperties.then, data: data0 }];
                return false;
              }
            }
            var _valid0 = _errs6 === errors;
            valid1 = _valid0;
            ifClause0 = "then";
          } else {
            const _errs11 = errors;
            if (!validate23(data0, { instancePath: instancePath + "/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"), parentData: data, parentDataProperty: key0, rootData })) {
              vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
              errors = vErrors.length;
            }
            var _valid0 = _errs11 === errors;
            valid1 = _valid0;
            ifClause0 = "else";
          }
          if (!valid1) {
            const err1 = { instancePath: instancePath + "/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/additionalProperties/if", keyword: "if", params: { failingKeyword: ifClause0 }, message: 'must match "' + ifClause0 + '" schema', schema: schema7.additionalProperties.if, parentSchema: schema7.additionalProperties, data: data0 };
            if (vErrors === null) {
              vErrors = [err1];
            } else {
              vErrors.push(err1);
            }
            errors++;
            validate22.errors = vErrors;
            return false;
          }
          var valid0 = _errs2 === errors;
          if (!valid0) {
            break;
          }
        }
      }
      if (_errs1 === errors) {
        if (data["untranslated-string"] !== void 0) {
          let data3 = data["untranslated-string"];
          const _errs12 = errors;
          const _errs13 = errors;
          let valid4 = true;
          const _errs14 = errors;
          if (!Array.isArray(data3)) {
            const err2 = {};
            if (vErrors === null) {
              vErrors = [err2];
            } else {
              vErrors.push(err2);
            }
            errors++;
          }
          var _valid1 = _errs14 === errors;
          errors = _errs13;
          if (vErrors !== null) {
            if (_errs13) {
              vErrors.length = _errs13;
            } else {
              vErrors = null;
            }
          }
          let ifClause1;
          if (_valid1) {
            const _errs16 = errors;
            if (errors === _errs16) {
              if (Array.isArray(data3)) {
                if (data3.length > 2) {
                  validate22.errors = [{ instancePath: instancePath + "/untranslated-string", schemaPath: "#/properties/untranslated-string/then/maxItems", keyword: "maxItems", params: { limit: 2 }, message: "must NOT have more than 2 items", schema: 2, parentSchema: schema7.properties["untranslated-string"].then, data: data3 }];
                  return false;
                } else {
                  if (data3.length < 1) {
                    validate22.errors = [{ instancePath: instancePath + "/untranslated-string", schemaPath: "#/properties/untranslated-string/then/minItems", keyword: "minItems", params: { limit: 1 }, message: "must NOT have fewer than 1 items", schema: 1, parentSchema: schema7.properties["untranslated-string"].then, data: data3 }];
                    return false;
                  } else {
                    const len1 = data3.length;
                    if (len1 > 0) {
                      const _errs18 = errors;
                      if (!validate23(data3[0], { instancePath: instancePath + "/untranslated-string/0", parentData: data3, parentDataProperty: 0, rootData })) {
                        vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
                        errors = vErrors.length;
                      }
                      var valid5 = _errs18 === errors;
                    }
                    if (valid5) {
                      if (len1 > 1) {
                        let data5 = data3[1];
                        const _errs19 = errors;
                        if (errors === _errs19) {
                          if (data5 && typeof data5 == "object" && !Array.isArray(data5)) {
                            const _errs21 = errors;
                            for (const key1 in data5) {
                              if (!(key1 === "mode" || key1 === "shown" || key1 === "notShown" || key1 === "includeTests")) {
                                validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1", schemaPath: "#/properties/untranslated-string/then/items/1/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key1 }, message: "must NOT have additional properties", schema: false, parentSchema: schema7.properties["untranslated-string"].then.items[1], data: data5 }];
                                return false;
                                break;
                              }
                            }
                            if (_errs21 === errors) {
                              if (data5.mode !== void 0) {
                                let data6 = data5.mode;
                                const _errs22 = errors;
                                if (!(data6 === "visible" || data6 === "all" || data6 === "eclipse")) {
                                  validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/mode", schemaPath: "#/properties/untranslated-string/then/items/1/properties/mode/enum", keyword: "enum", params: { allowedValues: schema7.properties["untranslated-string"].then.items[1].properties.mode.enum }, message: "must be equal to one of the allowed values", schema: schema7.properties["untranslated-string"].then.items[1].properties.mode.enum, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.mode, data: data6 }];
                                  return false;
                                }
                                var valid6 = _errs22 === errors;
                              } else {
                                var valid6 = true;
                              }
                              if (valid6) {
                                if (data5.shown !== void 0) {
                                  let data7 = data5.shown;
                                  const _errs23 = errors;
                                  if (errors === _errs23) {
                                    if (data7 && typeof data7 == "object" && !Array.isArray(data7)) {
                                      const _errs25 = errors;
                                      for (const key2 in data7) {
                                        if (!(key2 === "parameters" || key2 === "returns" || key2 === "fields" || key2 === "keys")) {
                                          validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/shown", schemaPath: "#/properties/untranslated-string/then/items/1/properties/shown/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key2 }, message: "must NOT have additional properties", schema: false, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.shown, data: data7 }];
                                          return false;
                                          break;
                                        }
                                      }
                                      if (_errs25 === errors) {
                                        if (data7.parameters !== void 0) {
                                          let data8 = data7.parameters;
                                          const _errs26 = errors;
                                          if (errors === _errs26) {
                                            if (data8 && typeof data8 == "object" && !Array.isArray(data8)) {
                                              for (const key3 in data8) {
                                                const _errs28 = errors;
                                                if (errors === _errs28) {
                                                  if (typeof key3 === "string") {
                                                    if (!pattern0.test(key3)) {
                                                      const err3 = { instancePath: instancePath + "/untranslated-string/1/shown/parameters", schemaPath: "#/properties/untranslated-string/then/items/1/properties/shown/properties/parameters/propertyNames/pattern", keyword: "pattern", params: { pattern: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" }, message: 'must match pattern "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$"', schema: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$", parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.parameters.propertyNames, data: key3, propertyName: key3 };
                                                      if (vErrors === null) {
                                                        vErrors = [err3];
                                                      } else {
                                                        vErrors.push(err3);
                                                      }
                                                      errors++;
                                                    }
                                                  } else {
                                                    const err4 = { instancePath: instancePath + "/untranslated-string/1/shown/parameters", schemaPath: "#/properties/untranslated-string/then/items/1/properties/shown/properties/parameters/propertyNames/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.parameters.propertyNames.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.parameters.propertyNames, data: key3, propertyName: key3 };
                                                    if (vErrors === null) {
                                                      vErrors = [err4];
                                                    } else {
                                                      vErrors.push(err4);
                                                    }
                                                    errors++;
                                                  }
                                                }
                                                var valid8 = _errs28 === errors;
                                                if (!valid8) {
                                                  const err5 = { instancePath: instancePath + "/untranslated-string/1/shown/parameters", schemaPath: "#/properties/untranslated-string/then/items/1/properties/shown/properties/parameters/propertyNames", keyword: "propertyNames", params: { propertyName: key3 }, message: "property name must be valid", schema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.parameters.propertyNames, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.parameters, data: data8 };
                                                  if (vErrors === null) {
                                                    vErrors = [err5];
                                                  } else {
                                                    vErrors.push(err5);
                                                  }
                                                  errors++;
                                                  validate22.errors = vErrors;
                                                  return false;
                                                  break;
                                                }
                                              }
                                              if (valid8) {
                                                for (const key4 in data8) {
                                                  let data9 = data8[key4];
                                                  const _errs31 = errors;
                                                  if (errors === _errs31) {
                                                    if (Array.isArray(data9)) {
                                                      var valid10 = true;
                                                      const len2 = data9.length;
                                                      for (let i0 = 0; i0 < len2; i0++) {
                                                        let data10 = data9[i0];
                                                        const _errs33 = errors;
                                                        if (!(typeof data10 == "number" && (!(data10 % 1) && !isNaN(data10)))) {
                                                          validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/shown/parameters/" + key4.replace(/~/g, "~0").replace(/\//g, "~1") + "/" + i0, schemaPath: "#/properties/untranslated-string/then/items/1/properties/shown/properties/parameters/additionalProperties/items/type", keyword: "type", params: { type: "integer" }, message: "must be integer", schema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.parameters.additionalProperties.items.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.parameters.additionalProperties.items, data: data10 }];
                                                          return false;
                                                        }
                                                        if (errors === _errs33) {
                                                          if (typeof data10 == "number") {
                                                            if (data10 < 0 || isNaN(data10)) {
                                                              validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/shown/parameters/" + key4.replace(/~/g, "~0").replace(/\//g, "~1") + "/" + i0, schemaPath: "#/properties/untranslated-string/then/items/1/properties/shown/properties/parameters/additionalProperties/items/minimum", keyword: "minimum", params: { comparison: ">=", limit: 0 }, message: "must be >= 0", schema: 0, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.parameters.additionalProperties.items, data: data10 }];
                                                              return false;
                                                            }
                                                          }
                                                        }
                                                        var valid10 = _errs33 === errors;
                                                        if (!valid10) {
                                                          break;
                                                        }
                                                      }
                                                    } else {
                                                      validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/shown/parameters/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/untranslated-string/then/items/1/properties/shown/properties/parameters/additionalProperties/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.parameters.additionalProperties.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.parameters.additionalProperties, data: data9 }];
                                                      return false;
                                                    }
                                                  }
                                                  var valid9 = _errs31 === errors;
                                                  if (!valid9) {
                                                    break;
                                                  }
                                                }
                                              }
                                            } else {
                                              validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/shown/parameters", schemaPath: "#/properties/untranslated-string/then/items/1/properties/shown/properties/parameters/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.parameters.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.parameters, data: data8 }];
                                              return false;
                                            }
                                          }
                                          var valid7 = _errs26 === errors;
                                        } else {
                                          var valid7 = true;
                                        }
                                        if (valid7) {
                                          if (data7.returns !== void 0) {
                                            let data11 = data7.returns;
                                            const _errs35 = errors;
                                            if (errors === _errs35) {
                                              if (Array.isArray(data11)) {
                                                var valid11 = true;
                                                const len3 = data11.length;
                                                for (let i1 = 0; i1 < len3; i1++) {
                                                  let data12 = data11[i1];
                                                  const _errs37 = errors;
                                                  if (errors === _errs37) {
                                                    if (typeof data12 === "string") {
                                                      if (!pattern0.test(data12)) {
                                                        validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/shown/returns/" + i1, schemaPath: "#/properties/untranslated-string/then/items/1/properties/shown/properties/returns/items/pattern", keyword: "pattern", params: { pattern: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" }, message: 'must match pattern "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$"', schema: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$", parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.returns.items, data: data12 }];
                                                        return false;
                                                      }
                                                    } else {
                                                      validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/shown/returns/" + i1, schemaPath: "#/properties/untranslated-string/then/items/1/properties/shown/properties/returns/items/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.returns.items.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.returns.items, data: data12 }];
                                                      return false;
                                                    }
                                                  }
                                                  var valid11 = _errs37 === errors;
                                                  if (!valid11) {
                                                    break;
                                                  }
                                                }
                                              } else {
                                                validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/shown/returns", schemaPath: "#/properties/untranslated-string/then/items/1/properties/shown/properties/returns/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.returns.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.returns, data: data11 }];
                                                return false;
                                              }
                                            }
                                            var valid7 = _errs35 === errors;
                                          } else {
                                            var valid7 = true;
                                          }
                                          if (valid7) {
                                            if (data7.fields !== void 0) {
                                              let data13 = data7.fields;
                                              const _errs39 = errors;
                                              if (errors === _errs39) {
                                                if (Array.isArray(data13)) {
                                                  var valid12 = true;
                                                  const len4 = data13.length;
                                                  for (let i2 = 0; i2 < len4; i2++) {
                                                    let data14 = data13[i2];
                                                    const _errs41 = errors;
                                                    if (errors === _errs41) {
                                                      if (typeof data14 === "string") {
                                                        if (!pattern0.test(data14)) {
                                                          validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/shown/fields/" + i2, schemaPath: "#/properties/untranslated-string/then/items/1/properties/shown/properties/fields/items/pattern", keyword: "pattern", params: { pattern: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" }, message: 'must match pattern "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$"', schema: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$", parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.fields.items, data: data14 }];
                                                          return false;
                                                        }
                                                      } else {
                                                        validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/shown/fields/" + i2, schemaPath: "#/properties/untranslated-string/then/items/1/properties/shown/properties/fields/items/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.fields.items.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.fields.items, data: data14 }];
                                                        return false;
                                                      }
                                                    }
                                                    var valid12 = _errs41 === errors;
                                                    if (!valid12) {
                                                      break;
                                                    }
                                                  }
                                                } else {
                                                  validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/shown/fields", schemaPath: "#/properties/untranslated-string/then/items/1/properties/shown/properties/fields/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.fields.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.fields, data: data13 }];
                                                  return false;
                                                }
                                              }
                                              var valid7 = _errs39 === errors;
                                            } else {
                                              var valid7 = true;
                                            }
                                            if (valid7) {
                                              if (data7.keys !== void 0) {
                                                let data15 = data7.keys;
                                                const _errs43 = errors;
                                                if (errors === _errs43) {
                                                  if (data15 && typeof data15 == "object" && !Array.isArray(data15)) {
                                                    for (const key5 in data15) {
                                                      const _errs45 = errors;
                                                      if (errors === _errs45) {
                                                        if (typeof key5 === "string") {
                                                          if (!pattern0.test(key5)) {
                                                            const err6 = { instancePath: instancePath + "/untranslated-string/1/shown/keys", schemaPath: "#/properties/untranslated-string/then/items/1/properties/shown/properties/keys/propertyNames/pattern", keyword: "pattern", params: { pattern: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" }, message: 'must match pattern "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$"', schema: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$", parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.keys.propertyNames, data: key5, propertyName: key5 };
                                                            if (vErrors === null) {
                                                              vErrors = [err6];
                                                            } else {
                                                              vErrors.push(err6);
                                                            }
                                                            errors++;
                                                          }
                                                        } else {
                                                          const err7 = { instancePath: instancePath + "/untranslated-string/1/shown/keys", schemaPath: "#/properties/untranslated-string/then/items/1/properties/shown/properties/keys/propertyNames/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.keys.propertyNames.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.keys.propertyNames, data: key5, propertyName: key5 };
                                                          if (vErrors === null) {
                                                            vErrors = [err7];
                                                          } else {
                                                            vErrors.push(err7);
                                                          }
                                                          errors++;
                                                        }
                                                      }
                                                      var valid13 = _errs45 === errors;
                                                      if (!valid13) {
                                                        const err8 = { instancePath: instancePath + "/untranslated-string/1/shown/keys", schemaPath: "#/properties/untranslated-string/then/items/1/properties/shown/properties/keys/propertyNames", keyword: "propertyNames", params: { propertyName: key5 }, message: "property name must be valid", schema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.keys.propertyNames, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.keys, data: data15 };
                                                        if (vErrors === null) {
                                                          vErrors = [err8];
                                                        } else {
                                                          vErrors.push(err8);
                                                        }
                                                        errors++;
                                                        validate22.errors = vErrors;
                                                        return false;
                                                        break;
                                                      }
                                                    }
                                                    if (valid13) {
                                                      for (const key6 in data15) {
                                                        let data16 = data15[key6];
                                                        const _errs48 = errors;
                                                        if (errors === _errs48) {
                                                          if (Array.isArray(data16)) {
                                                            var valid15 = true;
                                                            const len5 = data16.length;
                                                            for (let i3 = 0; i3 < len5; i3++) {
                                                              let data17 = data16[i3];
                                                              const _errs50 = errors;
                                                              if (typeof data17 !== "string") {
                                                                validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/shown/keys/" + key6.replace(/~/g, "~0").replace(/\//g, "~1") + "/" + i3, schemaPath: "#/properties/untranslated-string/then/items/1/properties/shown/properties/keys/additionalProperties/items/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.keys.additionalProperties.items.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.keys.additionalProperties.items, data: data17 }];
                                                                return false;
                                                              }
                                                              var valid15 = _errs50 === errors;
                                                              if (!valid15) {
                                                                break;
                                                              }
                                                            }
                                                          } else {
                                                            validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/shown/keys/" + key6.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/untranslated-string/then/items/1/properties/shown/properties/keys/additionalProperties/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.keys.additionalProperties.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.keys.additionalProperties, data: data16 }];
                                                            return false;
                                                          }
                                                        }
                                                        var valid14 = _errs48 === errors;
                                                        if (!valid14) {
                                                          break;
                                                        }
                                                      }
                                                    }
                                                  } else {
                                                    validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/shown/keys", schemaPath: "#/properties/untranslated-string/then/items/1/properties/shown/properties/keys/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.keys.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.shown.properties.keys, data: data15 }];
                                                    return false;
                                                  }
                                                }
                                                var valid7 = _errs43 === errors;
                                              } else {
                                                var valid7 = true;
                                              }
                                            }
                                          }
                                        }
                                      }
                                    } else {
                                      validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/shown", schemaPath: "#/properties/untranslated-string/then/items/1/properties/shown/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema7.properties["untranslated-string"].then.items[1].properties.shown.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.shown, data: data7 }];
                                      return false;
                                    }
                                  }
                                  var valid6 = _errs23 === errors;
                                } else {
                                  var valid6 = true;
                                }
                                if (valid6) {
                                  if (data5.notShown !== void 0) {
                                    let data18 = data5.notShown;
                                    const _errs52 = errors;
                                    if (errors === _errs52) {
                                      if (data18 && typeof data18 == "object" && !Array.isArray(data18)) {
                                        const _errs54 = errors;
                                        for (const key7 in data18) {
                                          if (!(key7 === "parameters" || key7 === "returns" || key7 === "fields" || key7 === "keys")) {
                                            validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/notShown", schemaPath: "#/properties/untranslated-string/then/items/1/properties/notShown/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key7 }, message: "must NOT have additional properties", schema: false, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.notShown, data: data18 }];
                                            return false;
                                            break;
                                          }
                                        }
                                        if (_errs54 === errors) {
                                          if (data18.parameters !== void 0) {
                                            let data19 = data18.parameters;
                                            const _errs55 = errors;
                                            if (errors === _errs55) {
                                              if (data19 && typeof data19 == "object" && !Array.isArray(data19)) {
                                                for (const key8 in data19) {
                                                  const _errs57 = errors;
                                                  if (errors === _errs57) {
                                                    if (typeof key8 === "string") {
                                                      if (!pattern0.test(key8)) {
                                                        const err9 = { instancePath: instancePath + "/untranslated-string/1/notShown/parameters", schemaPath: "#/properties/untranslated-string/then/items/1/properties/notShown/properties/parameters/propertyNames/pattern", keyword: "pattern", params: { pattern: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" }, message: 'must match pattern "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$"', schema: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$", parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.parameters.propertyNames, data: key8, propertyName: key8 };
                                                        if (vErrors === null) {
                                                          vErrors = [err9];
                                                        } else {
                                                          vErrors.push(err9);
                                                        }
                                                        errors++;
                                                      }
                                                    } else {
                                                      const err10 = { instancePath: instancePath + "/untranslated-string/1/notShown/parameters", schemaPath: "#/properties/untranslated-string/then/items/1/properties/notShown/properties/parameters/propertyNames/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.parameters.propertyNames.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.parameters.propertyNames, data: key8, propertyName: key8 };
                                                      if (vErrors === null) {
                                                        vErrors = [err10];
                                                      } else {
                                                        vErrors.push(err10);
                                                      }
                                                      errors++;
                                                    }
                                                  }
                                                  var valid17 = _errs57 === errors;
                                                  if (!valid17) {
                                                    const err11 = { instancePath: instancePath + "/untranslated-string/1/notShown/parameters", schemaPath: "#/properties/untranslated-string/then/items/1/properties/notShown/properties/parameters/propertyNames", keyword: "propertyNames", params: { propertyName: key8 }, message: "property name must be valid", schema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.parameters.propertyNames, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.parameters, data: data19 };
                                                    if (vErrors === null) {
                                                      vErrors = [err11];
                                                    } else {
                                                      vErrors.push(err11);
                                                    }
                                                    errors++;
                                                    validate22.errors = vErrors;
                                                    return false;
                                                    break;
                                                  }
                                                }
                                                if (valid17) {
                                                  for (const key9 in data19) {
                                                    let data20 = data19[key9];
                                                    const _errs60 = errors;
                                                    if (errors === _errs60) {
                                                      if (Array.isArray(data20)) {
                                                        var valid19 = true;
                                                        const len6 = data20.length;
                                                        for (let i4 = 0; i4 < len6; i4++) {
                                                          let data21 = data20[i4];
                                                          const _errs62 = errors;
                                                          if (!(typeof data21 == "number" && (!(data21 % 1) && !isNaN(data21)))) {
                                                            validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/notShown/parameters/" + key9.replace(/~/g, "~0").replace(/\//g, "~1") + "/" + i4, schemaPath: "#/properties/untranslated-string/then/items/1/properties/notShown/properties/parameters/additionalProperties/items/type", keyword: "type", params: { type: "integer" }, message: "must be integer", schema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.parameters.additionalProperties.items.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.parameters.additionalProperties.items, data: data21 }];
                                                            return false;
                                                          }
                                                          if (errors === _errs62) {
                                                            if (typeof data21 == "number") {
                                                              if (data21 < 0 || isNaN(data21)) {
                                                                validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/notShown/parameters/" + key9.replace(/~/g, "~0").replace(/\//g, "~1") + "/" + i4, schemaPath: "#/properties/untranslated-string/then/items/1/properties/notShown/properties/parameters/additionalProperties/items/minimum", keyword: "minimum", params: { comparison: ">=", limit: 0 }, message: "must be >= 0", schema: 0, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.parameters.additionalProperties.items, data: data21 }];
                                                                return false;
                                                              }
                                                            }
                                                          }
                                                          var valid19 = _errs62 === errors;
                                                          if (!valid19) {
                                                            break;
                                                          }
                                                        }
                                                      } else {
                                                        validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/notShown/parameters/" + key9.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/untranslated-string/then/items/1/properties/notShown/properties/parameters/additionalProperties/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.parameters.additionalProperties.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.parameters.additionalProperties, data: data20 }];
                                                        return false;
                                                      }
                                                    }
                                                    var valid18 = _errs60 === errors;
                                                    if (!valid18) {
                                                      break;
                                                    }
                                                  }
                                                }
                                              } else {
                                                validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/notShown/parameters", schemaPath: "#/properties/untranslated-string/then/items/1/properties/notShown/properties/parameters/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.parameters.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.parameters, data: data19 }];
                                                return false;
                                              }
                                            }
                                            var valid16 = _errs55 === errors;
                                          } else {
                                            var valid16 = true;
                                          }
                                          if (valid16) {
                                            if (data18.returns !== void 0) {
                                              let data22 = data18.returns;
                                              const _errs64 = errors;
                                              if (errors === _errs64) {
                                                if (Array.isArray(data22)) {
                                                  var valid20 = true;
                                                  const len7 = data22.length;
                                                  for (let i5 = 0; i5 < len7; i5++) {
                                                    let data23 = data22[i5];
                                                    const _errs66 = errors;
                                                    if (errors === _errs66) {
                                                      if (typeof data23 === "string") {
                                                        if (!pattern0.test(data23)) {
                                                          validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/notShown/returns/" + i5, schemaPath: "#/properties/untranslated-string/then/items/1/properties/notShown/properties/returns/items/pattern", keyword: "pattern", params: { pattern: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" }, message: 'must match pattern "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$"', schema: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$", parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.returns.items, data: data23 }];
                                                          return false;
                                                        }
                                                      } else {
                                                        validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/notShown/returns/" + i5, schemaPath: "#/properties/untranslated-string/then/items/1/properties/notShown/properties/returns/items/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.returns.items.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.returns.items, data: data23 }];
                                                        return false;
                                                      }
                                                    }
                                                    var valid20 = _errs66 === errors;
                                                    if (!valid20) {
                                                      break;
                                                    }
                                                  }
                                                } else {
                                                  validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/notShown/returns", schemaPath: "#/properties/untranslated-string/then/items/1/properties/notShown/properties/returns/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.returns.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.returns, data: data22 }];
                                                  return false;
                                                }
                                              }
                                              var valid16 = _errs64 === errors;
                                            } else {
                                              var valid16 = true;
                                            }
                                            if (valid16) {
                                              if (data18.fields !== void 0) {
                                                let data24 = data18.fields;
                                                const _errs68 = errors;
                                                if (errors === _errs68) {
                                                  if (Array.isArray(data24)) {
                                                    var valid21 = true;
                                                    const len8 = data24.length;
                                                    for (let i6 = 0; i6 < len8; i6++) {
                                                      let data25 = data24[i6];
                                                      const _errs70 = errors;
                                                      if (errors === _errs70) {
                                                        if (typeof data25 === "string") {
                                                          if (!pattern0.test(data25)) {
                                                            validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/notShown/fields/" + i6, schemaPath: "#/properties/untranslated-string/then/items/1/properties/notShown/properties/fields/items/pattern", keyword: "pattern", params: { pattern: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" }, message: 'must match pattern "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$"', schema: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$", parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.fields.items, data: data25 }];
                                                            return false;
                                                          }
                                                        } else {
                                                          validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/notShown/fields/" + i6, schemaPath: "#/properties/untranslated-string/then/items/1/properties/notShown/properties/fields/items/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.fields.items.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.fields.items, data: data25 }];
                                                          return false;
                                                        }
                                                      }
                                                      var valid21 = _errs70 === errors;
                                                      if (!valid21) {
                                                        break;
                                                      }
                                                    }
                                                  } else {
                                                    validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/notShown/fields", schemaPath: "#/properties/untranslated-string/then/items/1/properties/notShown/properties/fields/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.fields.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.fields, data: data24 }];
                                                    return false;
                                                  }
                                                }
                                                var valid16 = _errs68 === errors;
                                              } else {
                                                var valid16 = true;
                                              }
                                              if (valid16) {
                                                if (data18.keys !== void 0) {
                                                  let data26 = data18.keys;
                                                  const _errs72 = errors;
                                                  if (errors === _errs72) {
                                                    if (data26 && typeof data26 == "object" && !Array.isArray(data26)) {
                                                      for (const key10 in data26) {
                                                        const _errs74 = errors;
                                                        if (errors === _errs74) {
                                                          if (typeof key10 === "string") {
                                                            if (!pattern0.test(key10)) {
                                                              const err12 = { instancePath: instancePath + "/untranslated-string/1/notShown/keys", schemaPath: "#/properties/untranslated-string/then/items/1/properties/notShown/properties/keys/propertyNames/pattern", keyword: "pattern", params: { pattern: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" }, message: 'must match pattern "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$"', schema: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$", parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.keys.propertyNames, data: key10, propertyName: key10 };
                                                              if (vErrors === null) {
                                                                vErrors = [err12];
                                                              } else {
                                                                vErrors.push(err12);
                                                              }
                                                              errors++;
                                                            }
                                                          } else {
                                                            const err13 = { instancePath: instancePath + "/untranslated-string/1/notShown/keys", schemaPath: "#/properties/untranslated-string/then/items/1/properties/notShown/properties/keys/propertyNames/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.keys.propertyNames.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.keys.propertyNames, data: key10, propertyName: key10 };
                                                            if (vErrors === null) {
                                                              vErrors = [err13];
                                                            } else {
                                                              vErrors.push(err13);
                                                            }
                                                            errors++;
                                                          }
                                                        }
                                                        var valid22 = _errs74 === errors;
                                                        if (!valid22) {
                                                          const err14 = { instancePath: instancePath + "/untranslated-string/1/notShown/keys", schemaPath: "#/properties/untranslated-string/then/items/1/properties/notShown/properties/keys/propertyNames", keyword: "propertyNames", params: { propertyName: key10 }, message: "property name must be valid", schema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.keys.propertyNames, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.keys, data: data26 };
                                                          if (vErrors === null) {
                                                            vErrors = [err14];
                                                          } else {
                                                            vErrors.push(err14);
                                                          }
                                                          errors++;
                                                          validate22.errors = vErrors;
                                                          return false;
                                                          break;
                                                        }
                                                      }
                                                      if (valid22) {
                                                        for (const key11 in data26) {
                                                          let data27 = data26[key11];
                                                          const _errs77 = errors;
                                                          if (errors === _errs77) {
                                                            if (Array.isArray(data27)) {
                                                              var valid24 = true;
                                                              const len9 = data27.length;
                                                              for (let i7 = 0; i7 < len9; i7++) {
                                                                let data28 = data27[i7];
                                                                const _errs79 = errors;
                                                                if (typeof data28 !== "string") {
                                                                  validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/notShown/keys/" + key11.replace(/~/g, "~0").replace(/\//g, "~1") + "/" + i7, schemaPath: "#/properties/untranslated-string/then/items/1/properties/notShown/properties/keys/additionalProperties/items/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.keys.additionalProperties.items.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.keys.additionalProperties.items, data: data28 }];
                                                                  return false;
                                                                }
                                                                var valid24 = _errs79 === errors;
                                                                if (!valid24) {
                                                                  break;
                                                                }
                                                              }
                                                            } else {
                                                              validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/notShown/keys/" + key11.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/untranslated-string/then/items/1/properties/notShown/properties/keys/additionalProperties/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.keys.additionalProperties.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.keys.additionalProperties, data: data27 }];
                                                              return false;
                                                            }
                                                          }
                                                          var valid23 = _errs77 === errors;
                                                          if (!valid23) {
                                                            break;
                                                          }
                                                        }
                                                      }
                                                    } else {
                                                      validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/notShown/keys", schemaPath: "#/properties/untranslated-string/then/items/1/properties/notShown/properties/keys/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.keys.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.properties.keys, data: data26 }];
                                                      return false;
                                                    }
                                                  }
                                                  var valid16 = _errs72 === errors;
                                                } else {
                                                  var valid16 = true;
                                                }
                                              }
                                            }
                                          }
                                        }
                                      } else {
                                        validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/notShown", schemaPath: "#/properties/untranslated-string/then/items/1/properties/notShown/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema7.properties["untranslated-string"].then.items[1].properties.notShown.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.notShown, data: data18 }];
                                        return false;
                                      }
                                    }
                                    var valid6 = _errs52 === errors;
                                  } else {
                                    var valid6 = true;
                                  }
                                  if (valid6) {
                                    if (data5.includeTests !== void 0) {
                                      let data29 = data5.includeTests;
                                      const _errs81 = errors;
                                      if (typeof data29 !== "boolean") {
                                        validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1/includeTests", schemaPath: "#/properties/untranslated-string/then/items/1/properties/includeTests/type", keyword: "type", params: { type: "boolean" }, message: "must be boolean", schema: schema7.properties["untranslated-string"].then.items[1].properties.includeTests.type, parentSchema: schema7.properties["untranslated-string"].then.items[1].properties.includeTests, data: data29 }];
                                        return false;
                                      }
                                      var valid6 = _errs81 === errors;
                                    } else {
                                      var valid6 = true;
                                    }
                                  }
                                }
                              }
                            }
                          } else {
                            validate22.errors = [{ instancePath: instancePath + "/untranslated-string/1", schemaPath: "#/properties/untranslated-string/then/items/1/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema7.properties["untranslated-string"].then.items[1].type, parentSchema: schema7.properties["untranslated-string"].then.items[1], data: data5 }];
                            return false;
                          }
                        }
                        var valid5 = _errs19 === errors;
                      }
                    }
                  }
                }
              } else {
                validate22.errors = [{ instancePath: instancePath + "/untranslated-string", schemaPath: "#/properties/untranslated-string/then/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema7.properties["untranslated-string"].then.type, parentSchema: schema7.properties["untranslated-string"].then, data: data3 }];
                return false;
              }
            }
            var _valid1 = _errs16 === errors;
            valid4 = _valid1;
            ifClause1 = "then";
          } else {
            const _errs83 = errors;
            if (!validate23(data3, { instancePath: instancePath + "/untranslated-string", parentData: data, parentDataProperty: "untranslated-string", rootData })) {
              vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
              errors = vErrors.length;
            }
            var _valid1 = _errs83 === errors;
            valid4 = _valid1;
            ifClause1 = "else";
          }
          if (!valid4) {
            const err15 = { instancePath: instancePath + "/untranslated-string", schemaPath: "#/properties/untranslated-string/if", keyword: "if", params: { failingKeyword: ifClause1 }, message: 'must match "' + ifClause1 + '" schema', schema: schema7.properties["untranslated-string"].if, parentSchema: schema7.properties["untranslated-string"], data: data3 };
            if (vErrors === null) {
              vErrors = [err15];
            } else {
              vErrors.push(err15);
            }
            errors++;
            validate22.errors = vErrors;
            return false;
          }
          var valid3 = _errs12 === errors;
        } else {
          var valid3 = true;
        }
        if (valid3) {
          if (data["missing-translation-key"] !== void 0) {
            let data30 = data["missing-translation-key"];
            const _errs84 = errors;
            const _errs85 = errors;
            let valid25 = true;
            const _errs86 = errors;
            if (!Array.isArray(data30)) {
              const err16 = {};
              if (vErrors === null) {
                vErrors = [err16];
              } else {
                vErrors.push(err16);
              }
              errors++;
            }
            var _valid2 = _errs86 === errors;
            errors = _errs85;
            if (vErrors !== null) {
              if (_errs85) {
                vErrors.length = _errs85;
              } else {
                vErrors = null;
              }
            }
            let ifClause2;
            if (_valid2) {
              const _errs88 = errors;
              if (errors === _errs88) {
                if (Array.isArray(data30)) {
                  if (data30.length > 2) {
                    validate22.errors = [{ instancePath: instancePath + "/missing-translation-key", schemaPath: "#/properties/missing-translation-key/then/maxItems", keyword: "maxItems", params: { limit: 2 }, message: "must NOT have more than 2 items", schema: 2, parentSchema: schema7.properties["missing-translation-key"].then, data: data30 }];
                    return false;
                  } else {
                    if (data30.length < 1) {
                      validate22.errors = [{ instancePath: instancePath + "/missing-translation-key", schemaPath: "#/properties/missing-translation-key/then/minItems", keyword: "minItems", params: { limit: 1 }, message: "must NOT have fewer than 1 items", schema: 1, parentSchema: schema7.properties["missing-translation-key"].then, data: data30 }];
                      return false;
                    } else {
                      const len10 = data30.length;
                      if (len10 > 0) {
                        const _errs90 = errors;
                        if (!validate23(data30[0], { instancePath: instancePath + "/missing-translation-key/0", parentData: data30, parentDataProperty: 0, rootData })) {
                          vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
                          errors = vErrors.length;
                        }
                        var valid26 = _errs90 === errors;
                      }
                      if (valid26) {
                        if (len10 > 1) {
                          let data32 = data30[1];
                          const _errs91 = errors;
                          if (errors === _errs91) {
                            if (data32 && typeof data32 == "object" && !Array.isArray(data32)) {
                              for (const key12 in data32) {
                                validate22.errors = [{ instancePath: instancePath + "/missing-translation-key/1", schemaPath: "#/properties/missing-translation-key/then/items/1/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key12 }, message: "must NOT have additional properties", schema: false, parentSchema: schema7.properties["missing-translation-key"].then.items[1], data: data32 }];
                                return false;
                                break;
                              }
                            } else {
                              validate22.errors = [{ instancePath: instancePath + "/missing-translation-key/1", schemaPath: "#/properties/missing-translation-key/then/items/1/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema7.properties["missing-translation-key"].then.items[1].type, parentSchema: schema7.properties["missing-translation-key"].then.items[1], data: data32 }];
                              return false;
                            }
                          }
                          var valid26 = _errs91 === errors;
                        }
                      }
                    }
                  }
                } else {
                  validate22.errors = [{ instancePath: instancePath + "/missing-translation-key", schemaPath: "#/properties/missing-translation-key/then/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema7.properties["missing-translation-key"].then.type, parentSchema: schema7.properties["missing-translation-key"].then, data: data30 }];
                  return false;
                }
              }
              var _valid2 = _errs88 === errors;
              valid25 = _valid2;
              ifClause2 = "then";
            } else {
              const _errs94 = errors;
              if (!validate23(data30, { instancePath: instancePath + "/missing-translation-key", parentData: data, parentDataProperty: "missing-translation-key", rootData })) {
                vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
                errors = vErrors.length;
              }
              var _valid2 = _errs94 === errors;
              valid25 = _valid2;
              ifClause2 = "else";
            }
            if (!valid25) {
              const err17 = { instancePath: instancePath + "/missing-translation-key", schemaPath: "#/properties/missing-translation-key/if", keyword: "if", params: { failingKeyword: ifClause2 }, message: 'must match "' + ifClause2 + '" schema', schema: schema7.properties["missing-translation-key"].if, parentSchema: schema7.properties["missing-translation-key"], data: data30 };
              if (vErrors === null) {
                vErrors = [err17];
              } else {
                vErrors.push(err17);
              }
              errors++;
              validate22.errors = vErrors;
              return false;
            }
            var valid3 = _errs84 === errors;
          } else {
            var valid3 = true;
          }
          if (valid3) {
            if (data["message-arguments"] !== void 0) {
              let data33 = data["message-arguments"];
              const _errs95 = errors;
              const _errs96 = errors;
              let valid27 = true;
              const _errs97 = errors;
              if (!Array.isArray(data33)) {
                const err18 = {};
                if (vErrors === null) {
                  vErrors = [err18];
                } else {
                  vErrors.push(err18);
                }
                errors++;
              }
              var _valid3 = _errs97 === errors;
              errors = _errs96;
              if (vErrors !== null) {
                if (_errs96) {
                  vErrors.length = _errs96;
                } else {
                  vErrors = null;
                }
              }
              let ifClause3;
              if (_valid3) {
                const _errs99 = errors;
                if (errors === _errs99) {
                  if (Array.isArray(data33)) {
                    if (data33.length > 2) {
                      validate22.errors = [{ instancePath: instancePath + "/message-arguments", schemaPath: "#/properties/message-arguments/then/maxItems", keyword: "maxItems", params: { limit: 2 }, message: "must NOT have more than 2 items", schema: 2, parentSchema: schema7.properties["message-arguments"].then, data: data33 }];
                      return false;
                    } else {
                      if (data33.length < 1) {
                        validate22.errors = [{ instancePath: instancePath + "/message-arguments", schemaPath: "#/properties/message-arguments/then/minItems", keyword: "minItems", params: { limit: 1 }, message: "must NOT have fewer than 1 items", schema: 1, parentSchema: schema7.properties["message-arguments"].then, data: data33 }];
                        return false;
                      } else {
                        const len11 = data33.length;
                        if (len11 > 0) {
                          const _errs101 = errors;
                          if (!validate23(data33[0], { instancePath: instancePath + "/message-arguments/0", parentData: data33, parentDataProperty: 0, rootData })) {
                            vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
                            errors = vErrors.length;
                          }
                          var valid28 = _errs101 === errors;
                        }
                        if (valid28) {
                          if (len11 > 1) {
                            let data35 = data33[1];
                            const _errs102 = errors;
                            if (errors === _errs102) {
                              if (data35 && typeof data35 == "object" && !Array.isArray(data35)) {
                                for (const key13 in data35) {
                                  validate22.errors = [{ instancePath: instancePath + "/message-arguments/1", schemaPath: "#/properties/message-arguments/then/items/1/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key13 }, message: "must NOT have additional properties", schema: false, parentSchema: schema7.properties["message-arguments"].then.items[1], data: data35 }];
                                  return false;
                                  break;
                                }
                              } else {
                                validate22.errors = [{ instancePath: instancePath + "/message-arguments/1", schemaPath: "#/properties/message-arguments/then/items/1/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema7.properties["message-arguments"].then.items[1].type, parentSchema: schema7.properties["message-arguments"].then.items[1], data: data35 }];
                                return false;
                              }
                            }
                            var valid28 = _errs102 === errors;
                          }
                        }
                      }
                    }
                  } else {
                    validate22.errors = [{ instancePath: instancePath + "/message-arguments", schemaPath: "#/properties/message-arguments/then/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema7.properties["message-arguments"].then.type, parentSchema: schema7.properties["message-arguments"].then, data: data33 }];
                    return false;
                  }
                }
                var _valid3 = _errs99 === errors;
                valid27 = _valid3;
                ifClause3 = "then";
              } else {
                const _errs105 = errors;
                if (!validate23(data33, { instancePath: instancePath + "/message-arguments", parentData: data, parentDataProperty: "message-arguments", rootData })) {
                  vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
                  errors = vErrors.length;
                }
                var _valid3 = _errs105 === errors;
                valid27 = _valid3;
                ifClause3 = "else";
              }
              if (!valid27) {
                const err19 = { instancePath: instancePath + "/message-arguments", schemaPath: "#/properties/message-arguments/if", keyword: "if", params: { failingKeyword: ifClause3 }, message: 'must match "' + ifClause3 + '" schema', schema: schema7.properties["message-arguments"].if, parentSchema: schema7.properties["message-arguments"], data: data33 };
                if (vErrors === null) {
                  vErrors = [err19];
                } else {
                  vErrors.push(err19);
                }
                errors++;
                validate22.errors = vErrors;
                return false;
              }
              var valid3 = _errs95 === errors;
            } else {
              var valid3 = true;
            }
            if (valid3) {
              if (data["invalid-translation"] !== void 0) {
                let data36 = data["invalid-translation"];
                const _errs106 = errors;
                const _errs107 = errors;
                let valid29 = true;
                const _errs108 = errors;
                if (!Array.isArray(data36)) {
                  const err20 = {};
                  if (vErrors === null) {
                    vErrors = [err20];
                  } else {
                    vErrors.push(err20);
                  }
                  errors++;
                }
                var _valid4 = _errs108 === errors;
                errors = _errs107;
                if (vErrors !== null) {
                  if (_errs107) {
                    vErrors.length = _errs107;
                  } else {
                    vErrors = null;
                  }
                }
                let ifClause4;
                if (_valid4) {
                  const _errs110 = errors;
                  if (errors === _errs110) {
                    if (Array.isArray(data36)) {
                      if (data36.length > 2) {
                        validate22.errors = [{ instancePath: instancePath + "/invalid-translation", schemaPath: "#/properties/invalid-translation/then/maxItems", keyword: "maxItems", params: { limit: 2 }, message: "must NOT have more than 2 items", schema: 2, parentSchema: schema7.properties["invalid-translation"].then, data: data36 }];
                        return false;
                      } else {
                        if (data36.length < 1) {
                          validate22.errors = [{ instancePath: instancePath + "/invalid-translation", schemaPath: "#/properties/invalid-translation/then/minItems", keyword: "minItems", params: { limit: 1 }, message: "must NOT have fewer than 1 items", schema: 1, parentSchema: schema7.properties["invalid-translation"].then, data: data36 }];
                          return false;
                        } else {
                          const len12 = data36.length;
                          if (len12 > 0) {
                            const _errs112 = errors;
                            if (!validate23(data36[0], { instancePath: instancePath + "/invalid-translation/0", parentData: data36, parentDataProperty: 0, rootData })) {
                              vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
                              errors = vErrors.length;
                            }
                            var valid30 = _errs112 === errors;
                          }
                          if (valid30) {
                            if (len12 > 1) {
                              let data38 = data36[1];
                              const _errs113 = errors;
                              if (errors === _errs113) {
                                if (data38 && typeof data38 == "object" && !Array.isArray(data38)) {
                                  for (const key14 in data38) {
                                    validate22.errors = [{ instancePath: instancePath + "/invalid-translation/1", schemaPath: "#/properties/invalid-translation/then/items/1/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key14 }, message: "must NOT have additional properties", schema: false, parentSchema: schema7.properties["invalid-translation"].then.items[1], data: data38 }];
                                    return false;
                                    break;
                                  }
                                } else {
                                  validate22.errors = [{ instancePath: instancePath + "/invalid-translation/1", schemaPath: "#/properties/invalid-translation/then/items/1/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema7.properties["invalid-translation"].then.items[1].type, parentSchema: schema7.properties["invalid-translation"].then.items[1], data: data38 }];
                                  return false;
                                }
                              }
                              var valid30 = _errs113 === errors;
                            }
                          }
                        }
                      }
                    } else {
                      validate22.errors = [{ instancePath: instancePath + "/invalid-translation", schemaPath: "#/properties/invalid-translation/then/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema7.properties["invalid-translation"].then.type, parentSchema: schema7.properties["invalid-translation"].then, data: data36 }];
                      return false;
                    }
                  }
                  var _valid4 = _errs110 === errors;
                  valid29 = _valid4;
                  ifClause4 = "then";
                } else {
                  const _errs116 = errors;
                  if (!validate23(data36, { instancePath: instancePath + "/invalid-translation", parentData: data, parentDataProperty: "invalid-translation", rootData })) {
                    vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
                    errors = vErrors.length;
                  }
                  var _valid4 = _errs116 === errors;
                  valid29 = _valid4;
                  ifClause4 = "else";
                }
                if (!valid29) {
                  const err21 = { instancePath: instancePath + "/invalid-translation", schemaPath: "#/properties/invalid-translation/if", keyword: "if", params: { failingKeyword: ifClause4 }, message: 'must match "' + ifClause4 + '" schema', schema: schema7.properties["invalid-translation"].if, parentSchema: schema7.properties["invalid-translation"], data: data36 };
                  if (vErrors === null) {
                    vErrors = [err21];
                  } else {
                    vErrors.push(err21);
                  }
                  errors++;
                  validate22.errors = vErrors;
                  return false;
                }
                var valid3 = _errs106 === errors;
              } else {
                var valid3 = true;
              }
              if (valid3) {
                if (data["concatenated-translation"] !== void 0) {
                  let data39 = data["concatenated-translation"];
                  const _errs117 = errors;
                  const _errs118 = errors;
                  let valid31 = true;
                  const _errs119 = errors;
                  if (!Array.isArray(data39)) {
                    const err22 = {};
                    if (vErrors === null) {
                      vErrors = [err22];
                    } else {
                      vErrors.push(err22);
                    }
                    errors++;
                  }
                  var _valid5 = _errs119 === errors;
                  errors = _errs118;
                  if (vErrors !== null) {
                    if (_errs118) {
                      vErrors.length = _errs118;
                    } else {
                      vErrors = null;
                    }
                  }
                  let ifClause5;
                  if (_valid5) {
                    const _errs121 = errors;
                    if (errors === _errs121) {
                      if (Array.isArray(data39)) {
                        if (data39.length > 2) {
                          validate22.errors = [{ instancePath: instancePath + "/concatenated-translation", schemaPath: "#/properties/concatenated-translation/then/maxItems", keyword: "maxItems", params: { limit: 2 }, message: "must NOT have more than 2 items", schema: 2, parentSchema: schema7.properties["concatenated-translation"].then, data: data39 }];
                          return false;
                        } else {
                          if (data39.length < 1) {
                            validate22.errors = [{ instancePath: instancePath + "/concatenated-translation", schemaPath: "#/properties/concatenated-translation/then/minItems", keyword: "minItems", params: { limit: 1 }, message: "must NOT have fewer than 1 items", schema: 1, parentSchema: schema7.properties["concatenated-translation"].then, data: data39 }];
                            return false;
                          } else {
                            const len13 = data39.length;
                            if (len13 > 0) {
                              const _errs123 = errors;
                              if (!validate23(data39[0], { instancePath: instancePath + "/concatenated-translation/0", parentData: data39, parentDataProperty: 0, rootData })) {
                                vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
                                errors = vErrors.length;
                              }
                              var valid32 = _errs123 === errors;
                            }
                            if (valid32) {
                              if (len13 > 1) {
                                let data41 = data39[1];
                                const _errs124 = errors;
                                if (errors === _errs124) {
                                  if (data41 && typeof data41 == "object" && !Array.isArray(data41)) {
                                    for (const key15 in data41) {
                                      validate22.errors = [{ instancePath: instancePath + "/concatenated-translation/1", schemaPath: "#/properties/concatenated-translation/then/items/1/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key15 }, message: "must NOT have additional properties", schema: false, parentSchema: schema7.properties["concatenated-translation"].then.items[1], data: data41 }];
                                      return false;
                                      break;
                                    }
                                  } else {
                                    validate22.errors = [{ instancePath: instancePath + "/concatenated-translation/1", schemaPath: "#/properties/concatenated-translation/then/items/1/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema7.properties["concatenated-translation"].then.items[1].type, parentSchema: schema7.properties["concatenated-translation"].then.items[1], data: data41 }];
                                    return false;
                                  }
                                }
                                var valid32 = _errs124 === errors;
                              }
                            }
                          }
                        }
                      } else {
                        validate22.errors = [{ instancePath: instancePath + "/concatenated-translation", schemaPath: "#/properties/concatenated-translation/then/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema7.properties["concatenated-translation"].then.type, parentSchema: schema7.properties["concatenated-translation"].then, data: data39 }];
                        return false;
                      }
                    }
                    var _valid5 = _errs121 === errors;
                    valid31 = _valid5;
                    ifClause5 = "then";
                  } else {
                    const _errs127 = errors;
                    if (!validate23(data39, { instancePath: instancePath + "/concatenated-translation", parentData: data, parentDataProperty: "concatenated-translation", rootData })) {
                      vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
                      errors = vErrors.length;
                    }
                    var _valid5 = _errs127 === errors;
                    valid31 = _valid5;
                    ifClause5 = "else";
                  }
                  if (!valid31) {
                    const err23 = { instancePath: instancePath + "/concatenated-translation", schemaPath: "#/properties/concatenated-translation/if", keyword: "if", params: { failingKeyword: ifClause5 }, message: 'must match "' + ifClause5 + '" schema', schema: schema7.properties["concatenated-translation"].if, parentSchema: schema7.properties["concatenated-translation"], data: data39 };
                    if (vErrors === null) {
                      vErrors = [err23];
                    } else {
                      vErrors.push(err23);
                    }
                    errors++;
                    validate22.errors = vErrors;
                    return false;
                  }
                  var valid3 = _errs117 === errors;
                } else {
                  var valid3 = true;
                }
                if (valid3) {
                  if (data["missing-sort-insensitive-field"] !== void 0) {
                    let data42 = data["missing-sort-insensitive-field"];
                    const _errs128 = errors;
                    const _errs129 = errors;
                    let valid33 = true;
                    const _errs130 = errors;
                    if (!Array.isArray(data42)) {
                      const err24 = {};
                      if (vErrors === null) {
                        vErrors = [err24];
                      } else {
                        vErrors.push(err24);
                      }
                      errors++;
                    }
                    var _valid6 = _errs130 === errors;
                    errors = _errs129;
                    if (vErrors !== null) {
                      if (_errs129) {
                        vErrors.length = _errs129;
                      } else {
                        vErrors = null;
                      }
                    }
                    let ifClause6;
                    if (_valid6) {
                      const _errs132 = errors;
                      if (errors === _errs132) {
                        if (Array.isArray(data42)) {
                          if (data42.length > 2) {
                            validate22.errors = [{ instancePath: instancePath + "/missing-sort-insensitive-field", schemaPath: "#/properties/missing-sort-insensitive-field/then/maxItems", keyword: "maxItems", params: { limit: 2 }, message: "must NOT have more than 2 items", schema: 2, parentSchema: schema7.properties["missing-sort-insensitive-field"].then, data: data42 }];
                            return false;
                          } else {
                            if (data42.length < 1) {
                              validate22.errors = [{ instancePath: instancePath + "/missing-sort-insensitive-field", schemaPath: "#/properties/missing-sort-insensitive-field/then/minItems", keyword: "minItems", params: { limit: 1 }, message: "must NOT have fewer than 1 items", schema: 1, parentSchema: schema7.properties["missing-sort-insensitive-field"].then, data: data42 }];
                              return false;
                            } else {
                              const len14 = data42.length;
                              if (len14 > 0) {
                                const _errs134 = errors;
                                if (!validate23(data42[0], { instancePath: instancePath + "/missing-sort-insensitive-field/0", parentData: data42, parentDataProperty: 0, rootData })) {
                                  vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
                                  errors = vErrors.length;
                                }
                                var valid34 = _errs134 === errors;
                              }
                              if (valid34) {
                                if (len14 > 1) {
                                  let data44 = data42[1];
                                  const _errs135 = errors;
                                  if (errors === _errs135) {
                                    if (data44 && typeof data44 == "object" && !Array.isArray(data44)) {
                                      for (const key16 in data44) {
                                        validate22.errors = [{ instancePath: instancePath + "/missing-sort-insensitive-field/1", schemaPath: "#/properties/missing-sort-insensitive-field/then/items/1/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key16 }, message: "must NOT have additional properties", schema: false, parentSchema: schema7.properties["missing-sort-insensitive-field"].then.items[1], data: data44 }];
                                        return false;
                                        break;
                                      }
                                    } else {
                                      validate22.errors = [{ instancePath: instancePath + "/missing-sort-insensitive-field/1", schemaPath: "#/properties/missing-sort-insensitive-field/then/items/1/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema7.properties["missing-sort-insensitive-field"].then.items[1].type, parentSchema: schema7.properties["missing-sort-insensitive-field"].then.items[1], data: data44 }];
                                      return false;
                                    }
                                  }
                                  var valid34 = _errs135 === errors;
                                }
                              }
                            }
                          }
                        } else {
                          validate22.errors = [{ instancePath: instancePath + "/missing-sort-insensitive-field", schemaPath: "#/properties/missing-sort-insensitive-field/then/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema7.properties["missing-sort-insensitive-field"].then.type, parentSchema: schema7.properties["missing-sort-insensitive-field"].then, data: data42 }];
                          return false;
                        }
                      }
                      var _valid6 = _errs132 === errors;
                      valid33 = _valid6;
                      ifClause6 = "then";
                    } else {
                      const _errs138 = errors;
                      if (!validate23(data42, { instancePath: instancePath + "/missing-sort-insensitive-field", parentData: data, parentDataProperty: "missing-sort-insensitive-field", rootData })) {
                        vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
                        errors = vErrors.length;
                      }
                      var _valid6 = _errs138 === errors;
                      valid33 = _valid6;
                      ifClause6 = "else";
                    }
                    if (!valid33) {
                      const err25 = { instancePath: instancePath + "/missing-sort-insensitive-field", schemaPath: "#/properties/missing-sort-insensitive-field/if", keyword: "if", params: { failingKeyword: ifClause6 }, message: 'must match "' + ifClause6 + '" schema', schema: schema7.properties["missing-sort-insensitive-field"].if, parentSchema: schema7.properties["missing-sort-insensitive-field"], data: data42 };
                      if (vErrors === null) {
                        vErrors = [err25];
                      } else {
                        vErrors.push(err25);
                      }
                      errors++;
                      validate22.errors = vErrors;
                      return false;
                    }
                    var valid3 = _errs128 === errors;
                  } else {
                    var valid3 = true;
                  }
                  if (valid3) {
                    if (data["invalid-sort-field"] !== void 0) {
                      let data45 = data["invalid-sort-field"];
                      const _errs139 = errors;
                      const _errs140 = errors;
                      let valid35 = true;
                      const _errs141 = errors;
                      if (!Array.isArray(data45)) {
                        const err26 = {};
                        if (vErrors === null) {
                          vErrors = [err26];
                        } else {
                          vErrors.push(err26);
                        }
                        errors++;
                      }
                      var _valid7 = _errs141 === errors;
                      errors = _errs140;
                      if (vErrors !== null) {
                        if (_errs140) {
                          vErrors.length = _errs140;
                        } else {
                          vErrors = null;
                        }
                      }
                      let ifClause7;
                      if (_valid7) {
                        const _errs143 = errors;
                        if (errors === _errs143) {
                          if (Array.isArray(data45)) {
                            if (data45.length > 2) {
                              validate22.errors = [{ instancePath: instancePath + "/invalid-sort-field", schemaPath: "#/properties/invalid-sort-field/then/maxItems", keyword: "maxItems", params: { limit: 2 }, message: "must NOT have more than 2 items", schema: 2, parentSchema: schema7.properties["invalid-sort-field"].then, data: data45 }];
                              return false;
                            } else {
                              if (data45.length < 1) {
                                validate22.errors = [{ instancePath: instancePath + "/invalid-sort-field", schemaPath: "#/properties/invalid-sort-field/then/minItems", keyword: "minItems", params: { limit: 1 }, message: "must NOT have fewer than 1 items", schema: 1, parentSchema: schema7.properties["invalid-sort-field"].then, data: data45 }];
                                return false;
                              } else {
                                const len15 = data45.length;
                                if (len15 > 0) {
                                  const _errs145 = errors;
                                  if (!validate23(data45[0], { instancePath: instancePath + "/invalid-sort-field/0", parentData: data45, parentDataProperty: 0, rootData })) {
                                    vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
                                    errors = vErrors.length;
                                  }
                                  var valid36 = _errs145 === errors;
                                }
                                if (valid36) {
                                  if (len15 > 1) {
                                    let data47 = data45[1];
                                    const _errs146 = errors;
                                    if (errors === _errs146) {
                                      if (data47 && typeof data47 == "object" && !Array.isArray(data47)) {
                                        for (const key17 in data47) {
                                          validate22.errors = [{ instancePath: instancePath + "/invalid-sort-field/1", schemaPath: "#/properties/invalid-sort-field/then/items/1/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key17 }, message: "must NOT have additional properties", schema: false, parentSchema: schema7.properties["invalid-sort-field"].then.items[1], data: data47 }];
                                          return false;
                                          break;
                                        }
                                      } else {
                                        validate22.errors = [{ instancePath: instancePath + "/invalid-sort-field/1", schemaPath: "#/properties/invalid-sort-field/then/items/1/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema7.properties["invalid-sort-field"].then.items[1].type, parentSchema: schema7.properties["invalid-sort-field"].then.items[1], data: data47 }];
                                        return false;
                                      }
                                    }
                                    var valid36 = _errs146 === errors;
                                  }
                                }
                              }
                            }
                          } else {
                            validate22.errors = [{ instancePath: instancePath + "/invalid-sort-field", schemaPath: "#/properties/invalid-sort-field/then/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema7.properties["invalid-sort-field"].then.type, parentSchema: schema7.properties["invalid-sort-field"].then, data: data45 }];
                            return false;
                          }
                        }
                        var _valid7 = _errs143 === errors;
                        valid35 = _valid7;
                        ifClause7 = "then";
                      } else {
                        const _errs149 = errors;
                        if (!validate23(data45, { instancePath: instancePath + "/invalid-sort-field", parentData: data, parentDataProperty: "invalid-sort-field", rootData })) {
                          vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
                          errors = vErrors.length;
                        }
                        var _valid7 = _errs149 === errors;
                        valid35 = _valid7;
                        ifClause7 = "else";
                      }
                      if (!valid35) {
                        const err27 = { instancePath: instancePath + "/invalid-sort-field", schemaPath: "#/properties/invalid-sort-field/if", keyword: "if", params: { failingKeyword: ifClause7 }, message: 'must match "' + ifClause7 + '" schema', schema: schema7.properties["invalid-sort-field"].if, parentSchema: schema7.properties["invalid-sort-field"], data: data45 };
                        if (vErrors === null) {
                          vErrors = [err27];
                        } else {
                          vErrors.push(err27);
                        }
                        errors++;
                        validate22.errors = vErrors;
                        return false;
                      }
                      var valid3 = _errs139 === errors;
                    } else {
                      var valid3 = true;
                    }
                    if (valid3) {
                      if (data["system-property"] !== void 0) {
                        let data48 = data["system-property"];
                        const _errs150 = errors;
                        const _errs151 = errors;
                        let valid37 = true;
                        const _errs152 = errors;
                        if (!Array.isArray(data48)) {
                          const err28 = {};
                          if (vErrors === null) {
                            vErrors = [err28];
                          } else {
                            vErrors.push(err28);
                          }
                          errors++;
                        }
                        var _valid8 = _errs152 === errors;
                        errors = _errs151;
                        if (vErrors !== null) {
                          if (_errs151) {
                            vErrors.length = _errs151;
                          } else {
                            vErrors = null;
                          }
                        }
                        let ifClause8;
                        if (_valid8) {
                          const _errs154 = errors;
                          if (errors === _errs154) {
                            if (Array.isArray(data48)) {
                              if (data48.length > 2) {
                                validate22.errors = [{ instancePath: instancePath + "/system-property", schemaPath: "#/properties/system-property/then/maxItems", keyword: "maxItems", params: { limit: 2 }, message: "must NOT have more than 2 items", schema: 2, parentSchema: schema7.properties["system-property"].then, data: data48 }];
                                return false;
                              } else {
                                if (data48.length < 1) {
                                  validate22.errors = [{ instancePath: instancePath + "/system-property", schemaPath: "#/properties/system-property/then/minItems", keyword: "minItems", params: { limit: 1 }, message: "must NOT have fewer than 1 items", schema: 1, parentSchema: schema7.properties["system-property"].then, data: data48 }];
                                  return false;
                                } else {
                                  const len16 = data48.length;
                                  if (len16 > 0) {
                                    const _errs156 = errors;
                                    if (!validate23(data48[0], { instancePath: instancePath + "/system-property/0", parentData: data48, parentDataProperty: 0, rootData })) {
                                      vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
                                      errors = vErrors.length;
                                    }
                                    var valid38 = _errs156 === errors;
                                  }
                                  if (valid38) {
                                    if (len16 > 1) {
                                      let data50 = data48[1];
                                      const _errs157 = errors;
                                      if (errors === _errs157) {
                                        if (data50 && typeof data50 == "object" && !Array.isArray(data50)) {
                                          const _errs159 = errors;
                                          for (const key18 in data50) {
                                            if (!(key18 === "allowKeys" || key18 === "allowIn" || key18 === "includeTests")) {
                                              validate22.errors = [{ instancePath: instancePath + "/system-property/1", schemaPath: "#/properties/system-property/then/items/1/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key18 }, message: "must NOT have additional properties", schema: false, parentSchema: schema7.properties["system-property"].then.items[1], data: data50 }];
                                              return false;
                                              break;
                                            }
                                          }
                                          if (_errs159 === errors) {
                                            if (data50.allowKeys !== void 0) {
                                              let data51 = data50.allowKeys;
                                              const _errs160 = errors;
                                              if (errors === _errs160) {
                                                if (Array.isArray(data51)) {
                                                  var valid40 = true;
                                                  const len17 = data51.length;
                                                  for (let i8 = 0; i8 < len17; i8++) {
                                                    let data52 = data51[i8];
                                                    const _errs162 = errors;
                                                    if (typeof data52 !== "string") {
                                                      validate22.errors = [{ instancePath: instancePath + "/system-property/1/allowKeys/" + i8, schemaPath: "#/properties/system-property/then/items/1/properties/allowKeys/items/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema7.properties["system-property"].then.items[1].properties.allowKeys.items.type, parentSchema: schema7.properties["system-property"].then.items[1].properties.allowKeys.items, data: data52 }];
                                                      return false;
                                                    }
                                                    var valid40 = _errs162 === errors;
                                                    if (!valid40) {
                                                      break;
                                                    }
                                                  }
                                                } else {
                                                  validate22.errors = [{ instancePath: instancePath + "/system-property/1/allowKeys", schemaPath: "#/properties/system-property/then/items/1/properties/allowKeys/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema7.properties["system-property"].then.items[1].properties.allowKeys.type, parentSchema: schema7.properties["system-property"].then.items[1].properties.allowKeys, data: data51 }];
                                                  return false;
                                                }
                                              }
                                              var valid39 = _errs160 === errors;
                                            } else {
                                              var valid39 = true;
                                            }
                                            if (valid39) {
                                              if (data50.allowIn !== void 0) {
                                                let data53 = data50.allowIn;
                                                const _errs164 = errors;
                                                if (errors === _errs164) {
                                                  if (Array.isArray(data53)) {
                                                    var valid41 = true;
                                                    const len18 = data53.length;
                                                    for (let i9 = 0; i9 < len18; i9++) {
                                                      let data54 = data53[i9];
                                                      const _errs166 = errors;
                                                      if (errors === _errs166) {
                                                        if (typeof data54 === "string") {
                                                          if (!pattern0.test(data54)) {
                                                            validate22.errors = [{ instancePath: instancePath + "/system-property/1/allowIn/" + i9, schemaPath: "#/properties/system-property/then/items/1/properties/allowIn/items/pattern", keyword: "pattern", params: { pattern: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" }, message: 'must match pattern "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$"', schema: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$", parentSchema: schema7.properties["system-property"].then.items[1].properties.allowIn.items, data: data54 }];
                                                            return false;
                                                          }
                                                        } else {
                                                          validate22.errors = [{ instancePath: instancePath + "/system-property/1/allowIn/" + i9, schemaPath: "#/properties/system-property/then/items/1/properties/allowIn/items/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema7.properties["system-property"].then.items[1].properties.allowIn.items.type, parentSchema: schema7.properties["system-property"].then.items[1].properties.allowIn.items, data: data54 }];
                                                          return false;
                                                        }
                                                      }
                                                      var valid41 = _errs166 === errors;
                                                      if (!valid41) {
                                                        break;
                                                      }
                                                    }
                                                  } else {
                                                    validate22.errors = [{ instancePath: instancePath + "/system-property/1/allowIn", schemaPath: "#/properties/system-property/then/items/1/properties/allowIn/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema7.properties["system-property"].then.items[1].properties.allowIn.type, parentSchema: schema7.properties["system-property"].then.items[1].properties.allowIn, data: data53 }];
                                                    return false;
                                                  }
                                                }
                                                var valid39 = _errs164 === errors;
                                              } else {
                                                var valid39 = true;
                                              }
                                              if (valid39) {
                                                if (data50.includeTests !== void 0) {
                                                  let data55 = data50.includeTests;
                                                  const _errs168 = errors;
                                                  if (typeof data55 !== "boolean") {
                                                    validate22.errors = [{ instancePath: instancePath + "/system-property/1/includeTests", schemaPath: "#/properties/system-property/then/items/1/properties/includeTests/type", keyword: "type", params: { type: "boolean" }, message: "must be boolean", schema: schema7.properties["system-property"].then.items[1].properties.includeTests.type, parentSchema: schema7.properties["system-property"].then.items[1].properties.includeTests, data: data55 }];
                                                    return false;
                                                  }
                                                  var valid39 = _errs168 === errors;
                                                } else {
                                                  var valid39 = true;
                                                }
                                              }
                                            }
                                          }
                                        } else {
                                          validate22.errors = [{ instancePath: instancePath + "/system-property/1", schemaPath: "#/properties/system-property/then/items/1/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema7.properties["system-property"].then.items[1].type, parentSchema: schema7.properties["system-property"].then.items[1], data: data50 }];
                                          return false;
                                        }
                                      }
                                      var valid38 = _errs157 === errors;
                                    }
                                  }
                                }
                              }
                            } else {
                              validate22.errors = [{ instancePath: instancePath + "/system-property", schemaPath: "#/properties/system-property/then/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema7.properties["system-property"].then.type, parentSchema: schema7.properties["system-property"].then, data: data48 }];
                              return false;
                            }
                          }
                          var _valid8 = _errs154 === errors;
                          valid37 = _valid8;
                          ifClause8 = "then";
                        } else {
                          const _errs170 = errors;
                          if (!validate23(data48, { instancePath: instancePath + "/system-property", parentData: data, parentDataProperty: "system-property", rootData })) {
                            vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
                            errors = vErrors.length;
                          }
                          var _valid8 = _errs170 === errors;
                          valid37 = _valid8;
                          ifClause8 = "else";
                        }
                        if (!valid37) {
                          const err29 = { instancePath: instancePath + "/system-property", schemaPath: "#/properties/system-property/if", keyword: "if", params: { failingKeyword: ifClause8 }, message: 'must match "' + ifClause8 + '" schema', schema: schema7.properties["system-property"].if, parentSchema: schema7.properties["system-property"], data: data48 };
                          if (vErrors === null) {
                            vErrors = [err29];
                          } else {
                            vErrors.push(err29);
                          }
                          errors++;
                          validate22.errors = vErrors;
                          return false;
                        }
                        var valid3 = _errs150 === errors;
                      } else {
                        var valid3 = true;
                      }
                      if (valid3) {
                        if (data["unused-suppression"] !== void 0) {
                          let data56 = data["unused-suppression"];
                          const _errs171 = errors;
                          const _errs172 = errors;
                          let valid42 = true;
                          const _errs173 = errors;
                          if (!Array.isArray(data56)) {
                            const err30 = {};
                            if (vErrors === null) {
                              vErrors = [err30];
                            } else {
                              vErrors.push(err30);
                            }
                            errors++;
                          }
                          var _valid9 = _errs173 === errors;
                          errors = _errs172;
                          if (vErrors !== null) {
                            if (_errs172) {
                              vErrors.length = _errs172;
                            } else {
                              vErrors = null;
                            }
                          }
                          let ifClause9;
                          if (_valid9) {
                            const _errs175 = errors;
                            if (errors === _errs175) {
                              if (Array.isArray(data56)) {
                                if (data56.length > 2) {
                                  validate22.errors = [{ instancePath: instancePath + "/unused-suppression", schemaPath: "#/properties/unused-suppression/then/maxItems", keyword: "maxItems", params: { limit: 2 }, message: "must NOT have more than 2 items", schema: 2, parentSchema: schema7.properties["unused-suppression"].then, data: data56 }];
                                  return false;
                                } else {
                                  if (data56.length < 1) {
                                    validate22.errors = [{ instancePath: instancePath + "/unused-suppression", schemaPath: "#/properties/unused-suppression/then/minItems", keyword: "minItems", params: { limit: 1 }, message: "must NOT have fewer than 1 items", schema: 1, parentSchema: schema7.properties["unused-suppression"].then, data: data56 }];
                                    return false;
                                  } else {
                                    const len19 = data56.length;
                                    if (len19 > 0) {
                                      const _errs177 = errors;
                                      if (!validate23(data56[0], { instancePath: instancePath + "/unused-suppression/0", parentData: data56, parentDataProperty: 0, rootData })) {
                                        vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
                                        errors = vErrors.length;
                                      }
                                      var valid43 = _errs177 === errors;
                                    }
                                    if (valid43) {
                                      if (len19 > 1) {
                                        let data58 = data56[1];
                                        const _errs178 = errors;
                                        if (errors === _errs178) {
                                          if (data58 && typeof data58 == "object" && !Array.isArray(data58)) {
                                            for (const key19 in data58) {
                                              validate22.errors = [{ instancePath: instancePath + "/unused-suppression/1", schemaPath: "#/properties/unused-suppression/then/items/1/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key19 }, message: "must NOT have additional properties", schema: false, parentSchema: schema7.properties["unused-suppression"].then.items[1], data: data58 }];
                                              return false;
                                              break;
                                            }
                                          } else {
                                            validate22.errors = [{ instancePath: instancePath + "/unused-suppression/1", schemaPath: "#/properties/unused-suppression/then/items/1/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema7.properties["unused-suppression"].then.items[1].type, parentSchema: schema7.properties["unused-suppression"].then.items[1], data: data58 }];
                                            return false;
                                          }
                                        }
                                        var valid43 = _errs178 === errors;
                                      }
                                    }
                                  }
                                }
                              } else {
                                validate22.errors = [{ instancePath: instancePath + "/unused-suppression", schemaPath: "#/properties/unused-suppression/then/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema7.properties["unused-suppression"].then.type, parentSchema: schema7.properties["unused-suppression"].then, data: data56 }];
                                return false;
                              }
                            }
                            var _valid9 = _errs175 === errors;
                            valid42 = _valid9;
                            ifClause9 = "then";
                          } else {
                            const _errs181 = errors;
                            if (!validate23(data56, { instancePath: instancePath + "/unused-suppression", parentData: data, parentDataProperty: "unused-suppression", rootData })) {
                              vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
                              errors = vErrors.length;
                            }
                            var _valid9 = _errs181 === errors;
                            valid42 = _valid9;
                            ifClause9 = "else";
                          }
                          if (!valid42) {
                            const err31 = { instancePath: instancePath + "/unused-suppression", schemaPath: "#/properties/unused-suppression/if", keyword: "if", params: { failingKeyword: ifClause9 }, message: 'must match "' + ifClause9 + '" schema', schema: schema7.properties["unused-suppression"].if, parentSchema: schema7.properties["unused-suppression"], data: data56 };
                            if (vErrors === null) {
                              vErrors = [err31];
                            } else {
                              vErrors.push(err31);
                            }
                            errors++;
                            validate22.errors = vErrors;
                            return false;
                          }
                          var valid3 = _errs171 === errors;
                        } else {
                          var valid3 = true;
                        }
                        if (valid3) {
                          if (data["syntax-error"] !== void 0) {
                            let data59 = data["syntax-error"];
                            const _errs182 = errors;
                            const _errs183 = errors;
                            let valid44 = true;
                            const _errs184 = errors;
                            if (!Array.isArray(data59)) {
                              const err32 = {};
                              if (vErrors === null) {
                                vErrors = [err32];
                              } else {
                                vErrors.push(err32);
                              }
                              errors++;
                            }
                            var _valid10 = _errs184 === errors;
                            errors = _errs183;
                            if (vErrors !== null) {
                              if (_errs183) {
                                vErrors.length = _errs183;
                              } else {
                                vErrors = null;
                              }
                            }
                            let ifClause10;
                            if (_valid10) {
                              const _errs186 = errors;
                              if (errors === _errs186) {
                                if (Array.isArray(data59)) {
                                  if (data59.length > 2) {
                                    validate22.errors = [{ instancePath: instancePath + "/syntax-error", schemaPath: "#/properties/syntax-error/then/maxItems", keyword: "maxItems", params: { limit: 2 }, message: "must NOT have more than 2 items", schema: 2, parentSchema: schema7.properties["syntax-error"].then, data: data59 }];
                                    return false;
                                  } else {
                                    if (data59.length < 1) {
                                      validate22.errors = [{ instancePath: instancePath + "/syntax-error", schemaPath: "#/properties/syntax-error/then/minItems", keyword: "minItems", params: { limit: 1 }, message: "must NOT have fewer than 1 items", schema: 1, parentSchema: schema7.properties["syntax-error"].then, data: data59 }];
                                      return false;
                                    } else {
                                      const len20 = data59.length;
                                      if (len20 > 0) {
                                        const _errs188 = errors;
                                        if (!validate23(data59[0], { instancePath: instancePath + "/syntax-error/0", parentData: data59, parentDataProperty: 0, rootData })) {
                                          vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
                                          errors = vErrors.length;
                                        }
                                        var valid45 = _errs188 === errors;
                                      }
                                      if (valid45) {
                                        if (len20 > 1) {
                                          let data61 = data59[1];
                                          const _errs189 = errors;
                                          if (errors === _errs189) {
                                            if (data61 && typeof data61 == "object" && !Array.isArray(data61)) {
                                              for (const key20 in data61) {
                                                validate22.errors = [{ instancePath: instancePath + "/syntax-error/1", schemaPath: "#/properties/syntax-error/then/items/1/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key20 }, message: "must NOT have additional properties", schema: false, parentSchema: schema7.properties["syntax-error"].then.items[1], data: data61 }];
                                                return false;
                                                break;
                                              }
                                            } else {
                                              validate22.errors = [{ instancePath: instancePath + "/syntax-error/1", schemaPath: "#/properties/syntax-error/then/items/1/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema7.properties["syntax-error"].then.items[1].type, parentSchema: schema7.properties["syntax-error"].then.items[1], data: data61 }];
                                              return false;
                                            }
                                          }
                                          var valid45 = _errs189 === errors;
                                        }
                                      }
                                    }
                                  }
                                } else {
                                  validate22.errors = [{ instancePath: instancePath + "/syntax-error", schemaPath: "#/properties/syntax-error/then/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema7.properties["syntax-error"].then.type, parentSchema: schema7.properties["syntax-error"].then, data: data59 }];
                                  return false;
                                }
                              }
                              var _valid10 = _errs186 === errors;
                              valid44 = _valid10;
                              ifClause10 = "then";
                            } else {
                              const _errs192 = errors;
                              if (!validate23(data59, { instancePath: instancePath + "/syntax-error", parentData: data, parentDataProperty: "syntax-error", rootData })) {
                                vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
                                errors = vErrors.length;
                              }
                              var _valid10 = _errs192 === errors;
                              valid44 = _valid10;
                              ifClause10 = "else";
                            }
                            if (!valid44) {
                              const err33 = { instancePath: instancePath + "/syntax-error", schemaPath: "#/properties/syntax-error/if", keyword: "if", params: { failingKeyword: ifClause10 }, message: 'must match "' + ifClause10 + '" schema', schema: schema7.properties["syntax-error"].if, parentSchema: schema7.properties["syntax-error"], data: data59 };
                              if (vErrors === null) {
                                vErrors = [err33];
                              } else {
                                vErrors.push(err33);
                              }
                              errors++;
                              validate22.errors = vErrors;
                              return false;
                            }
                            var valid3 = _errs182 === errors;
                          } else {
                            var valid3 = true;
                          }
                        }
                      }
                    }
                  }
                }
              }
            }
          }
        }
      }
    } else {
      validate22.errors = [{ instancePath, schemaPath: "#/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema7.type, parentSchema: schema7, data }];
      return false;
    }
  }
  validate22.errors = vErrors;
  return errors === 0;
}
function validate21(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
  let vErrors = null;
  let errors = 0;
  if (errors === 0) {
    if (data && typeof data == "object" && !Array.isArray(data)) {
      const _errs1 = errors;
      for (const key0 in data) {
        if (!(key0 === "$schema" || key0 === "exclude" || key0 === "translation" || key0 === "rules" || key0 === "overrides" || key0 === "plugins" || key0 === "parser" || key0 === "encoding")) {
          validate21.errors = [{ instancePath, schemaPath: "#/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key0 }, message: "must NOT have additional properties", schema: false, parentSchema: schema6, data }];
          return false;
          break;
        }
      }
      if (_errs1 === errors) {
        if (data.$schema !== void 0) {
          let data0 = data.$schema;
          const _errs2 = errors;
          if (typeof data0 !== "string") {
            validate21.errors = [{ instancePath: instancePath + "/$schema", schemaPath: "#/properties/%24schema/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema6.properties.$schema.type, parentSchema: schema6.properties.$schema, data: data0 }];
            return false;
          }
          var valid0 = _errs2 === errors;
        } else {
          var valid0 = true;
        }
        if (valid0) {
          if (data.exclude !== void 0) {
            let data1 = data.exclude;
            const _errs4 = errors;
            if (errors === _errs4) {
              if (Array.isArray(data1)) {
                var valid1 = true;
                const len0 = data1.length;
                for (let i0 = 0; i0 < len0; i0++) {
                  let data2 = data1[i0];
                  const _errs6 = errors;
                  if (errors === _errs6) {
                    if (typeof data2 === "string") {
                      if (func2(data2) < 1) {
                        validate21.errors = [{ instancePath: instancePath + "/exclude/" + i0, schemaPath: "#/properties/exclude/items/minLength", keyword: "minLength", params: { limit: 1 }, message: "must NOT have fewer than 1 characters", schema: 1, parentSchema: schema6.properties.exclude.items, data: data2 }];
                        return false;
                      }
                    } else {
                      validate21.errors = [{ instancePath: instancePath + "/exclude/" + i0, schemaPath: "#/properties/exclude/items/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema6.properties.exclude.items.type, parentSchema: schema6.properties.exclude.items, data: data2 }];
                      return false;
                    }
                  }
                  var valid1 = _errs6 === errors;
                  if (!valid1) {
                    break;
                  }
                }
              } else {
                validate21.errors = [{ instancePath: instancePath + "/exclude", schemaPath: "#/properties/exclude/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema6.properties.exclude.type, parentSchema: schema6.properties.exclude, data: data1 }];
                return false;
              }
            }
            var valid0 = _errs4 === errors;
          } else {
            var valid0 = true;
          }
          if (valid0) {
            if (data.translation !== void 0) {
              let data3 = data.translation;
              const _errs8 = errors;
              if (errors === _errs8) {
                if (data3 && typeof data3 == "object" && !Array.isArray(data3)) {
                  const _errs10 = errors;
                  for (const key1 in data3) {
                    if (!(key1 === "functions")) {
                      validate21.errors = [{ instancePath: instancePath + "/translation", schemaPath: "#/properties/translation/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key1 }, message: "must NOT have additional properties", schema: false, parentSchema: schema6.properties.translation, data: data3 }];
                      return false;
                      break;
                    }
                  }
                  if (_errs10 === errors) {
                    if (data3.functions !== void 0) {
                      let data4 = data3.functions;
                      const _errs11 = errors;
                      if (errors === _errs11) {
                        if (Array.isArray(data4)) {
                          var valid3 = true;
                          const len1 = data4.length;
                          for (let i1 = 0; i1 < len1; i1++) {
                            let data5 = data4[i1];
                            const _errs13 = errors;
                            if (errors === _errs13) {
                              if (data5 && typeof data5 == "object" && !Array.isArray(data5)) {
                                let missing0;
                                if (data5.call === void 0 && (missing0 = "call")) {
                                  validate21.errors = [{ instancePath: instancePath + "/translation/functions/" + i1, schemaPath: "#/properties/translation/properties/functions/items/required", keyword: "required", params: { missingProperty: missing0 }, message: "must have required property '" + missing0 + "'", schema: schema6.properties.translation.properties.functions.items.required, parentSchema: schema6.properties.translation.properties.functions.items, data: data5 }];
                                  return false;
                                } else {
                                  const _errs15 = errors;
                                  for (const key2 in data5) {
                                    if (!(key2 === "call" || key2 === "bundles" || key2 === "placeholders" || key2 === "keyArgument" || key2 === "keyTransforms" || key2 === "perPackage")) {
                                      validate21.errors = [{ instancePath: instancePath + "/translation/functions/" + i1, schemaPath: "#/properties/translation/properties/functions/items/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key2 }, message: "must NOT have additional properties", schema: false, parentSchema: schema6.properties.translation.properties.functions.items, data: data5 }];
                                      return false;
                                      break;
                                    }
                                  }
                                  if (_errs15 === errors) {
                                    if (data5.call !== void 0) {
                                      let data6 = data5.call;
                                      const _errs16 = errors;
                                      if (errors === _errs16) {
                                        if (typeof data6 === "string") {
                                          if (!pattern0.test(data6)) {
                                            validate21.errors = [{ instancePath: instancePath + "/translation/functions/" + i1 + "/call", schemaPath: "#/properties/translation/properties/functions/items/properties/call/pattern", keyword: "pattern", params: { pattern: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" }, message: 'must match pattern "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$"', schema: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$", parentSchema: schema6.properties.translation.properties.functions.items.properties.call, data: data6 }];
                                            return false;
                                          }
                                        } else {
                                          validate21.errors = [{ instancePath: instancePath + "/translation/functions/" + i1 + "/call", schemaPath: "#/properties/translation/properties/functions/items/properties/call/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema6.properties.translation.properties.functions.items.properties.call.type, parentSchema: schema6.properties.translation.properties.functions.items.properties.call, data: data6 }];
                                          return false;
                                        }
                                      }
                                      var valid4 = _errs16 === errors;
                                    } else {
                                      var valid4 = true;
                                    }
                                    if (valid4) {
                                      if (data5.bundles !== void 0) {
                                        let data7 = data5.bundles;
                                        const _errs18 = errors;
                                        if (errors === _errs18) {
                                          if (Array.isArray(data7)) {
                                            var valid5 = true;
                                            const len2 = data7.length;
                                            for (let i2 = 0; i2 < len2; i2++) {
                                              let data8 = data7[i2];
                                              const _errs20 = errors;
                                              if (errors === _errs20) {
                                                if (typeof data8 === "string") {
                                                  if (func2(data8) < 1) {
                                                    validate21.errors = [{ instancePath: instancePath + "/translation/functions/" + i1 + "/bundles/" + i2, schemaPath: "#/properties/translation/properties/functions/items/properties/bundles/items/minLength", keyword: "minLength", params: { limit: 1 }, message: "must NOT have fewer than 1 characters", schema: 1, parentSchema: schema6.properties.translation.properties.functions.items.properties.bundles.items, data: data8 }];
                                                    return false;
                                                  }
                                                } else {
                                                  validate21.errors = [{ instancePath: instancePath + "/translation/functions/" + i1 + "/bundles/" + i2, schemaPath: "#/properties/translation/properties/functions/items/properties/bundles/items/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema6.properties.translation.properties.functions.items.properties.bundles.items.type, parentSchema: schema6.properties.translation.properties.functions.items.properties.bundles.items, data: data8 }];
                                                  return false;
                                                }
                                              }
                                              var valid5 = _errs20 === errors;
                                              if (!valid5) {
                                                break;
                                              }
                                            }
                                          } else {
                                            validate21.errors = [{ instancePath: instancePath + "/translation/functions/" + i1 + "/bundles", schemaPath: "#/properties/translation/properties/functions/items/properties/bundles/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema6.properties.translation.properties.functions.items.properties.bundles.type, parentSchema: schema6.properties.translation.properties.functions.items.properties.bundles, data: data7 }];
                                            return false;
                                          }
                                        }
                                        var valid4 = _errs18 === errors;
                                      } else {
                                        var valid4 = true;
                                      }
                                      if (valid4) {
                                        if (data5.placeholders !== void 0) {
                                          let data9 = data5.placeholders;
                                          const _errs22 = errors;
                                          if (!(data9 === "message-format" || data9 === "message-format-if-arguments" || data9 === "icu" || data9 === "nls" || data9 === "brace-index" || data9 === "percent-index" || data9 === "printf" || data9 === "none")) {
                                            validate21.errors = [{ instancePath: instancePath + "/translation/functions/" + i1 + "/placeholders", schemaPath: "#/properties/translation/properties/functions/items/properties/placeholders/enum", keyword: "enum", params: { allowedValues: schema6.properties.translation.properties.functions.items.properties.placeholders.enum }, message: "must be equal to one of the allowed values", schema: schema6.properties.translation.properties.functions.items.properties.placeholders.enum, parentSchema: schema6.properties.translation.properties.functions.items.properties.placeholders, data: data9 }];
                                            return false;
                                          }
                                          var valid4 = _errs22 === errors;
                                        } else {
                                          var valid4 = true;
                                        }
                                        if (valid4) {
                                          if (data5.keyArgument !== void 0) {
                                            let data10 = data5.keyArgument;
                                            const _errs23 = errors;
                                            if (!(typeof data10 == "number" && (!(data10 % 1) && !isNaN(data10)))) {
                                              validate21.errors = [{ instancePath: instancePath + "/translation/functions/" + i1 + "/keyArgument", schemaPath: "#/properties/translation/properties/functions/items/properties/keyArgument/type", keyword: "type", params: { type: "integer" }, message: "must be integer", schema: schema6.properties.translation.properties.functions.items.properties.keyArgument.type, parentSchema: schema6.properties.translation.properties.functions.items.properties.keyArgument, data: data10 }];
                                              return false;
                                            }
                                            if (errors === _errs23) {
                                              if (typeof data10 == "number") {
                                                if (data10 < 0 || isNaN(data10)) {
                                                  validate21.errors = [{ instancePath: instancePath + "/translation/functions/" + i1 + "/keyArgument", schemaPath: "#/properties/translation/properties/functions/items/properties/keyArgument/minimum", keyword: "minimum", params: { comparison: ">=", limit: 0 }, message: "must be >= 0", schema: 0, parentSchema: schema6.properties.translation.properties.functions.items.properties.keyArgument, data: data10 }];
                                                  return false;
                                                }
                                              }
                                            }
                                            var valid4 = _errs23 === errors;
                                          } else {
                                            var valid4 = true;
                                          }
                                          if (valid4) {
                                            if (data5.keyTransforms !== void 0) {
                                              let data11 = data5.keyTransforms;
                                              const _errs25 = errors;
                                              if (errors === _errs25) {
                                                if (Array.isArray(data11)) {
                                                  var valid6 = true;
                                                  const len3 = data11.length;
                                                  for (let i3 = 0; i3 < len3; i3++) {
                                                    let data12 = data11[i3];
                                                    const _errs27 = errors;
                                                    if (!(data12 === "lower-case" || data12 === "spaces-to-underscores" || data12 === "class-prefix")) {
                                                      validate21.errors = [{ instancePath: instancePath + "/translation/functions/" + i1 + "/keyTransforms/" + i3, schemaPath: "#/properties/translation/properties/functions/items/properties/keyTransforms/items/enum", keyword: "enum", params: { allowedValues: schema6.properties.translation.properties.functions.items.properties.keyTransforms.items.enum }, message: "must be equal to one of the allowed values", schema: schema6.properties.translation.properties.functions.items.properties.keyTransforms.items.enum, parentSchema: schema6.properties.translation.properties.functions.items.properties.keyTransforms.items, data: data12 }];
                                                      return false;
                                                    }
                                                    var valid6 = _errs27 === errors;
                                                    if (!valid6) {
                                                      break;
                                                    }
                                                  }
                                                  if (valid6) {
                                                    let i4 = data11.length;
                                                    let j0;
                                                    if (i4 > 1) {
                                                      outer0:
                                                        for (; i4--; ) {
                                                          for (j0 = i4; j0--; ) {
                                                            if (func0(data11[i4], data11[j0])) {
                                                              validate21.errors = [{ instancePath: instancePath + "/translation/functions/" + i1 + "/keyTransforms", schemaPath: "#/properties/translation/properties/functions/items/properties/keyTransforms/uniqueItems", keyword: "uniqueItems", params: { i: i4, j: j0 }, message: "must NOT have duplicate items (items ## " + j0 + " and " + i4 + " are identical)", schema: true, parentSchema: schema6.properties.translation.properties.functions.items.properties.keyTransforms, data: data11 }];
                                                              return false;
                                                              break outer0;
                                                            }
                                                          }
                                                        }
                                                    }
                                                  }
                                                } else {
                                                  validate21.errors = [{ instancePath: instancePath + "/translation/functions/" + i1 + "/keyTransforms", schemaPath: "#/properties/translation/properties/functions/items/properties/keyTransforms/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema6.properties.translation.properties.functions.items.properties.keyTransforms.type, parentSchema: schema6.properties.translation.properties.functions.items.properties.keyTransforms, data: data11 }];
                                                  return false;
                                                }
                                              }
                                              var valid4 = _errs25 === errors;
                                            } else {
                                              var valid4 = true;
                                            }
                                            if (valid4) {
                                              if (data5.perPackage !== void 0) {
                                                let data13 = data5.perPackage;
                                                const _errs28 = errors;
                                                if (typeof data13 !== "boolean") {
                                                  validate21.errors = [{ instancePath: instancePath + "/translation/functions/" + i1 + "/perPackage", schemaPath: "#/properties/translation/properties/functions/items/properties/perPackage/type", keyword: "type", params: { type: "boolean" }, message: "must be boolean", schema: schema6.properties.translation.properties.functions.items.properties.perPackage.type, parentSchema: schema6.properties.translation.properties.functions.items.properties.perPackage, data: data13 }];
                                                  return false;
                                                }
                                                var valid4 = _errs28 === errors;
                                              } else {
                                                var valid4 = true;
                                              }
                                            }
                                          }
                                        }
                                      }
                                    }
                                  }
                                }
                              } else {
                                validate21.errors = [{ instancePath: instancePath + "/translation/functions/" + i1, schemaPath: "#/properties/translation/properties/functions/items/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema6.properties.translation.properties.functions.items.type, parentSchema: schema6.properties.translation.properties.functions.items, data: data5 }];
                                return false;
                              }
                            }
                            var valid3 = _errs13 === errors;
                            if (!valid3) {
                              break;
                            }
                          }
                        } else {
                          validate21.errors = [{ instancePath: instancePath + "/translation/functions", schemaPath: "#/properties/translation/properties/functions/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema6.properties.translation.properties.functions.type, parentSchema: schema6.properties.translation.properties.functions, data: data4 }];
                          return false;
                        }
                      }
                    }
                  }
                } else {
                  validate21.errors = [{ instancePath: instancePath + "/translation", schemaPath: "#/properties/translation/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema6.properties.translation.type, parentSchema: schema6.properties.translation, data: data3 }];
                  return false;
                }
              }
              var valid0 = _errs8 === errors;
            } else {
              var valid0 = true;
            }
            if (valid0) {
              if (data.rules !== void 0) {
                const _errs30 = errors;
                if (!validate22(data.rules, { instancePath: instancePath + "/rules", parentData: data, parentDataProperty: "rules", rootData })) {
                  vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
                  errors = vErrors.length;
                }
                var valid0 = _errs30 === errors;
              } else {
                var valid0 = true;
              }
              if (valid0) {
                if (data.overrides !== void 0) {
                  let data15 = data.overrides;
                  const _errs31 = errors;
                  if (errors === _errs31) {
                    if (Array.isArray(data15)) {
                      var valid8 = true;
                      const len4 = data15.length;
                      for (let i5 = 0; i5 < len4; i5++) {
                        let data16 = data15[i5];
                        const _errs33 = errors;
                        if (errors === _errs33) {
                          if (data16 && typeof data16 == "object" && !Array.isArray(data16)) {
                            let missing1;
                            if (data16.files === void 0 && (missing1 = "files") || data16.rules === void 0 && (missing1 = "rules")) {
                              validate21.errors = [{ instancePath: instancePath + "/overrides/" + i5, schemaPath: "#/properties/overrides/items/required", keyword: "required", params: { missingProperty: missing1 }, message: "must have required property '" + missing1 + "'", schema: schema6.properties.overrides.items.required, parentSchema: schema6.properties.overrides.items, data: data16 }];
                              return false;
                            } else {
                              const _errs35 = errors;
                              for (const key3 in data16) {
                                if (!(key3 === "files" || key3 === "rules")) {
                                  validate21.errors = [{ instancePath: instancePath + "/overrides/" + i5, schemaPath: "#/properties/overrides/items/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key3 }, message: "must NOT have additional properties", schema: false, parentSchema: schema6.properties.overrides.items, data: data16 }];
                                  return false;
                                  break;
                                }
                              }
                              if (_errs35 === errors) {
                                if (data16.files !== void 0) {
                                  let data17 = data16.files;
                                  const _errs36 = errors;
                                  if (errors === _errs36) {
                                    if (Array.isArray(data17)) {
                                      var valid10 = true;
                                      const len5 = data17.length;
                                      for (let i6 = 0; i6 < len5; i6++) {
                                        let data18 = data17[i6];
                                        const _errs38 = errors;
                                        if (errors === _errs38) {
                                          if (typeof data18 === "string") {
                                            if (func2(data18) < 1) {
                                              validate21.errors = [{ instancePath: instancePath + "/overrides/" + i5 + "/files/" + i6, schemaPath: "#/properties/overrides/items/properties/files/items/minLength", keyword: "minLength", params: { limit: 1 }, message: "must NOT have fewer than 1 characters", schema: 1, parentSchema: schema6.properties.overrides.items.properties.files.items, data: data18 }];
                                              return false;
                                            }
                                          } else {
                                            validate21.errors = [{ instancePath: instancePath + "/overrides/" + i5 + "/files/" + i6, schemaPath: "#/properties/overrides/items/properties/files/items/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema6.properties.overrides.items.properties.files.items.type, parentSchema: schema6.properties.overrides.items.properties.files.items, data: data18 }];
                                            return false;
                                          }
                                        }
                                        var valid10 = _errs38 === errors;
                                        if (!valid10) {
                                          break;
                                        }
                                      }
                                    } else {
                                      validate21.errors = [{ instancePath: instancePath + "/overrides/" + i5 + "/files", schemaPath: "#/properties/overrides/items/properties/files/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema6.properties.overrides.items.properties.files.type, parentSchema: schema6.properties.overrides.items.properties.files, data: data17 }];
                                      return false;
                                    }
                                  }
                                  var valid9 = _errs36 === errors;
                                } else {
                                  var valid9 = true;
                                }
                                if (valid9) {
                                  if (data16.rules !== void 0) {
                                    const _errs40 = errors;
                                    if (!validate22(data16.rules, { instancePath: instancePath + "/overrides/" + i5 + "/rules", parentData: data16, parentDataProperty: "rules", rootData })) {
                                      vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
                                      errors = vErrors.length;
                                    }
                                    var valid9 = _errs40 === errors;
                                  } else {
                                    var valid9 = true;
                                  }
                                }
                              }
                            }
                          } else {
                            validate21.errors = [{ instancePath: instancePath + "/overrides/" + i5, schemaPath: "#/properties/overrides/items/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema6.properties.overrides.items.type, parentSchema: schema6.properties.overrides.items, data: data16 }];
                            return false;
                          }
                        }
                        var valid8 = _errs33 === errors;
                        if (!valid8) {
                          break;
                        }
                      }
                    } else {
                      validate21.errors = [{ instancePath: instancePath + "/overrides", schemaPath: "#/properties/overrides/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema6.properties.overrides.type, parentSchema: schema6.properties.overrides, data: data15 }];
                      return false;
                    }
                  }
                  var valid0 = _errs31 === errors;
                } else {
                  var valid0 = true;
                }
                if (valid0) {
                  if (data.plugins !== void 0) {
                    let data20 = data.plugins;
                    const _errs41 = errors;
                    if (errors === _errs41) {
                      if (Array.isArray(data20)) {
                        var valid11 = true;
                        const len6 = data20.length;
                        for (let i7 = 0; i7 < len6; i7++) {
                          let data21 = data20[i7];
                          const _errs43 = errors;
                          if (errors === _errs43) {
                            if (typeof data21 === "string") {
                              if (func2(data21) < 1) {
                                validate21.errors = [{ instancePath: instancePath + "/plugins/" + i7, schemaPath: "#/properties/plugins/items/minLength", keyword: "minLength", params: { limit: 1 }, message: "must NOT have fewer than 1 characters", schema: 1, parentSchema: schema6.properties.plugins.items, data: data21 }];
                                return false;
                              }
                            } else {
                              validate21.errors = [{ instancePath: instancePath + "/plugins/" + i7, schemaPath: "#/properties/plugins/items/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema6.properties.plugins.items.type, parentSchema: schema6.properties.plugins.items, data: data21 }];
                              return false;
                            }
                          }
                          var valid11 = _errs43 === errors;
                          if (!valid11) {
                            break;
                          }
                        }
                      } else {
                        validate21.errors = [{ instancePath: instancePath + "/plugins", schemaPath: "#/properties/plugins/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema6.properties.plugins.type, parentSchema: schema6.properties.plugins, data: data20 }];
                        return false;
                      }
                    }
                    var valid0 = _errs41 === errors;
                  } else {
                    var valid0 = true;
                  }
                  if (valid0) {
                    if (data.parser !== void 0) {
                      let data22 = data.parser;
                      const _errs45 = errors;
                      if (!(data22 === "tree-sitter" || data22 === "java-parser")) {
                        validate21.errors = [{ instancePath: instancePath + "/parser", schemaPath: "#/properties/parser/enum", keyword: "enum", params: { allowedValues: schema6.properties.parser.enum }, message: "must be equal to one of the allowed values", schema: schema6.properties.parser.enum, parentSchema: schema6.properties.parser, data: data22 }];
                        return false;
                      }
                      var valid0 = _errs45 === errors;
                    } else {
                      var valid0 = true;
                    }
                    if (valid0) {
                      if (data.encoding !== void 0) {
                        let data23 = data.encoding;
                        const _errs46 = errors;
                        if (typeof data23 !== "string") {
                          validate21.errors = [{ instancePath: instancePath + "/encoding", schemaPath: "#/properties/encoding/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema6.properties.encoding.type, parentSchema: schema6.properties.encoding, data: data23 }];
                          return false;
                        }
                        var valid0 = _errs46 === errors;
                      } else {
                        var valid0 = true;
                      }
                    }
                  }
                }
              }
            }
          }
        }
      }
    } else {
      validate21.errors = [{ instancePath, schemaPath: "#/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema6.type, parentSchema: schema6, data }];
      return false;
    }
  }
  validate21.errors = vErrors;
  return errors === 0;
}
function createScanner(text, ignoreTrivia = false) {
  const len = text.length;
  let pos = 0, value = "", tokenOffset = 0, token = 16, lineNumber = 0, lineStartOffset = 0, tokenLineStartOffset = 0, prevTokenLineStartOffset = 0, scanError = 0;
  function scanHexDigits(count, exact) {
    let digits = 0;
    let value2 = 0;
    while (digits < count || !exact) {
      let ch = text.charCodeAt(pos);
      if (ch >= 48 && ch <= 57) {
        value2 = value2 * 16 + ch - 48;
      } else if (ch >= 65 && ch <= 70) {
        value2 = value2 * 16 + ch - 65 + 10;
      } else if (ch >= 97 && ch <= 102) {
        value2 = value2 * 16 + ch - 97 + 10;
      } else {
        break;
      }
      pos++;
      digits++;
    }
    if (digits < count) {
      value2 = -1;
    }
    return value2;
  }
  function setPosition(newPosition) {
    pos = newPosition;
    value = "";
    tokenOffset = 0;
    token = 16;
    scanError = 0;
  }
  function scanNumber() {
    let start = pos;
    if (text.charCodeAt(pos) === 48) {
      pos++;
    } else {
      pos++;
      while (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
      }
    }
    if (pos < text.length && text.charCodeAt(pos) === 46) {
      pos++;
      if (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
        while (pos < text.length && isDigit(text.charCodeAt(pos))) {
          pos++;
        }
      } else {
        scanError = 3;
        return text.substring(start, pos);
      }
    }
    let end = pos;
    if (pos < text.length && (text.charCodeAt(pos) === 69 || text.charCodeAt(pos) === 101)) {
      pos++;
      if (pos < text.length && text.charCodeAt(pos) === 43 || text.charCodeAt(pos) === 45) {
        pos++;
      }
      if (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
        while (pos < text.length && isDigit(text.charCodeAt(pos))) {
          pos++;
        }
        end = pos;
      } else {
        scanError = 3;
      }
    }
    return text.substring(start, end);
  }
  function scanString() {
    let result = "", start = pos;
    while (true) {
      if (pos >= len) {
        result += text.substring(start, pos);
        scanError = 2;
        break;
      }
      const ch = text.charCodeAt(pos);
      if (ch === 34) {
        result += text.substring(start, pos);
        pos++;
        break;
      }
      if (ch === 92) {
        result += text.substring(start, pos);
        pos++;
        if (pos >= len) {
          scanError = 2;
          break;
        }
        const ch2 = text.charCodeAt(pos++);
        switch (ch2) {
          case 34:
            result += '"';
            break;
          case 92:
            result += "\\";
            break;
          case 47:
            result += "/";
            break;
          case 98:
            result += "\b";
            break;
          case 102:
            result += "\f";
            break;
          case 110:
            result += "\n";
            break;
          case 114:
            result += "\r";
            break;
          case 116:
            result += "	";
            break;
          case 117:
            const ch3 = scanHexDigits(4, true);
            if (ch3 >= 0) {
              result += String.fromCharCode(ch3);
            } else {
              scanError = 4;
            }
            break;
          default:
            scanError = 5;
        }
        start = pos;
        continue;
      }
      if (ch >= 0 && ch <= 31) {
        if (isLineBreak(ch)) {
          result += text.substring(start, pos);
          scanError = 2;
          break;
        } else {
          scanError = 6;
        }
      }
      pos++;
    }
    return result;
  }
  function scanNext() {
    value = "";
    scanError = 0;
    tokenOffset = pos;
    lineStartOffset = lineNumber;
    prevTokenLineStartOffset = tokenLineStartOffset;
    if (pos >= len) {
      tokenOffset = len;
      return token = 17;
    }
    let code = text.charCodeAt(pos);
    if (isWhiteSpace(code)) {
      do {
        pos++;
        value += String.fromCharCode(code);
        code = text.charCodeAt(pos);
      } while (isWhiteSpace(code));
      return token = 15;
    }
    if (isLineBreak(code)) {
      pos++;
      value += String.fromCharCode(code);
      if (code === 13 && text.charCodeAt(pos) === 10) {
        pos++;
        value += "\n";
      }
      lineNumber++;
      tokenLineStartOffset = pos;
      return token = 14;
    }
    switch (code) {
      // tokens: []{}:,
      case 123:
        pos++;
        return token = 1;
      case 125:
        pos++;
        return token = 2;
      case 91:
        pos++;
        return token = 3;
      case 93:
        pos++;
        return token = 4;
      case 58:
        pos++;
        return token = 6;
      case 44:
        pos++;
        return token = 5;
      // strings
      case 34:
        pos++;
        value = scanString();
        return token = 10;
      // comments
      case 47:
        const start = pos - 1;
        if (text.charCodeAt(pos + 1) === 47) {
          pos += 2;
          while (pos < len) {
            if (isLineBreak(text.charCodeAt(pos))) {
              break;
            }
            pos++;
          }
          value = text.substring(start, pos);
          return token = 12;
        }
        if (text.charCodeAt(pos + 1) === 42) {
          pos += 2;
          const safeLength = len - 1;
          let commentClosed = false;
          while (pos < safeLength) {
            const ch = text.charCodeAt(pos);
            if (ch === 42 && text.charCodeAt(pos + 1) === 47) {
              pos += 2;
              commentClosed = true;
              break;
            }
            pos++;
            if (isLineBreak(ch)) {
              if (ch === 13 && text.charCodeAt(pos) === 10) {
                pos++;
              }
              lineNumber++;
              tokenLineStartOffset = pos;
            }
          }
          if (!commentClosed) {
            pos++;
            scanError = 1;
          }
          value = text.substring(start, pos);
          return token = 13;
        }
        value += String.fromCharCode(code);
        pos++;
        return token = 16;
      // numbers
      case 45:
        value += String.fromCharCode(code);
        pos++;
        if (pos === len || !isDigit(text.charCodeAt(pos))) {
          return token = 16;
        }
      // found a minus, followed by a number so
      // we fall through to proceed with scanning
      // numbers
      case 48:
      case 49:
      case 50:
      case 51:
      case 52:
      case 53:
      case 54:
      case 55:
      case 56:
      case 57:
        value += scanNumber();
        return token = 11;
      // literals and unknown symbols
      default:
        while (pos < len && isUnknownContentCharacter(code)) {
          pos++;
          code = text.charCodeAt(pos);
        }
        if (tokenOffset !== pos) {
          value = text.substring(tokenOffset, pos);
          switch (value) {
            case "true":
              return token = 8;
            case "false":
              return token = 9;
            case "null":
              return token = 7;
          }
          return token = 16;
        }
        value += String.fromCharCode(code);
        pos++;
        return token = 16;
    }
  }
  function isUnknownContentCharacter(code) {
    if (isWhiteSpace(code) || isLineBreak(code)) {
      return false;
    }
    switch (code) {
      case 125:
      case 93:
      case 123:
      case 91:
      case 34:
      case 58:
      case 44:
      case 47:
        return false;
    }
    return true;
  }
  function scanNextNonTrivia() {
    let result;
    do {
      result = scanNext();
    } while (result >= 12 && result <= 15);
    return result;
  }
  return {
    setPosition,
    getPosition: () => pos,
    scan: ignoreTrivia ? scanNextNonTrivia : scanNext,
    getToken: () => token,
    getTokenValue: () => value,
    getTokenOffset: () => tokenOffset,
    getTokenLength: () => pos - tokenOffset,
    getTokenStartLine: () => lineStartOffset,
    getTokenStartCharacter: () => tokenOffset - prevTokenLineStartOffset,
    getTokenError: () => scanError
  };
}
function isWhiteSpace(ch) {
  return ch === 32 || ch === 9;
}
function isLineBreak(ch) {
  return ch === 10 || ch === 13;
}
function isDigit(ch) {
  return ch >= 48 && ch <= 57;
}
var CharacterCodes;
(function(CharacterCodes2) {
  CharacterCodes2[CharacterCodes2["lineFeed"] = 10] = "lineFeed";
  CharacterCodes2[CharacterCodes2["carriageReturn"] = 13] = "carriageReturn";
  CharacterCodes2[CharacterCodes2["space"] = 32] = "space";
  CharacterCodes2[CharacterCodes2["_0"] = 48] = "_0";
  CharacterCodes2[CharacterCodes2["_1"] = 49] = "_1";
  CharacterCodes2[CharacterCodes2["_2"] = 50] = "_2";
  CharacterCodes2[CharacterCodes2["_3"] = 51] = "_3";
  CharacterCodes2[CharacterCodes2["_4"] = 52] = "_4";
  CharacterCodes2[CharacterCodes2["_5"] = 53] = "_5";
  CharacterCodes2[CharacterCodes2["_6"] = 54] = "_6";
  CharacterCodes2[CharacterCodes2["_7"] = 55] = "_7";
  CharacterCodes2[CharacterCodes2["_8"] = 56] = "_8";
  CharacterCodes2[CharacterCodes2["_9"] = 57] = "_9";
  CharacterCodes2[CharacterCodes2["a"] = 97] = "a";
  CharacterCodes2[CharacterCodes2["b"] = 98] = "b";
  CharacterCodes2[CharacterCodes2["c"] = 99] = "c";
  CharacterCodes2[CharacterCodes2["d"] = 100] = "d";
  CharacterCodes2[CharacterCodes2["e"] = 101] = "e";
  CharacterCodes2[CharacterCodes2["f"] = 102] = "f";
  CharacterCodes2[CharacterCodes2["g"] = 103] = "g";
  CharacterCodes2[CharacterCodes2["h"] = 104] = "h";
  CharacterCodes2[CharacterCodes2["i"] = 105] = "i";
  CharacterCodes2[CharacterCodes2["j"] = 106] = "j";
  CharacterCodes2[CharacterCodes2["k"] = 107] = "k";
  CharacterCodes2[CharacterCodes2["l"] = 108] = "l";
  CharacterCodes2[CharacterCodes2["m"] = 109] = "m";
  CharacterCodes2[CharacterCodes2["n"] = 110] = "n";
  CharacterCodes2[CharacterCodes2["o"] = 111] = "o";
  CharacterCodes2[CharacterCodes2["p"] = 112] = "p";
  CharacterCodes2[CharacterCodes2["q"] = 113] = "q";
  CharacterCodes2[CharacterCodes2["r"] = 114] = "r";
  CharacterCodes2[CharacterCodes2["s"] = 115] = "s";
  CharacterCodes2[CharacterCodes2["t"] = 116] = "t";
  CharacterCodes2[CharacterCodes2["u"] = 117] = "u";
  CharacterCodes2[CharacterCodes2["v"] = 118] = "v";
  CharacterCodes2[CharacterCodes2["w"] = 119] = "w";
  CharacterCodes2[CharacterCodes2["x"] = 120] = "x";
  CharacterCodes2[CharacterCodes2["y"] = 121] = "y";
  CharacterCodes2[CharacterCodes2["z"] = 122] = "z";
  CharacterCodes2[CharacterCodes2["A"] = 65] = "A";
  CharacterCodes2[CharacterCodes2["B"] = 66] = "B";
  CharacterCodes2[CharacterCodes2["C"] = 67] = "C";
  CharacterCodes2[CharacterCodes2["D"] = 68] = "D";
  CharacterCodes2[CharacterCodes2["E"] = 69] = "E";
  CharacterCodes2[CharacterCodes2["F"] = 70] = "F";
  CharacterCodes2[CharacterCodes2["G"] = 71] = "G";
  CharacterCodes2[CharacterCodes2["H"] = 72] = "H";
  CharacterCodes2[CharacterCodes2["I"] = 73] = "I";
  CharacterCodes2[CharacterCodes2["J"] = 74] = "J";
  CharacterCodes2[CharacterCodes2["K"] = 75] = "K";
  CharacterCodes2[CharacterCodes2["L"] = 76] = "L";
  CharacterCodes2[CharacterCodes2["M"] = 77] = "M";
  CharacterCodes2[CharacterCodes2["N"] = 78] = "N";
  CharacterCodes2[CharacterCodes2["O"] = 79] = "O";
  CharacterCodes2[CharacterCodes2["P"] = 80] = "P";
  CharacterCodes2[CharacterCodes2["Q"] = 81] = "Q";
  CharacterCodes2[CharacterCodes2["R"] = 82] = "R";
  CharacterCodes2[CharacterCodes2["S"] = 83] = "S";
  CharacterCodes2[CharacterCodes2["T"] = 84] = "T";
  CharacterCodes2[CharacterCodes2["U"] = 85] = "U";
  CharacterCodes2[CharacterCodes2["V"] = 86] = "V";
  CharacterCodes2[CharacterCodes2["W"] = 87] = "W";
  CharacterCodes2[CharacterCodes2["X"] = 88] = "X";
  CharacterCodes2[CharacterCodes2["Y"] = 89] = "Y";
  CharacterCodes2[CharacterCodes2["Z"] = 90] = "Z";
  CharacterCodes2[CharacterCodes2["asterisk"] = 42] = "asterisk";
  CharacterCodes2[CharacterCodes2["backslash"] = 92] = "backslash";
  CharacterCodes2[CharacterCodes2["closeBrace"] = 125] = "closeBrace";
  CharacterCodes2[CharacterCodes2["closeBracket"] = 93] = "closeBracket";
  CharacterCodes2[CharacterCodes2["colon"] = 58] = "colon";
  CharacterCodes2[CharacterCodes2["comma"] = 44] = "comma";
  CharacterCodes2[CharacterCodes2["dot"] = 46] = "dot";
  CharacterCodes2[CharacterCodes2["doubleQuote"] = 34] = "doubleQuote";
  CharacterCodes2[CharacterCodes2["minus"] = 45] = "minus";
  CharacterCodes2[CharacterCodes2["openBrace"] = 123] = "openBrace";
  CharacterCodes2[CharacterCodes2["openBracket"] = 91] = "openBracket";
  CharacterCodes2[CharacterCodes2["plus"] = 43] = "plus";
  CharacterCodes2[CharacterCodes2["slash"] = 47] = "slash";
  CharacterCodes2[CharacterCodes2["formFeed"] = 12] = "formFeed";
  CharacterCodes2[CharacterCodes2["tab"] = 9] = "tab";
})(CharacterCodes || (CharacterCodes = {}));
var cachedSpaces = new Array(20).fill(0).map((_, index) => {
  return " ".repeat(index);
});
var maxCachedValues = 200;
var cachedBreakLinesWithSpaces = {
  " ": {
    "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\n" + " ".repeat(index);
    }),
    "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r" + " ".repeat(index);
    }),
    "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r\n" + " ".repeat(index);
    })
  },
  "	": {
    "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\n" + "	".repeat(index);
    }),
    "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r" + "	".repeat(index);
    }),
    "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r\n" + "	".repeat(index);
    })
  }
};
var ParseOptions;
(function(ParseOptions2) {
  ParseOptions2.DEFAULT = {
    allowTrailingComma: false
  };
})(ParseOptions || (ParseOptions = {}));
function parseTree(text, errors = [], options = ParseOptions.DEFAULT) {
  let currentParent = { type: "array", offset: -1, length: -1, children: [], parent: void 0 };
  function ensurePropertyComplete(endOffset) {
    if (currentParent.type === "property") {
      currentParent.length = endOffset - currentParent.offset;
      currentParent = currentParent.parent;
    }
  }
  function onValue(valueNode) {
    currentParent.children.push(valueNode);
    return valueNode;
  }
  const visitor = {
    onObjectBegin: (offset) => {
      currentParent = onValue({ type: "object", offset, length: -1, parent: currentParent, children: [] });
    },
    onObjectProperty: (name, offset, length) => {
      currentParent = onValue({ type: "property", offset, length: -1, parent: currentParent, children: [] });
      currentParent.children.push({ type: "string", value: name, offset, length, parent: currentParent });
    },
    onObjectEnd: (offset, length) => {
      ensurePropertyComplete(offset + length);
      currentParent.length = offset + length - currentParent.offset;
      currentParent = currentParent.parent;
      ensurePropertyComplete(offset + length);
    },
    onArrayBegin: (offset, length) => {
      currentParent = onValue({ type: "array", offset, length: -1, parent: currentParent, children: [] });
    },
    onArrayEnd: (offset, length) => {
      currentParent.length = offset + length - currentParent.offset;
      currentParent = currentParent.parent;
      ensurePropertyComplete(offset + length);
    },
    onLiteralValue: (value, offset, length) => {
      onValue({ type: getNodeType(value), offset, length, parent: currentParent, value });
      ensurePropertyComplete(offset + length);
    },
    onSeparator: (sep, offset, length) => {
      if (currentParent.type === "property") {
        if (sep === ":") {
          currentParent.colonOffset = offset;
        } else if (sep === ",") {
          ensurePropertyComplete(offset);
        }
      }
    },
    onError: (error, offset, length) => {
      errors.push({ error, offset, length });
    }
  };
  visit(text, visitor, options);
  const result = currentParent.children[0];
  if (result) {
    delete result.parent;
  }
  return result;
}
function findNodeAtLocation(root, path) {
  if (!root) {
    return void 0;
  }
  let node = root;
  for (let segment of path) {
    if (typeof segment === "string") {
      if (node.type !== "object" || !Array.isArray(node.children)) {
        return void 0;
      }
      let found = false;
      for (const propertyNode of node.children) {
        if (Array.isArray(propertyNode.children) && propertyNode.children[0].value === segment && propertyNode.children.length === 2) {
          node = propertyNode.children[1];
          found = true;
          break;
        }
      }
      if (!found) {
        return void 0;
      }
    } else {
      const index = segment;
      if (node.type !== "array" || index < 0 || !Array.isArray(node.children) || index >= node.children.length) {
        return void 0;
      }
      node = node.children[index];
    }
  }
  return node;
}
function getNodeValue(node) {
  switch (node.type) {
    case "array":
      return node.children.map(getNodeValue);
    case "object":
      const obj = /* @__PURE__ */ Object.create(null);
      for (let prop of node.children) {
        const valueNode = prop.children[1];
        if (valueNode) {
          obj[prop.children[0].value] = getNodeValue(valueNode);
        }
      }
      return obj;
    case "null":
    case "string":
    case "number":
    case "boolean":
      return node.value;
    default:
      return void 0;
  }
}
function visit(text, visitor, options = ParseOptions.DEFAULT) {
  const _scanner = createScanner(text, false);
  const _jsonPath = [];
  let suppressedCallbacks = 0;
  function toNoArgVisit(visitFunction) {
    return visitFunction ? () => suppressedCallbacks === 0 && visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisit(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisitWithPath(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) : () => true;
  }
  function toBeginVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks++;
      } else {
        let cbReturn = visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice());
        if (cbReturn === false) {
          suppressedCallbacks = 1;
        }
      }
    } : () => true;
  }
  function toEndVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks--;
      }
      if (suppressedCallbacks === 0) {
        visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter());
      }
    } : () => true;
  }
  const onObjectBegin = toBeginVisit(visitor.onObjectBegin), onObjectProperty = toOneArgVisitWithPath(visitor.onObjectProperty), onObjectEnd = toEndVisit(visitor.onObjectEnd), onArrayBegin = toBeginVisit(visitor.onArrayBegin), onArrayEnd = toEndVisit(visitor.onArrayEnd), onLiteralValue = toOneArgVisitWithPath(visitor.onLiteralValue), onSeparator = toOneArgVisit(visitor.onSeparator), onComment = toNoArgVisit(visitor.onComment), onError = toOneArgVisit(visitor.onError);
  const disallowComments = options && options.disallowComments;
  const allowTrailingComma = options && options.allowTrailingComma;
  function scanNext() {
    while (true) {
      const token = _scanner.scan();
      switch (_scanner.getTokenError()) {
        case 4:
          handleError(
            14
            /* ParseErrorCode.InvalidUnicode */
          );
          break;
        case 5:
          handleError(
            15
            /* ParseErrorCode.InvalidEscapeCharacter */
          );
          break;
        case 3:
          handleError(
            13
            /* ParseErrorCode.UnexpectedEndOfNumber */
          );
          break;
        case 1:
          if (!disallowComments) {
            handleError(
              11
              /* ParseErrorCode.UnexpectedEndOfComment */
            );
          }
          break;
        case 2:
          handleError(
            12
            /* ParseErrorCode.UnexpectedEndOfString */
          );
          break;
        case 6:
          handleError(
            16
            /* ParseErrorCode.InvalidCharacter */
          );
          break;
      }
      switch (token) {
        case 12:
        case 13:
          if (disallowComments) {
            handleError(
              10
              /* ParseErrorCode.InvalidCommentToken */
            );
          } else {
            onComment();
          }
          break;
        case 16:
          handleError(
            1
            /* ParseErrorCode.InvalidSymbol */
          );
          break;
        case 15:
        case 14:
          break;
        default:
          return token;
      }
    }
  }
  function handleError(error, skipUntilAfter = [], skipUntil = []) {
    onError(error);
    if (skipUntilAfter.length + skipUntil.length > 0) {
      let token = _scanner.getToken();
      while (token !== 17) {
        if (skipUntilAfter.indexOf(token) !== -1) {
          scanNext();
          break;
        } else if (skipUntil.indexOf(token) !== -1) {
          break;
        }
        token = scanNext();
      }
    }
  }
  function parseString(isValue) {
    const value = _scanner.getTokenValue();
    if (isValue) {
      onLiteralValue(value);
    } else {
      onObjectProperty(value);
      _jsonPath.push(value);
    }
    scanNext();
    return true;
  }
  function parseLiteral() {
    switch (_scanner.getToken()) {
      case 11:
        const tokenValue = _scanner.getTokenValue();
        let value = Number(tokenValue);
        if (isNaN(value)) {
          handleError(
            2
            /* ParseErrorCode.InvalidNumberFormat */
          );
          value = 0;
        }
        onLiteralValue(value);
        break;
      case 7:
        onLiteralValue(null);
        break;
      case 8:
        onLiteralValue(true);
        break;
      case 9:
        onLiteralValue(false);
        break;
      default:
        return false;
    }
    scanNext();
    return true;
  }
  function parseProperty() {
    if (_scanner.getToken() !== 10) {
      handleError(3, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
      return false;
    }
    parseString(false);
    if (_scanner.getToken() === 6) {
      onSeparator(":");
      scanNext();
      if (!parseValue()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
    } else {
      handleError(5, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
    }
    _jsonPath.pop();
    return true;
  }
  function parseObject() {
    onObjectBegin();
    scanNext();
    let needsComma = false;
    while (_scanner.getToken() !== 2 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 2 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (!parseProperty()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onObjectEnd();
    if (_scanner.getToken() !== 2) {
      handleError(7, [
        2
        /* SyntaxKind.CloseBraceToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseArray() {
    onArrayBegin();
    scanNext();
    let isFirstElement = true;
    let needsComma = false;
    while (_scanner.getToken() !== 4 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 4 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (isFirstElement) {
        _jsonPath.push(0);
        isFirstElement = false;
      } else {
        _jsonPath[_jsonPath.length - 1]++;
      }
      if (!parseValue()) {
        handleError(4, [], [
          4,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onArrayEnd();
    if (!isFirstElement) {
      _jsonPath.pop();
    }
    if (_scanner.getToken() !== 4) {
      handleError(8, [
        4
        /* SyntaxKind.CloseBracketToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseValue() {
    switch (_scanner.getToken()) {
      case 3:
        return parseArray();
      case 1:
        return parseObject();
      case 10:
        return parseString(true);
      default:
        return parseLiteral();
    }
  }
  scanNext();
  if (_scanner.getToken() === 17) {
    if (options.allowEmptyContent) {
      return true;
    }
    handleError(4, [], []);
    return false;
  }
  if (!parseValue()) {
    handleError(4, [], []);
    return false;
  }
  if (_scanner.getToken() !== 17) {
    handleError(9, [], []);
  }
  return true;
}
function getNodeType(value) {
  switch (typeof value) {
    case "boolean":
      return "boolean";
    case "number":
      return "number";
    case "string":
      return "string";
    case "object": {
      if (!value) {
        return "null";
      } else if (Array.isArray(value)) {
        return "array";
      }
      return "object";
    }
    default:
      return "null";
  }
}
var ScanError;
(function(ScanError2) {
  ScanError2[ScanError2["None"] = 0] = "None";
  ScanError2[ScanError2["UnexpectedEndOfComment"] = 1] = "UnexpectedEndOfComment";
  ScanError2[ScanError2["UnexpectedEndOfString"] = 2] = "UnexpectedEndOfString";
  ScanError2[ScanError2["UnexpectedEndOfNumber"] = 3] = "UnexpectedEndOfNumber";
  ScanError2[ScanError2["InvalidUnicode"] = 4] = "InvalidUnicode";
  ScanError2[ScanError2["InvalidEscapeCharacter"] = 5] = "InvalidEscapeCharacter";
  ScanError2[ScanError2["InvalidCharacter"] = 6] = "InvalidCharacter";
})(ScanError || (ScanError = {}));
var SyntaxKind;
(function(SyntaxKind2) {
  SyntaxKind2[SyntaxKind2["OpenBraceToken"] = 1] = "OpenBraceToken";
  SyntaxKind2[SyntaxKind2["CloseBraceToken"] = 2] = "CloseBraceToken";
  SyntaxKind2[SyntaxKind2["OpenBracketToken"] = 3] = "OpenBracketToken";
  SyntaxKind2[SyntaxKind2["CloseBracketToken"] = 4] = "CloseBracketToken";
  SyntaxKind2[SyntaxKind2["CommaToken"] = 5] = "CommaToken";
  SyntaxKind2[SyntaxKind2["ColonToken"] = 6] = "ColonToken";
  SyntaxKind2[SyntaxKind2["NullKeyword"] = 7] = "NullKeyword";
  SyntaxKind2[SyntaxKind2["TrueKeyword"] = 8] = "TrueKeyword";
  SyntaxKind2[SyntaxKind2["FalseKeyword"] = 9] = "FalseKeyword";
  SyntaxKind2[SyntaxKind2["StringLiteral"] = 10] = "StringLiteral";
  SyntaxKind2[SyntaxKind2["NumericLiteral"] = 11] = "NumericLiteral";
  SyntaxKind2[SyntaxKind2["LineCommentTrivia"] = 12] = "LineCommentTrivia";
  SyntaxKind2[SyntaxKind2["BlockCommentTrivia"] = 13] = "BlockCommentTrivia";
  SyntaxKind2[SyntaxKind2["LineBreakTrivia"] = 14] = "LineBreakTrivia";
  SyntaxKind2[SyntaxKind2["Trivia"] = 15] = "Trivia";
  SyntaxKind2[SyntaxKind2["Unknown"] = 16] = "Unknown";
  SyntaxKind2[SyntaxKind2["EOF"] = 17] = "EOF";
})(SyntaxKind || (SyntaxKind = {}));
var parseTree2 = parseTree;
var findNodeAtLocation2 = findNodeAtLocation;
var getNodeValue2 = getNodeValue;
var ParseErrorCode;
(function(ParseErrorCode2) {
  ParseErrorCode2[ParseErrorCode2["InvalidSymbol"] = 1] = "InvalidSymbol";
  ParseErrorCode2[ParseErrorCode2["InvalidNumberFormat"] = 2] = "InvalidNumberFormat";
  ParseErrorCode2[ParseErrorCode2["PropertyNameExpected"] = 3] = "PropertyNameExpected";
  ParseErrorCode2[ParseErrorCode2["ValueExpected"] = 4] = "ValueExpected";
  ParseErrorCode2[ParseErrorCode2["ColonExpected"] = 5] = "ColonExpected";
  ParseErrorCode2[ParseErrorCode2["CommaExpected"] = 6] = "CommaExpected";
  ParseErrorCode2[ParseErrorCode2["CloseBraceExpected"] = 7] = "CloseBraceExpected";
  ParseErrorCode2[ParseErrorCode2["CloseBracketExpected"] = 8] = "CloseBracketExpected";
  ParseErrorCode2[ParseErrorCode2["EndOfFileExpected"] = 9] = "EndOfFileExpected";
  ParseErrorCode2[ParseErrorCode2["InvalidCommentToken"] = 10] = "InvalidCommentToken";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfComment"] = 11] = "UnexpectedEndOfComment";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfString"] = 12] = "UnexpectedEndOfString";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfNumber"] = 13] = "UnexpectedEndOfNumber";
  ParseErrorCode2[ParseErrorCode2["InvalidUnicode"] = 14] = "InvalidUnicode";
  ParseErrorCode2[ParseErrorCode2["InvalidEscapeCharacter"] = 15] = "InvalidEscapeCharacter";
  ParseErrorCode2[ParseErrorCode2["InvalidCharacter"] = 16] = "InvalidCharacter";
})(ParseErrorCode || (ParseErrorCode = {}));
function printParseErrorCode(code) {
  switch (code) {
    case 1:
      return "InvalidSymbol";
    case 2:
      return "InvalidNumberFormat";
    case 3:
      return "PropertyNameExpected";
    case 4:
      return "ValueExpected";
    case 5:
      return "ColonExpected";
    case 6:
      return "CommaExpected";
    case 7:
      return "CloseBraceExpected";
    case 8:
      return "CloseBracketExpected";
    case 9:
      return "EndOfFileExpected";
    case 10:
      return "InvalidCommentToken";
    case 11:
      return "UnexpectedEndOfComment";
    case 12:
      return "UnexpectedEndOfString";
    case 13:
      return "UnexpectedEndOfNumber";
    case 14:
      return "InvalidUnicode";
    case 15:
      return "InvalidEscapeCharacter";
    case 16:
      return "InvalidCharacter";
  }
  return "<unknown ParseErrorCode>";
}
var advice = {
  InvalidSymbol: "this is not JSON; write keys and strings in straight double quotes",
  PropertyNameExpected: "a key in double quotes is missing",
  ValueExpected: "a value is missing",
  ColonExpected: "a colon is missing",
  CommaExpected: "a comma is missing before this",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  EndOfFileExpected: "there is text after the end of the JSON; remove it, or the bracket that closes too early",
  UnexpectedEndOfComment: "this comment is not closed; add */",
  UnexpectedEndOfString: "this string is not closed; add a double quote",
  InvalidEscapeCharacter: "this string has a bad escape; write paths with / and a backslash as \\\\"
};
var JsonDocument = class {
  constructor(name, text) {
    this.name = name;
    this.text = text;
    const errors = [];
    this.root = parseTree2(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    if (errors[0]) {
      const code = printParseErrorCode(errors[0].error);
      throw this.errorAtOffset(errors[0].offset, advice[code] ?? `this is not valid JSON (${code})`);
    }
    if (this.root) this.refuseRepeatedKeys(this.root);
    this.value = this.root ? getNodeValue2(this.root) : {};
  }
  name;
  text;
  /** An empty object for a file with nothing but comments. */
  value;
  root;
  /** An error at the value with this path, or at its key. */
  error(path, message, part = "value") {
    const value = this.root && findNodeAtLocation2(this.root, [...path]);
    return this.errorAtOffset((part === "key" ? value?.parent : value)?.offset ?? 0, message);
  }
  errorAtOffset(offset, message) {
    const { line, column } = new import_chunk_BDX3FLDO.Lines(this.text).positionAt(offset);
    return new import_chunk_KY67RD6O.UserError(`${this.name}:${String(line)}:${String(column)}: ${message}`);
  }
  refuseRepeatedKeys(node) {
    const keys = /* @__PURE__ */ new Set();
    for (const child of node.children ?? []) {
      if (child.type === "property") {
        const key = child.children?.[0]?.value;
        if (keys.has(key)) throw this.errorAtOffset(child.offset, `${JSON.stringify(key)} is set twice; keep one`);
        keys.add(key);
      }
      this.refuseRepeatedKeys(child);
    }
  }
};
function validated(document, fits = validate) {
  const value = structuredClone(document.value);
  if (!fits(value)) throw explained(document, fits.errors?.[0]);
  if (value.encoding !== void 0 && !(0, import_chunk_MAXRYBS4.isKnownEncoding)(value.encoding)) {
    const remedy = 'use a name such as "utf-8", "windows-1252" or "shift_jis"';
    throw document.error(["encoding"], `unknown encoding ${(0, import_chunk_FX4DVFYY.quote)(value.encoding)}; ${remedy}`);
  }
  return value;
}
function refuseUnknownRules(document, file, rules) {
  const ids = rules.map((rule) => rule.id);
  const sections = [
    { path: ["rules"], settings: file.rules },
    ...(file.overrides ?? []).map(({ rules: settings }, index) => ({ path: ["overrides", index, "rules"], settings }))
  ];
  for (const { path, settings } of sections) {
    const unknown = Object.keys(settings ?? {}).find((id) => !ids.includes(id));
    if (unknown === void 0) continue;
    const near = (0, import_chunk_FX4DVFYY.nearest)(unknown, ids);
    const remedy = near === null ? "`javelint rules` lists the rules" : `did you mean "${near}"?`;
    throw document.error([...path, unknown], `unknown rule ${(0, import_chunk_FX4DVFYY.quote)(unknown)} in ${spelled(path)}; ${remedy}`, "key");
  }
}
var typeNames = {
  array: "a list in [ ]",
  object: "an object in { }",
  string: "a string",
  boolean: "true or false",
  integer: "a whole number",
  number: "a number"
};
function explained(document, error) {
  const path = (error?.instancePath ?? "").split("/").slice(1).map((part) => /^\d+$/.test(part) ? Number(part) : part.replaceAll("~1", "/").replaceAll("~0", "~"));
  const place = spelled(path);
  const { additionalProperty, missingProperty, allowedValues, type } = error?.params ?? {};
  const schema = { ...error?.parentSchema };
  const valid = Object.keys(schema.properties ?? {}).filter((key) => key !== "$schema");
  const unknownKey = (key) => {
    const remedy2 = valid.length === 0 ? "it takes no options" : (0, import_chunk_FX4DVFYY.suggestion)(key, valid);
    return document.error([...path, key], `unknown key ${(0, import_chunk_FX4DVFYY.quote)(key)} in ${place}; ${remedy2}`, "key");
  };
  const data = error?.data;
  const shown = typeof data === "string" ? (0, import_chunk_FX4DVFYY.quote)(data) : JSON.stringify(data ?? null).slice(0, 60);
  if (additionalProperty !== void 0) return unknownKey(additionalProperty);
  if (missingProperty !== void 0) {
    const misspelled = Object.keys(data ?? {}).find((key) => !valid.includes(key));
    if (misspelled !== void 0) return unknownKey(misspelled);
    return document.error(path, `${place} lacks the key "${missingProperty}"; add it`);
  }
  if (allowedValues) {
    const choices = allowedValues.map(String);
    const near = typeof data === "string" && data && ((0, import_chunk_FX4DVFYY.nearest)(data, choices) ?? choices.find((it) => it.startsWith(data)));
    const remedy2 = `${near ? `did you mean "${near}"? Use` : "use"} one of ${choices.join(", ")}`;
    return document.error(path, `${shown} is not a valid value for ${place}; ${remedy2}`);
  }
  if (type !== void 0) return document.error(path, `${place} must be ${typeNames[type] ?? type}, not ${shown}`);
  const example = schema.examples?.[0];
  const remedy = example === void 0 ? `it ${error?.message ?? "is wrong"}` : `write it like ${JSON.stringify(example)}`;
  return document.error(path, `${shown} is not a valid value for ${place}; ${remedy}`);
}
function spelled(path) {
  const parts = path.map((part) => typeof part === "number" ? `[${String(part)}]` : `.${part}`);
  return parts.join("").replace(/^\./, "") || "the config";
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  JsonDocument,
  refuseUnknownRules,
  validated
});
