// Runs compiled modules from memory, so that a library needs no build and nothing is written to disk.
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction, constants } from "node:vm";
import { type CompiledModule, IMPORT_META, PROBE } from "../compiled.ts";
import { unwatched } from "./surroundings.ts";

interface Body {
  run(...values: unknown[]): unknown;
  /** Whether it has a top-level `await`. */
  isAsync: boolean;
}

const PARAMETERS = ["exports", "require", "module", "__filename", "__dirname", IMPORT_META, PROBE];

const bodies = new Map<string, Body>();

/** Runs one example. The library is evaluated afresh, so that no example sees what another left in it. */
export async function runModule(
  modules: ReadonlyMap<string, CompiledModule>,
  root: string,
  probe: unknown,
): Promise<void> {
  const instances = new Map<string, { exports: unknown }>();
  const packages = new Map<string, unknown>();

  const evaluate = (path: string, compiled: CompiledModule): unknown => {
    const instance = { exports: {} };
    instances.set(path, instance);
    const native = createRequire(path);
    const targets = new Map(compiled.imports);
    const load = (specifier: string): unknown => {
      const target = targets.get(specifier) ?? specifier;
      const own = modules.get(target);
      if (!own) return packages.get(`${path}\0${specifier}`) ?? unwatched(() => native(target));
      if (!instances.has(target)) unwatched(() => evaluate(target, own));
      return instances.get(target)?.exports;
    };
    const url = pathToFileURL(path).href;
    const resolve = (specifier: string): string => pathToFileURL(native.resolve(specifier)).href;
    const meta = { url, filename: path, dirname: dirname(path), resolve };
    const values = [
      instance.exports,
      Object.assign(load, native),
      instance,
      path,
      dirname(path),
      meta,
      probe,
    ];
    return bodyOf(path, compiled).run.apply(instance.exports, values);
  };

  // `require` cannot wait, so whatever takes waiting for is loaded first, dependencies before their users.
  const seen = new Set<string>();
  const prepare = async (path: string): Promise<void> => {
    const compiled = modules.get(path);
    if (!compiled || seen.has(path)) return;
    seen.add(path);
    for (const [specifier, target] of compiled.imports) {
      if (target !== null) await prepare(target);
      else if (compiled.isEsm) packages.set(`${path}\0${specifier}`, await importPackage(path, specifier));
    }
    if (path === root || (bodyOf(path, compiled).isAsync && !instances.has(path)))
      await evaluate(path, compiled);
  };
  await prepare(root);
}

function bodyOf(path: string, { code }: CompiledModule): Body {
  const compile = (keyword: string): Body["run"] =>
    compileIn(path, `return (${keyword} function () {${code}\n}).call(this);`, PARAMETERS);
  let body = bodies.get(path);
  try {
    // Outside an async function `await (x)` would parse, as a call. With `void` between, it cannot.
    if (!body && code.includes("await ("))
      compileIn(path, `() => {${code.replace(/(?<!for )\bawait \(/g, "await void (")}\n}`, []);
    body ??= { run: compile(""), isAsync: false };
  } catch {
    body = { run: compile("async"), isAsync: true };
  }
  bodies.set(path, body);
  return body;
}

/** An installed package as an ES module gets it, in the shape that compiled imports expect. */
async function importPackage(importer: string, specifier: string): Promise<unknown> {
  try {
    const namespace = (await compileIn(importer, "return import(name);", ["name"])(specifier)) as {
      default?: unknown;
    };
    // Node cannot see every name that a CommonJS package exports, but a bundler would offer them all.
    const hidden = Object(namespace.default) === namespace.default ? (namespace.default as object) : {};
    return { ...hidden, ...namespace, __esModule: true };
  } catch {
    // `require` will find it or give the error, if the code ever gets as far as asking.
    return undefined;
  }
}

function compileIn(filename: string, code: string, parameters: readonly string[]): Body["run"] {
  const importModuleDynamically = constants.USE_MAIN_CONTEXT_DEFAULT_LOADER;
  return compileFunction(code, [...parameters], { filename, importModuleDynamically }) as Body["run"];
}
