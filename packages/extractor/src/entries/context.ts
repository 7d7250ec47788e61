import type { Finding } from "@podstage/model";
import type { Compiler } from "../api/compiler.ts";
import type { Names } from "../api/names.ts";
import type { Surface } from "../api/surface.ts";
import type { CommentReader } from "../comments/reader.ts";
import type { ProjectFiles } from "../project/files.ts";
import type { Inference } from "./inference.ts";

/** What building an entry draws on. */
export interface Context {
  files: ProjectFiles;
  compiler: Compiler;
  surface: Surface;
  names: Names;
  comments: CommentReader;
  inference: Inference;
  warnings: Finding[];
}
