/** A class with these members, one a line, the first on line 2. */
export const java = (name, ...members) => `class ${name} {\n${members.map((member) => `  ${member}\n`).join("")}}\n`;

/** A method with one `system-property` finding. */
export const reads = (key, method = key) => `String ${method}() { return System.getProperty("${key}"); }`;

/** The findings of a report as `path:line`. */
export const places = ({ findings }) => findings.map(({ path, line }) => `${path}:${line}`);
