import type { Compiler, SourceFiles, Surface } from "@podstage/compiler";
import type { Finding } from "@podstage/model";
import { CommentReader } from "../comments/reader.ts";
import { Bags } from "../members/bags.ts";
import { MemberLists } from "../members/member-lists.ts";
import { NamedTypes } from "../members/named-types.ts";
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
  types: NamedTypes;
  lists: MemberLists;
  bags: Bags;
  warnings: Finding[];
}

export function contextOf(files: SourceFiles, compiler: Compiler, surface: Surface): Context {
  const names = new Names(compiler, surface, files);
  const comments = new CommentReader(compiler, names, files);
  const [inference, types] = [new Inference(compiler), new NamedTypes(compiler, surface, files)];
  // The lists and the bags ask the context about each other.
  const context = {
    files,
    compiler,
    surface,
    names,
    comments,
    inference,
    types,
    warnings: [] as Finding[],
  } as Context;
  context.lists = new MemberLists(context);
  context.bags = new Bags(context, context.lists);
  return context;
}
