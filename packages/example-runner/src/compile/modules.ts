// Turns examples, and the project's sources that they import, into CommonJS that can run from memory.
import { posix } from "node:path";
import { type CompilerProject, resolversOf } from "@podstage/compiler";
import { ancestors, joinPath } from "@podstage/project";
import type { SourceFiles } from "@podstage/project/sources";
import { CODE_EXTENSION, DECLARATION_FILE, readJson } from "@podstage/project/sources";
import MagicString from "magic-string";
import { isIdentifier, isMetaProperty, isShorthandPropertyAssignment, type Node } from "typescript/ast";
import { JsxEmit, ModuleKind, type RawCompilerOptions, ScriptTarget } from "typescript/sync";
import { type CompiledModule, IMPORT_META } from "../compiled.ts";
import { descendants, topLevelNames } from "./scope.ts";

/** What emitted CommonJS needs for itself, and an ES module is free to declare. */
const TAKEN = ["require", "exports"];

/** Compiles `roots`, which are paths with their text, and every source of the project's own that they reach. */
export function compileModules(
  project: CompilerProject,
  roots: ReadonlyMap<string, string>,
  options: RawCompilerOptions,
): Map<string, CompiledModule> {
  const { api, files } = project;
  const resolvers = resolversOf(api, files.root, { ...project.settings, options });
  const compilerOptions = emitOptions(options);
  const modules = new Map<string, CompiledModule>();
  const paths = new Set(roots.keys());
  for (const path of paths) {
    const text = withoutClashes(project, path, roots.get(path) ?? files.read(path) ?? "");
    // By its real extension an `.mts` file would stay an ES module.
    const fileName = posix.basename(path).replace(/\.[cm]([jt]s)$/, ".$1");
    const code = api.transpileModule(text, { compilerOptions, fileName }).outputText.replace(/^#!.*/, "");
    const specifiers = new Set(
      [...code.matchAll(/\brequire\((["'])([^"'\n]+)\1\)/g)].map((match) => match[2] ?? ""),
    );
    const imports = [...specifiers].map((specifier): [string, string | null] => {
      const found = resolvers.resolve(specifier, posix.dirname(path));
      const target = found && files.isOwn(found) ? runnableFile(files, found, specifier) : undefined;
      if (target && CODE_EXTENSION.test(target)) paths.add(target);
      return [specifier, target ?? null];
    });
    modules.set(path, { code, isEsm: roots.has(path) || isEsm(files, path), imports });
  }
  return modules;
}

function emitOptions(options: RawCompilerOptions): RawCompilerOptions {
  const keepsJsx = options.jsx === JsxEmit.Preserve || options.jsx === JsxEmit.ReactNative;
  return {
    ...options,
    module: ModuleKind.CommonJS,
    target: ScriptTarget.ES2022,
    jsx: keepsJsx ? JsxEmit.ReactJSX : options.jsx,
    importHelpers: false,
    noEmitHelpers: false,
    removeComments: true,
    rewriteRelativeImportExtensions: false,
    emitDeclarationOnly: false,
    sourceMap: false,
    inlineSourceMap: false,
  };
}

/** Declarations do not run. The JavaScript beside them does, or else whatever Node finds for the package. */
function runnableFile(files: SourceFiles, path: string, specifier: string): string | undefined {
  if (!DECLARATION_FILE.test(path)) return path;
  const script = path.replace(/\.d\.([cm]?)ts$/, ".$1js");
  if (files.isFile(script)) return script;
  const manifest = readJson(files, `${files.root}/package.json`);
  return manifest?.name === specifier && manifest.exports === undefined ? `${files.root}/` : undefined;
}

function isEsm(files: SourceFiles, path: string): boolean {
  if (/\.[cm][jt]s$/.test(path)) return /\.m.s$/.test(path);
  const manifest = ancestors(posix.dirname(path))
    .map((folder) => joinPath(folder, "package.json"))
    .find((candidate) => files.isFile(candidate));
  return manifest !== undefined && readJson(files, manifest)?.type === "module";
}

/** The text with variables in place of `import.meta`, and of its own `require` or `exports`. */
function withoutClashes({ api }: CompilerProject, path: string, text: string): string {
  if (!/\bimport\s*\.\s*meta\b|\b(?:const|let|var|function)\s+(?:require|exports)\b/.test(text)) return text;
  const retained = api.createSourceFile(path, text);
  const source = retained.sourceFile;
  const declared = topLevelNames(source);
  const edited = new MagicString(text);
  for (const node of descendants(source)) {
    const replace = (by: string): unknown => edited.update(node.getStart(source), node.end, by);
    if (isMetaProperty(node) && node.name.text === "meta") replace(IMPORT_META);
    if (!isIdentifier(node) || !TAKEN.includes(node.text) || !declared.has(node.text)) continue;
    if (isShorthandPropertyAssignment(node.parent)) replace(`${node.text}: __own_${node.text}`);
    else if (!isPropertyName(node, text, node.getStart(source))) replace(`__own_${node.text}`);
  }
  retained.dispose();
  return edited.toString();
}

function isPropertyName(node: Node, text: string, start: number): boolean {
  const before = text.slice(Math.max(0, start - 80), start);
  return /(?<!\.)\.\s*$/.test(before) || (/[{,]\s*$/.test(before) && text[node.end] === ":");
}
