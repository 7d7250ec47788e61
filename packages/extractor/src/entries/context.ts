import type { Finding } from "@podstage/model";
import type { Compiler } from "../api/compiler.ts";
import { Names } from "../api/names.ts";
import type { Surface } from "../api/surface.ts";
import { CommentReader } from "../comments/reader.ts";
import type { ProjectFiles } from "../project/files.ts";
import { Inference } from "./inference.ts";

/** What building an entry draws on. */
export interface Context {
  files: ProjectFiles;
  compiler: Compiler;
  surface: Surface;
  names: Names;
  comments: CommentReader;
  inference: Inference;
  warnings: Finding[];
  /** Whether signatures get an `origin`, which only the checker reads. */
  withOrigins: boolean;
}

export function contextOf(
  files: ProjectFiles,
  compiler: Compiler,
  surface: Surface,
  withOrigins: boolean,
): Context {
  const names = new Names(compiler, surface, files);
  const comments = new CommentReader(compiler, names);
  return {
    files,
    compiler,
    surface,
    names,
    comments,
    inference: new Inference(compiler),
    warnings: [],
    withOrigins,
  };
}
