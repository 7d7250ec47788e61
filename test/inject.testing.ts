// Declarations built by a user's own TypeScript, and what its editor service says of them.
import { createRequire } from "node:module";
import { join } from "node:path";
import { installPackages } from "../scripts/libraries.ts";
import { createProject } from "./project.testing.ts";

export const ts = createRequire(join(installPackages(["typescript@5.9.3"]), "index.js"))("typescript");

const OPTIONS = { module: ts.ModuleKind.NodeNext, strict: true, types: [], lib: ["lib.es5.d.ts"] };

export function manifest(fields) {
  return JSON.stringify({ name: "demo", version: "1.0.0", type: "module", ...fields });
}

/** A synced project whose declarations are built into dist. */
export function builtProject(files, options = {}) {
  const project = createProject({ "package.json": manifest({ types: "dist/index.d.ts" }), ...files });
  project.ok("sync");
  const emit = {
    ...OPTIONS,
    ...options,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: project.path("dist"),
  };
  ts.createProgram([project.path("src/index.ts")], emit).emit();
  return project;
}

/** Gives what an editor shows when the pointer rests on the start of a text's last occurrence in a user's code. */
export function hoversIn(project, code) {
  const file = project.path("use.mts");
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => OPTIONS,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? code : ts.sys.readFile(name)),
  });
  return (text) => {
    const { documentation, tags = [] } = service.getQuickInfoAtPosition(file, code.lastIndexOf(text));
    const said = tags.map((tag) => `@${tag.name} ${ts.displayPartsToString(tag.text)}`.trim());
    return [ts.displayPartsToString(documentation), ...said].join(" | ");
  };
}

/** A declaration file without its comments and its layout. It must parse. */
export function codeOf(text) {
  const source = ts.createSourceFile("a.d.ts", text, ts.ScriptTarget.Latest);
  if (source.parseDiagnostics.length > 0) throw new Error(`This does not parse:\n${text}`);
  return ts.createPrinter({ removeComments: true }).printFile(source).replace(/\s+/g, " ");
}
