import { type Finding, PodstageError } from "@podstage/model";
import { refusePlugAndPlay } from "@podstage/project";
import {
  type Discovery,
  discoverEntryPoints,
  type ProjectRequest,
  SourceFiles,
} from "@podstage/project/sources";
import type { API, Program } from "typescript/sync";
import { CompilerProcess } from "./process.ts";
import { type Resolvers, resolversOf } from "./resolvers.ts";
import { readSettings, type Settings } from "./settings.ts";

/** A running compiler, and all that it takes to make a program of the project. */
export interface CompilerProject extends Discovery {
  process: CompilerProcess;
  api: API;
  files: SourceFiles;
  settings: Settings;
  warnings: Finding[];
  resolvers: Resolvers;
}

export interface CompilerRequest extends ProjectRequest {
  /** A compiler to use and leave running. Without one, another is started and stopped. */
  process?: CompilerProcess | undefined;
  /** Texts that the compiler has read before. They need no new look for nesting that is too deep. */
  knownTexts?: readonly string[] | undefined;
  /** Gets the paths that had been read when an error ended the work. */
  onFailure?(inputs: string[]): void;
}

/** Has the compiler read a project until `use` returns. */
export function withProject<T>(request: CompilerRequest, use: (project: CompilerProject) => T): T {
  const files = new SourceFiles(request.root, request.overlay);
  const warnings: Finding[] = [];
  const process = request.process ?? new CompilerProcess();
  try {
    refusePlugAndPlay(files.root, (path) => files.isFile(files.resolve(path)));
    const api = process.turnTo(files, request.knownTexts);
    // The compiler starts up meanwhile.
    const { entryPoints, passedOver } = discoverEntryPoints(files, request.entries, warnings);
    const entry = files.resolve(entryPoints[0]?.file ?? ".");
    const settings = process.unlessRefused(() => readSettings(api, files, request.tsconfig, entry));
    const resolvers = resolversOf(api, files.root, settings);
    return process.unlessRefused(() =>
      use({ process, api, files, entryPoints, passedOver, settings, warnings, resolvers }),
    );
  } catch (error) {
    // The compiler may have died, or be in the middle of an answer.
    if (!(error instanceof PodstageError)) process.close();
    request.onFailure?.(files.inputs());
    throw error;
  } finally {
    if (!request.process) process.close();
  }
}

/** A program of the entry points and `extraRoots`, with the project's settings and `overrides` on top. */
export function createProgram(
  { process, files, api, entryPoints, settings }: CompilerProject,
  extraRoots: readonly string[] = [],
  overrides: Settings["options"] = {},
): Program {
  const roots = [
    ...entryPoints.map(({ file }) => files.resolve(file)),
    ...settings.ambientFiles,
    ...extraRoots,
  ];
  const options = { ...settings.options, ...overrides };
  return process.createProgram(
    [...new Set(roots)],
    options,
    resolversOf(api, files.root, { ...settings, options }).forProgram(),
  );
}
