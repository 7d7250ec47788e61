import type { Compiler, SourceFiles, Surface } from "@podstage/compiler";
import type { Finding } from "@podstage/model";
import { CommentReader } from "../comments/reader.ts";
import { Names } from "../names/names.ts";
import { Inference } from "./inference.ts";

/** What building an entry draws on. */
export interface Context {
  files: SourceFiles;
  compiler: Compiler;
  surface: Surface;
  names: Names;
  comments: CommentReader;
  inference: Inference;
  warnings: Finding[];
}

export function contextOf(files: SourceFiles, compiler: Compiler, surface: Surface): Context {
  const names = new Names(compiler, surface, files);
  const comments = new CommentReader(compiler, names);
  return { files, compiler, surface, names, comments, inference: new Inference(compiler), warnings: [] };
}
