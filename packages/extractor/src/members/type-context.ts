import type { Compiler, PublicApi } from "@podstage/compiler";
import type { Finding } from "@podstage/model";
import type { SourceFiles } from "@podstage/project/sources";
import type { CommentReader } from "../comments/reader.ts";
import type { Inference } from "../entries/inference.ts";
import type { Names } from "../names/names.ts";
import type { NamedTypes } from "./named-types.ts";

/** What finding the members of a type draws on. */
export interface TypeContext {
  files: SourceFiles;
  compiler: Compiler;
  publicApi: PublicApi;
  names: Names;
  comments: CommentReader;
  inference: Inference;
  types: NamedTypes;
  warnings: Finding[];
}
