import { join } from "node:path";
import { SyntaxKind } from "typescript/ast";
import {
  API,
  type Checker,
  type Symbol as CompilerSymbol,
  SignatureKind,
  SymbolFlags,
  type Type,
  TypeFlags,
} from "typescript/sync";

/** A property that the page of an export should have. */
export interface Expected {
  module: string;
  /** The export's dotted name, and the method that takes or gives the property, if one does. */
  entry: string;
  member: string | undefined;
  /** How the report names the alias, the parameter or the result. */
  holder: string;
  isAlias: boolean;
  /** Whether its type is `this` or a type parameter, which the entry around a method may be the one to declare. */
  isParameter: boolean;
  name: string;
  comment: string;
}

type Place = Pick<Expected, "module" | "entry" | "member">;

const HIDING_TAGS = ["internal", "hidden", "ignore", "private"];

/** @param entryPoints - Each import path's source file. */
export function expectedProperties(root: string, entryPoints: ReadonlyMap<string, string>): Expected[] {
  const api = new API({ cwd: root });
  const options = {
    strict: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    noEmit: true,
    types: ["node"],
  };
  const program = api.createProgram(
    [...entryPoints.values()].map((file) => join(root, file)),
    options,
  );
  const walk = new Walk(program.getProject().checker, new Set([root.toLowerCase()]));
  for (const [module, file] of entryPoints) {
    const symbol = program.getProject().checker.getSymbolOfSourceFile(join(root, file));
    if (symbol) walk.module(symbol, module, "");
  }
  api.close();
  return [...walk.found.values()];
}

class Walk {
  readonly found = new Map<string, Expected>();
  private readonly seen = new Set<CompilerSymbol>();

  constructor(
    private readonly checker: Checker,
    private readonly folders: Set<string>,
  ) {}

  module(module: CompilerSymbol, from: string, prefix: string): void {
    const { checker } = this;
    for (const exported of checker.getExportsOfModule(module)) {
      const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      // A package whose exports are passed on counts as part of the library.
      const folder = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(symbol.declarations[0]?.path ?? "")?.[0];
      if (folder && !folder.includes("/@types")) this.folders.add(folder.toLowerCase());
      if (this.seen.has(symbol) || !this.isShown(symbol)) continue;
      this.seen.add(symbol);
      const place = { module: from, entry: prefix + exported.name, member: undefined };
      if (symbol.flags & SymbolFlags.Module) this.module(symbol, from, `${place.entry}.`);
      if (symbol.flags & (SymbolFlags.Function | SymbolFlags.Variable))
        this.calls(checker.getTypeOfSymbol(symbol), SignatureKind.Call, place);
      if (symbol.flags & SymbolFlags.Class)
        this.calls(checker.getTypeOfSymbol(symbol), SignatureKind.Construct, place);
      if (!(symbol.flags & (SymbolFlags.TypeAlias | SymbolFlags.Class | SymbolFlags.Interface))) continue;
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      if (symbol.flags & SymbolFlags.TypeAlias) this.properties(type, place, "");
      this.calls(type, SignatureKind.Call, place);
      for (const member of symbol.getMembers().values()) {
        if (!(member.flags & (SymbolFlags.Method | SymbolFlags.Property)) || !this.isShown(member)) continue;
        this.calls(checker.getTypeOfSymbol(member).getNonNullableType(), SignatureKind.Call, {
          ...place,
          member: member.name,
        });
      }
    }
  }

  private calls(type: Type, kind: SignatureKind, place: Place): void {
    for (const signature of this.checker.getSignaturesOfType(type, kind)) {
      for (const parameter of signature.getParameters())
        this.properties(this.checker.getTypeOfSymbol(parameter), place, `(${parameter.name})`);
      const result =
        kind === SignatureKind.Call ? this.checker.getReturnTypeOfSignature(signature) : undefined;
      for (const each of result ? [result, this.checker.getAwaitedType(result) ?? result] : [])
        this.properties(each, place, " result");
    }
  }

  /** Every variant of a union counts, and a type parameter has the properties of its constraint. */
  private properties(type: Type, place: Place, role: string): void {
    const { checker } = this;
    const known =
      type.flags & TypeFlags.Instantiable && !type.isConditionalType()
        ? checker.getBaseConstraintOfType(type)
        : type;
    const holder = [place.entry, place.member].filter(Boolean).join(".") + role;
    for (const variant of known?.isUnionType() ? known.getTypes() : known ? [known] : []) {
      const parts = variant.isIntersectionType() ? variant.getTypes() : [variant];
      if (parts.some(({ flags }) => flags & TypeFlags.Primitive)) continue;
      for (const property of checker.getPropertiesOfType(variant)) {
        const name = property.name.replace(/^__@([^@]*).*/, "$1");
        const key = `${place.module} ${holder} ${name}`;
        if (this.found.has(key) || !this.isShown(property)) continue;
        const comment = checker.getDocumentationCommentOfSymbol(property);
        this.found.set(key, {
          ...place,
          holder,
          isAlias: role === "",
          isParameter: type.isTypeParameter(),
          name,
          comment,
        });
      }
    }
  }

  /** Declared in the library's own sources, and not kept from its users. */
  private isShown(symbol: CompilerSymbol): boolean {
    const isOwn = (path: string): boolean =>
      [...this.folders].some(
        (folder) => path.startsWith(`${folder}/`) && !path.slice(folder.length).includes("/node_modules/"),
      );
    const own = symbol.declarations.filter(({ path }) => isOwn(path.toLowerCase()));
    const node = own[0]?.resolve();
    const isKeptBack = (child: { kind: SyntaxKind }): boolean =>
      [SyntaxKind.PrivateKeyword, SyntaxKind.ProtectedKeyword, SyntaxKind.PrivateIdentifier].includes(
        child.kind,
      );
    if (!node || node.forEachChild(isKeptBack)) return false;
    return !this.checker.getJsDocTagsOfSymbol(symbol).some(({ name }) => HIDING_TAGS.includes(name));
  }
}
