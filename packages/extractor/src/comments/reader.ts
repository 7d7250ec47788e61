import { posix } from "node:path";
import {
  attachedComment,
  type Compiler,
  type CompilerSymbol,
  initializerOf,
  isSynthesized,
  parses,
  warningAt,
  withoutHidden,
} from "@podstage/compiler";
import { isHiddenPath, withIncludes } from "@podstage/markdown";
import type { Finding } from "@podstage/model";
import { distinctValues, joinProse, remember, stageTag } from "@podstage/model";
import type { SourceFiles } from "@podstage/project/sources";
import { followLinks } from "@podstage/project/sources";
import { isIdentifier, type Node, type SourceFile, SyntaxKind } from "typescript/ast";
import { SymbolFlags } from "typescript/sync";
import { containerOf } from "../names/name-lookup.ts";
import type { Names } from "../names/names.ts";
import { type Comment, mapProse, parseComment } from "./comment.ts";
import { normaliseLinks, plainTarget } from "./links.ts";

const ANY_MEANING = SymbolFlags.Type | SymbolFlags.Value | SymbolFlags.Namespace;

/** Reads declarations' comments, with links and `{@inheritDoc}` resolved. Equal comments in one scope are one object. */
export class CommentReader {
  /** The files whose comments have been looked at since this was last cleared. */
  readonly filesRead = new Set<SourceFile>();
  readonly warnings: Finding[] = [];
  private readonly parsed = new Map<Node, Map<string, Comment>>();
  private readonly owners = new Map<Node, CompilerSymbol | undefined>();
  private readonly inheriting = new Set<Comment>();

  constructor(
    private readonly compiler: Compiler,
    private readonly names: Names,
    private readonly files: SourceFiles,
  ) {}

  of(node: Node): Comment | undefined {
    if (isSynthesized(node)) return this.ofProperty(this.compiler.synthesizedSymbols.symbolOf(node));
    this.filesRead.add(node.getSourceFile());
    const text = attachedComment(node);
    return text === undefined ? undefined : this.read(text, node);
  }

  /** The comments of a merged declaration, as one. */
  ofAll(nodes: readonly Node[]): Comment | undefined {
    return mergeComments(nodes.map((node) => this.of(node)));
  }

  /** A property's comment. In `{ bump }` and `{ add: bump }`, it may be where `bump` is declared. */
  ofProperty(property: CompilerSymbol | undefined): Comment | undefined {
    const { compiler } = this;
    const ofValue = (node: Node): Comment | undefined => {
      const value = node.kind === SyntaxKind.PropertyAssignment ? initializerOf(node) : undefined;
      const isShorthand = node.kind === SyntaxKind.ShorthandPropertyAssignment;
      if (!isShorthand && !(value && isIdentifier(value))) return undefined;
      const symbol = value
        ? compiler.checker.getSymbolAtLocation(value)
        : compiler.checker.getShorthandAssignmentValueSymbol(node);
      return this.ofAll(withoutHidden(compiler.nearDeclarationsOf(compiler.targetOf(symbol))).slice(0, 1));
    };
    return withoutHidden(compiler.nearDeclarationsOf(property))
      .map((node) => this.of(node) ?? ofValue(node))
      .find(Boolean);
  }

  read(text: string, at: Node): Comment {
    const known = remember(this.parsed, containerOf(at), () => new Map<string, Comment>());
    const comment = remember(known, text.replace(/\n[ \t]+(?=\*)/g, "\n"), () => this.linked(text, at));
    if (!comment.inheritDoc || this.inheriting.has(comment)) return comment;
    this.inheriting.add(comment);
    const source = this.ofAll(this.declarationsNamed(comment.inheritDoc, at).slice(0, 1));
    this.inheriting.delete(comment);
    if (source) return inherit(comment, source);
    return {
      ...comment,
      summary: joinProse([comment.summary, `See {@link ${plainTarget(comment.inheritDoc)}}.`]),
    };
  }

  /** Forgets what was parsed, which is seldom needed again once a page is done. */
  reset(): void {
    this.parsed.clear();
    this.filesRead.clear();
  }

