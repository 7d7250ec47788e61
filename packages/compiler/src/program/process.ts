import { compareText, PodstageError } from "@podstage/model";
import { CODE_EXTENSION, type SourceFiles } from "@podstage/project/sources";
import { type FileSystemCallbacks, serverFS } from "typescript/fs";
import { API, type ModuleResolver, type Program, type RawCompilerOptions } from "typescript/sync";
import { nestingError } from "./nesting.ts";

/** The compiler's own `lib.*.d.ts` files, which change only with podstage's version. */
export const COMPILER_LIBRARY = /\/@typescript\/typescript-[^/]+\/lib\/lib\.[^/]*d\.ts$/;

/** The project that the compiler is reading. */
interface Turn {
  files: SourceFiles;
  /** The sources that are known not to nest too deeply. */
  known: ReadonlySet<string>;
  /** Those that this project has read. */
  passed: Set<string>;
  /** The errors that came up while the compiler was asking for files. An exception cannot pass through it. */
  refusals: PodstageError[];
  programs: Program[];
}

/**
 * TypeScript's process, which reads one project after another. It asks for every file again each time, and parses only
 * those that the project before did not have.
 */
export class CompilerProcess {
  private running: { api: API; turn: Turn } | undefined;
  /** The programs of earlier projects. They keep their files parsed until the next one has taken those over. */
  private earlier: Program[] = [];

  /** Starts the compiler unless it is running, and has it read these files from now on. */
  turnTo(files: SourceFiles, knownTexts: readonly string[] = []): API {
    this.earlier.push(...(this.running?.turn.programs ?? []));
    // Packages of one workspace read each other's sources.
    const known = new Set([...knownTexts, ...(this.running?.turn.passed ?? [])]);
    const api = this.running?.api ?? startCompiler(files.root, () => this.current().turn);
    this.running = { api, turn: { files, known, passed: new Set(), refusals: [], programs: [] } };
    return api;
  }

  createProgram(
    roots: readonly string[],
    options: RawCompilerOptions,
    moduleResolver?: ModuleResolver,
  ): Program {
    const { api, turn } = this.current();
    return this.unlessRefused(() => {
      const program = api.createProgram(roots, options, { moduleResolver });
      turn.programs.push(program);
      for (const old of this.earlier.splice(0)) old.dispose();
      return program;
    });
  }

  /** Does some work, and throws if a file that the compiler asked for could not be given. */
  unlessRefused<T>(work: () => T): T {
    const result = work();
    // The compiler reads files in parallel, so the first to be refused is not always the same one.
    const [first] = this.current().turn.refusals.sort((a, b) => compareText(a.message, b.message));
    if (first) throw first;
    return result;
  }

  close(): void {
    const api = this.running?.api;
    [this.running, this.earlier] = [undefined, []];
    api?.close();
  }

  private current(): { api: API; turn: Turn } {
    if (!this.running) throw new Error("The compiler is not running.");
    return this.running;
  }
}

function startCompiler(cwd: string, turn: () => Turn): API {
  try {
    return new API({ cwd, fs: callbacks(turn) });
  } catch (error) {
    const reason = error instanceof Error ? error.message.split("\n")[0] : String(error);
    throw new PodstageError(
      `TypeScript's compiler could not be started: ${reason}\nIt is an optional dependency for each platform, so install again without \`--omit=optional\`.`,
    );
  }
}

function callbacks(turn: () => Turn): FileSystemCallbacks {
  /** Notes a refusal for `unlessRefused` to throw, and gives the compiler `fallback` so that it can finish. */
  const guarded =
    <T>(fallback: T, answer: (path: string) => T) =>
    (path: string): T => {
      try {
        return answer(path);
      } catch (error) {
        if (!(error instanceof PodstageError)) throw error;
        turn().refusals.push(error);
        return fallback;
      }
    };
  return {
    ...{
      realpath: serverFS.useOS,
      stat: serverFS.useOS,
      writeFile: serverFS.noop,
      removeFile: serverFS.noop,
    },
    directoryExists: guarded(false, (path) => turn().files.isFolder(path)),
    fileExists: guarded<boolean | typeof serverFS.useOS>(false, (path) =>
      COMPILER_LIBRARY.test(path) ? serverFS.useOS : turn().files.isFile(path),
    ),
    getAccessibleEntries: guarded({ files: [], directories: [], symlinks: undefined }, (path) => ({
      ...turn().files.list(path),
      symlinks: undefined,
    })),
    readFile: guarded("", (path) =>
      COMPILER_LIBRARY.test(path) ? serverFS.useOS : readForCompiler(turn(), path),
    ),
  };
}

function readForCompiler(
  { files, known, passed }: Turn,
  path: string,
): string | undefined | typeof serverFS.useOS {
  const text = files.read(path);
  if (text !== undefined && CODE_EXTENSION.test(path) && files.isOwn(path)) {
    const error = known.has(text) || passed.has(text) ? undefined : nestingError(text, files.relative(path));
    if (error) throw error;
    passed.add(text);
  }
  // Letting the compiler read a clean file itself is quicker than sending it the text.
  return files.isVerbatim(path) ? serverFS.useOS : text;
}
