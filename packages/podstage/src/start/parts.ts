// Compiling JavaScript is a large share of a short run. So the build cuts podstage into parts, and stores beside each the
// bytecode that V8 made of it. V8 declines another version's bytecode, and then compiles the part as usual.
import { createRequire } from "node:module";
import type { Script } from "node:vm";

interface Part {
  source: Buffer;
  script: Script;
  exports: object;
}

// An `import` of one of Node's modules would also load all that the module offers lazily.
const requireBuiltIn = createRequire(import.meta.url);
const { createHash } = process.getBuiltinModule("node:crypto");
const { readFileSync, writeFileSync } = process.getBuiltinModule("node:fs");
const { fileURLToPath } = process.getBuiltinModule("node:url");
const vm = process.getBuiltinModule("node:vm");

const FOLDER = fileURLToPath(new URL("parts/", import.meta.url));
const SEAL_LENGTH = 20;

const loaded = new Map<string, Part>();

/** Runs a part, once. Its file holds a function of `module`, `require` and the package's address. */
export function loadPart<Exports>(name: string): Exports {
  let part = loaded.get(name);
  if (!part) {
    const filename = `${FOLDER}${name}.js`;
    const source = readFileSync(filename);
    const script = new vm.Script(source.toString(), { filename, cachedData: bytecodeOf(name, source) });
    const module = { exports: {} };
    script.runInThisContext()(module, requirePart, import.meta.url);
    // The exports are getters of constants, and plain properties are quicker to read.
    part = { source, script, exports: { __esModule: true, ...module.exports } };
    loaded.set(name, part);
  }
  return part.exports as Exports;
}

/** Stores the bytecode of the functions that have run so far. */
export function saveBytecode(): void {
  for (const [name, { source, script }] of loaded) {
    const bytecode = script.createCachedData();
    writeFileSync(`${FOLDER}${name}.bytecode`, Buffer.concat([sealOf(source, bytecode), bytecode]));
  }
}

function requirePart(specifier: string): unknown {
  return specifier.startsWith("./") ? loadPart(specifier.slice(2, -".js".length)) : requireBuiltIn(specifier);
}

/** V8 itself notices neither damage nor a patch that keeps the source's length. */
function bytecodeOf(name: string, source: Buffer): Buffer | undefined {
  try {
    const file = readFileSync(`${FOLDER}${name}.bytecode`);
    const bytecode = file.subarray(SEAL_LENGTH);
    return sealOf(source, bytecode).equals(file.subarray(0, SEAL_LENGTH)) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}

function sealOf(source: Buffer, bytecode: Buffer): Buffer {
  return createHash("sha1").update(source).update(bytecode).digest();
}