  private linked(text: string, at: Node): Comment {
    const parsed = parseComment(text, (code, language) => parses(this.compiler.api, code, language));
    const comment = text.includes("{@include") ? this.withIncludes(parsed, at) : parsed;
    for (const tag of comment.tags) {
      const isName = tag.tag === "see" && /^[\w$]+([.#][\w$]+)*$/.test(tag.text);
      if (isName && this.declarationsNamed(tag.text, at).length > 0) tag.text = `{@link ${tag.text}}`;
    }
    if (!text.includes("{@") && !text.includes("@see")) return comment;
    return mapProse(comment, (prose) => normaliseLinks(prose, (name) => this.names.linkTarget(name, at)));
  }

  private withIncludes(comment: Comment, at: Node): Comment {
    const { files } = this;
    const refuse = (message: string): void =>
      void this.warnings.push(warningAt(files, at, "unread-tag", message));
    const read = (path: string): string | undefined => {
      const file = files.resolve(path, posix.dirname(at.getSourceFile().fileName));
      return isHiddenPath(files.relative(followLinks(file))) ? undefined : files.read(file);
    };
    return mapProse(comment, (prose) => withIncludes(prose, read, refuse));
  }

  private declarationsNamed(target: string, at: Node): Node[] {
    const parts = plainTarget(target)
      .replace(/^.*!|\(\)$/g, "")
      .split(/[.#]/);
    const symbols = this.names.nameLookup.lookUp(parts, at, ANY_MEANING);
    let symbol = symbols.at(-1);
    // A name that is not in scope may be a sibling member's.
    if (!symbol && parts.length === 1 && at.parent)
      symbol = remember(this.owners, at.parent, () => this.compiler.checker.getSymbolOfNode(at.parent));
    for (const part of parts.slice(symbols.length)) {
      const tables = symbol ? [...symbol.getMembers().values(), ...symbol.getExports().values()] : [];
      symbol = tables.find(({ name }) => name === part);
    }
    // TSDoc's `lib#Pen` looks like a member of `lib` until that is not found.
    if (!symbol && symbols.length === 0 && /^\w+#/.test(target))
      return this.declarationsNamed(target.replace(/^\w+#/, "!"), at);
    return symbol ? this.compiler.declarationsOf(symbol) : [];
  }
}

/** A comment with the prose of another wherever it has none. `@since`, `@deprecated` and the like are not passed on. */
export function inherit(own: Comment, source: Comment): Comment {
  const { inheritDoc: _target, ...rest } = own;
  const isPassedOn = (tag: string): boolean =>
    stageTag(tag)?.inheritable === true && !own.tags.some((other) => other.tag === tag);
  return {
    ...rest,
    summary: joinProse([source.summary, own.summary]),
    remarks: own.remarks || source.remarks,
    examples: own.examples.length > 0 ? own.examples : source.examples,
    typeParams: [...own.typeParams, ...source.typeParams.map((item) => ({ ...item, isInherited: true }))],
    params: [...own.params, ...source.params.map((item) => ({ ...item, isInherited: true }))],
    returns: own.returns || source.returns,
    tags: [...own.tags, ...source.tags.filter(({ tag }) => isPassedOn(tag))],
  };
}

/** Several comments on one thing as one, without what they repeat. */
export function mergeComments(comments: readonly (Comment | undefined)[]): Comment | undefined {
  const all = [...new Set(comments)].filter((comment) => comment !== undefined);
  const [first] = all;
  if (!first || all.length === 1) return first;
  const prose = (key: "summary" | "remarks" | "returns"): string =>
    joinProse([...new Set(all.map((comment) => comment[key]))]);
  const tags = distinctValues(all.flatMap((comment) => comment.tags));
  const isRepeat = (tag: string, index: number): boolean =>
    stageTag(tag)?.field === "value" &&
    stageTag(tag)?.label === true &&
    tags.findIndex((other) => other.tag === tag) < index;
  return {
    ...first,
    summary: prose("summary"),
    remarks: prose("remarks"),
    returns: prose("returns"),
    examples: distinctValues(all.flatMap((comment) => comment.examples)),
    typeParams: distinctValues(all.flatMap((comment) => comment.typeParams)),
    params: distinctValues(all.flatMap((comment) => comment.params)),
    properties: distinctValues(all.flatMap((comment) => comment.properties)),
    tags: tags.filter(({ tag }, index) => !isRepeat(tag, index)),
  };
}
