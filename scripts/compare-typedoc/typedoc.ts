import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installPackages } from "../libraries.ts";

/** The parts of TypeDoc's JSON that the comparison reads. */
export interface Reflection {
  id: number;
  name: string;
  kind: number;
  /** What a reference refers to. */
  target?: number;
  flags: Partial<
    Record<"isStatic" | "isPrivate" | "isExternal" | "isInherited" | "isOptional" | "isRest", boolean>
  >;
  comment?: Comment;
  children?: Reflection[];
  categories?: { title: string; children?: number[] }[];
  signatures?: Reflection[];
  indexSignatures?: Reflection[];
  getSignature?: Reflection;
  setSignature?: Reflection;
  parameters?: Reflection[];
  typeParameters?: Reflection[];
  type?: { type: string; declaration?: Reflection; elements?: unknown[] };
  sources?: { fileName: string; line: number }[];
  inheritedFrom?: { name: string; package?: string };
  overwrites?: { name: string };
  implementationOf?: { name: string };
}

export interface Comment {
  summary: Part[];
  blockTags?: { tag: string; name?: string; content: Part[] }[];
  modifierTags?: string[];
}

export interface Part {
  kind: string;
  text: string;
}

/** TypeDoc's `ReflectionKind`. */
export const Kind = {
  namespace: 4,
  enum: 8,
  variable: 32,
  function: 64,
  class: 128,
  interface: 256,
  constructor: 512,
  constructorSignature: 16384,
  typeParameter: 131072,
  typeAlias: 2097152,
  reference: 4194304,
} as const;

export const TSCONFIG = "compare.tsconfig.json";

export const COMPILER_OPTIONS = {
  strict: true,
  target: "esnext",
  module: "preserve",
  allowJs: true,
  skipLibCheck: true,
  types: [],
};

/** The folder with TypeDoc and the TypeScript that it runs on. */
export function toolFolder(): string {
  return installPackages(["typedoc@0.28.20", "typescript@6.0.3"]);
}

/** A scratch copy of a published package, with one tsconfig for both tools. */
export function makeProject(spec: string, entry: string): string {
  const modules = join(installPackages([spec]), "node_modules");
  const root = mkdtempSync(join(tmpdir(), "podstage-compare-"));
  const name = spec.slice(0, spec.lastIndexOf("@"));
  const folder = entry.startsWith("src/") ? "src" : ".";
  cpSync(join(modules, name, folder), join(root, folder), { recursive: true });
  cpSync(join(modules, name, "package.json"), join(root, "package.json"));
  if (!existsSync(join(root, "node_modules"))) symlinkSync(modules, join(root, "node_modules"), "junction");
  writeFileSync(join(root, TSCONFIG), JSON.stringify({ compilerOptions: COMPILER_OPTIONS, files: [entry] }));
  return root;
}

/** TypeDoc's JSON for a package. It is kept in a scratch folder, as effect takes minutes. */
export function runTypeDoc(spec: string, root: string, entry: string): Reflection {
  const store = join(tmpdir(), "podstage-typedoc");
  const path = join(store, `${`${spec}-${entry}`.replaceAll("/", "_")}.json`);
  if (!existsSync(path)) {
    mkdirSync(store, { recursive: true });
    const draft = `${path}.${process.pid}`;
    const command = ["--max-old-space-size=8192", join(toolFolder(), "node_modules/typedoc/bin/typedoc")];
    const options = [
      "--skipErrorChecking",
      "--displayBasePath",
      ".",
      "--readme",
      "none",
      "--pretty",
      "false",
      "--logLevel",
      "Error",
    ];
    execFileSync(
      process.execPath,
      [...command, "--entryPoints", entry, "--tsconfig", TSCONFIG, "--json", draft, ...options],
      { cwd: root, stdio: "inherit" },
    );
    renameSync(draft, path);
  }
  return JSON.parse(readFileSync(path, "utf8")) as Reflection;
}
