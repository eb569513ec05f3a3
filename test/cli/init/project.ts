import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { packageRoot, tempRepository } from "../../support/project.js";

export const faulty = 'class Shop { String mode() { return System.getProperty("shop.mode"); } }\n';
export const clean = 'class Shop { String mode() { return "test"; } }\n';

export function manifest(packages, more = {}) {
  const devDependencies = Object.fromEntries(packages.map((name) => [name, "*"]));
  return `${JSON.stringify({ private: true, devDependencies, ...more }, null, 2)}\n`;
}

/** A repository with these files committed, and these packages linked into `node_modules` as npm would put them. */
export function project(files = {}, packages = [], folder = ".") {
  const repository = tempRepository({ ".gitignore": "node_modules\n", ...files });
  const modules = join(repository.root, folder, "node_modules");
  for (const name of packages) {
    const source = name === "javelint" ? packageRoot : join(packageRoot, "node_modules", name);
    const { bin } = JSON.parse(readFileSync(join(source, "package.json"), "utf8"));
    mkdirSync(join(modules, ".bin"), { recursive: true });
    symlinkSync(source, join(modules, name));
    symlinkSync(join("..", name, bin[name] ?? bin), join(modules, ".bin", name));
  }
  return {
    ...repository,
    init: (args = [], options) => repository.javelint(["init", "--yes", ...args], options),
    hook(text, path = ".git/hooks/pre-commit") {
      repository.write({ [path]: text });
      repository.run("chmod", ["+x", path]);
    },
    /** Commits through the hooks. */
    tryCommit(contents, options) {
      repository.write(contents);
      repository.run("git", ["add", "--all"], options);
      const { status, stdout, stderr } = repository.run("git", ["commit", "--message", "Change"], options);
      return { status, output: stdout + stderr };
    },
  };
}

export function expectRefusal(repository, path = "Shop.java", options) {
  const { status, output } = repository.tryCommit({ [path]: faulty }, options);
  expect(output).toContain("Shop#mode()");
  expect(status).toBe(1);
}

/** A commit with a new finding is refused, and the mended one goes through. */
export function expectGuarded(repository, path = "Shop.java", options) {
  expectRefusal(repository, path, options);
  expect(repository.tryCommit({ [path]: clean }, options)).toMatchObject({ status: 0 });
}

export function expectNothingToAdd(repository, options) {
  const digests = () => repository.run("sh", ["-c", "find . -type f -exec cksum {} + | sort"]).stdout;
  const before = digests();
  const { status, stdout } = repository.init([], options);
  expect(stdout).toContain("Nothing was changed.");
  expect(status).toBe(0);
  expect(digests()).toBe(before);
}
