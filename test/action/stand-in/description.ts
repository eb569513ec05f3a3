import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Ajv } from "ajv";

const file = createRequire(import.meta.url).resolve("@octokit/openapi/generated/api.github.com.json");
const description = JSON.parse(readFileSync(file, "utf8"));
const ajv = new Ajv({ strict: false, validateFormats: false });
const textAjv = new Ajv({ strict: false, validateFormats: false, coerceTypes: true });

/** Those with the fewest parameters first, so that `/pulls/comments` is not taken for `/pulls/{pull_number}`. */
const routes = Object.keys(description.paths)
  .filter((template) => template.startsWith("/repos/"))
  .sort((a, b) => a.split("{").length - b.split("{").length)
  .map((template) => ({ template, pattern: new RegExp(`^${template.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`) }));

/** GitHub ignores a field that it does not know, which would hide a misspelled one. */
function closed(schema) {
  if (schema.items) return { ...schema, items: closed(schema.items) };
  if (!schema.properties) return schema;
  const properties = Object.entries(schema.properties).map(([name, property]) => [name, closed(property)]);
  return { ...schema, properties: Object.fromEntries(properties), additionalProperties: false };
}

const validators = new Map();

function validatorsOf(operation) {
  if (!validators.has(operation)) {
    const parameters = operation.parameters.map((parameter) =>
      parameter.$ref ? description.components.parameters[parameter.$ref.split("/").at(-1)] : parameter,
    );
    const properties = Object.fromEntries(parameters.map(({ name, schema }) => [name, schema]));
    const body = operation.requestBody?.content["application/json"].schema ?? { type: "null" };
    validators.set(operation, [textAjv.compile(closed({ properties })), ajv.compile(closed(body))]);
  }
  return validators.get(operation);
}

/** Finds a request's operation in GitHub's published description, and says where the request departs from it. */
export function describeRequest(method: string, path: string, query: URLSearchParams, body: unknown) {
  for (const { template, pattern } of routes) {
    const inPath = pattern.exec(path)?.groups;
    const operation = description.paths[template][method.toLowerCase()];
    if (!inPath || !operation) continue;
    const decoded = Object.entries(inPath).map(([name, value]) => [name, decodeURIComponent(value)]);
    const parameters = Object.fromEntries([...decoded, ...query]);
    const [validParameters, validBody] = validatorsOf(operation);
    const errors =
      (validParameters(parameters) ? null : validParameters.errors) ?? (validBody(body) ? null : validBody.errors);
    return { operation: operation.operationId, parameters, problem: errors && ajv.errorsText(errors) };
  }
  return { operation: `${method} ${path}`, parameters: {}, problem: "there is no such operation" };
}
