import type { Compiler, PublicApi } from "@podstage/compiler";
import type { SourceFiles } from "@podstage/project/sources";
import { CommentReader } from "../comments/reader.ts";
import { Bags } from "../members/bags.ts";
import { MemberLists } from "../members/member-lists.ts";
import { NamedTypes } from "../members/named-types.ts";
import type { TypeContext } from "../members/type-context.ts";
import { Names } from "../names/names.ts";
import { Inference } from "./inference.ts";

/** What building an entry draws on. */
export interface Context extends TypeContext {
  lists: MemberLists;
  bags: Bags;
}

export function contextOf(files: SourceFiles, compiler: Compiler, publicApi: PublicApi): Context {
  const names = new Names(compiler, publicApi, files);
  const comments = new CommentReader(compiler, names, files);
  const [inference, types] = [new Inference(compiler), new NamedTypes(compiler, publicApi, files)];
  const context: TypeContext = {
    files,
    compiler,
    publicApi,
    names,
    comments,
    inference,
    types,
    warnings: [],
  };
  const lists = new MemberLists(context);
  return { ...context, lists, bags: new Bags(context, lists) };
}
