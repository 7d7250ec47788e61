export { Compiler, type CompilerSymbol, type Task } from "./compiler.ts";
export { type DeclarationGroup, groupsOf } from "./exports/declaration-groups.ts";
export { type PublicSymbol, pathOf, publicName, type Route, Surface } from "./exports/surface.ts";
export { findSurface } from "./exports/walk.ts";
export { type EntryPoint, importName, NAMELESS, type ProjectRequest } from "./project/entry-points.ts";
export { ancestors, followLinks, type Overlay, SourceFiles } from "./project/files.ts";
export { readJson, stringIn } from "./project/json.ts";
export { MAX_NESTING, refuseDeepNesting, tooDeep } from "./project/nesting.ts";
export { filesUnder, packageSubpaths, subpathTargets } from "./project/package-exports.ts";
export { parseJson } from "./project/parse-json.ts";
export { inOrder, placeOf, warningAt } from "./project/places.ts";
export { type CompilerProject, createProgram, withCompiler, withProject } from "./project/program.ts";
export { ownSources, refuseSyntaxErrors } from "./project/source-faults.ts";
export { CODE_EXTENSION, DECLARATION_FILE, readBuildLayout, sourceCandidates } from "./project/source-map.ts";
export type { Settings } from "./project/tsconfig.ts";
export { unresolvedImports } from "./project/unresolved-imports.ts";
export {
  attachedComment,
  docCommentsAt,
  looseFileComment,
  mentionsTag,
  roleOf,
  taggedFileComment,
} from "./syntax/attached-comment.ts";
export { blockText, type CommentBlock, dedentAll, joinLines, splitBlocks } from "./syntax/comment-blocks.ts";
export {
  declaredBy,
  declaredName,
  entryKindOf,
  type FunctionSyntax,
  initializerOf,
  isFunctionValue,
  isImplementation,
  isJavaScript,
  isOverload,
  isPrivate,
  partsOf,
  withoutBrackets,
  withoutHidden,
  writtenType,
} from "./syntax/declarations.ts";
export { isIdentifierText, printExpression, printName, quoteName } from "./syntax/expression.ts";
export { LITERALS } from "./syntax/literals.ts";
export {
  type DeclaredMember,
  declaredMember,
  MEMBER_KINDS,
  memberName,
  writtenMembers,
} from "./syntax/members.ts";
export { isMade, plainName, sourceText } from "./syntax/source-text.ts";
