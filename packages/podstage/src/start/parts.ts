// Compiling JavaScript is a large share of a short run. So the build cuts podstage into parts, and stores beside each the
// bytecode that V8 made of it. V8 declines another version's bytecode, and then compiles the part as usual.
import type { Hash } from "node:crypto";
import { createRequire } from "node:module";
import type { Script } from "node:vm";

interface Part {
  /** Of its source. */
  hash: Hash;
  script: Script;
  exports: object;
}

// An `import` of one of Node's modules would also load all that the module offers lazily.
const requireBuiltIn = createRequire(import.meta.url);
const { createHash } = process.getBuiltinModule("node:crypto");
const { closeSync, openSync, readSync, writeFileSync } = process.getBuiltinModule("node:fs");
const { fileURLToPath } = process.getBuiltinModule("node:url");
const vm = process.getBuiltinModule("node:vm");

const FOLDER = fileURLToPath(new URL("parts/", import.meta.url));
const SEAL_LENGTH = 20;

const loaded = new Map<string, Part>();
/** Every file is read into this, as memory that is new to the process costs more than the reading. */
let space = Buffer.allocUnsafeSlow(2 ** 20);

/** Runs a part, once. Its file holds a function of `module`, `require` and the package's address. */
export function loadPart<Exports>(name: string): Exports {
  let part = loaded.get(name);
  if (!part) {
    const filename = `${FOLDER}${name}.js`;
    const source = borrow(filename);
    const [code, hash] = [source.toString(), createHash("sha1").update(source)];
    const script = new vm.Script(code, { filename, cachedData: bytecodeOf(name, hash) });
    const module = { exports: {} };
    script.runInThisContext()(module, requirePart, import.meta.url);
    // The exports are getters of constants, and plain properties are quicker to read.
    part = { hash, script, exports: { __esModule: true, ...module.exports } };
    loaded.set(name, part);
  }
  return part.exports as Exports;
}

/** Stores the bytecode of the functions that have run so far. */
export function saveBytecode(): void {
  for (const [name, { hash, script }] of loaded) {
    const bytecode = script.createCachedData();
    writeFileSync(`${FOLDER}${name}.bytecode`, Buffer.concat([bytecode, sealOf(hash, bytecode)]));
  }
}

function requirePart(specifier: string): unknown {
  return specifier.startsWith("./") ? loadPart(specifier.slice(2, -".js".length)) : requireBuiltIn(specifier);
}

/** V8 itself notices neither damage nor a patch that keeps the source's length. */
function bytecodeOf(name: string, source: Hash): Buffer | undefined {
  try {
    // The seal comes last, because V8 copies bytecode that is not aligned.
    const file = borrow(`${FOLDER}${name}.bytecode`);
    const bytecode = file.subarray(0, -SEAL_LENGTH);
    return sealOf(source, bytecode).equals(file.subarray(-SEAL_LENGTH)) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}

function sealOf(source: Hash, bytecode: Buffer): Buffer {
  return source.copy().update(bytecode).digest();
}

/** A file's bytes, which last until the next call. */
function borrow(path: string): Buffer {
  const file = openSync(path, "r");
  try {
    for (let size = 0; ; ) {
      if (size === space.length) space = Buffer.concat([space], size * 2);
      const count = readSync(file, space, size, space.length - size, size);
      if (count === 0) return space.subarray(0, size);
      size += count;
    }
  } finally {
    closeSync(file);
  }
}
