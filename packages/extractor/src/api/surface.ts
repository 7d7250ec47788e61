import { type PublicName, within } from "@podstage/model";
import type { Node, SourceFile } from "typescript/ast";
import type { CompilerSymbol } from "./compiler.ts";
import { remember } from "./remember.ts";

/** Something that is exported. */
export interface Subject {
  /** Its place among the surface's subjects. */
  readonly id: number;
  readonly declarations: Node[];
  /** The compiler's keys of the files that declare it. Unlike the declarations, they cost nothing to ask for. */
  readonly paths: readonly string[];
  /** The preferred one first. */
  routes: Route[];
}

/** One way to reach a subject. */
export interface Route {
  /** The module that exports it. */
  readonly scope: PublicName;
  /** Its name in that module, dotted inside a `namespace` block. */
  readonly name: string;
  /** The same with `default` replaced by the declared name. */
  readonly title: string;
  /** The `export` clauses on the way, which may have comments. */
  readonly aliases: Node[];
}

/** An entry point, or the target of `export * as`. */
export interface SourceModule {
  /** The preferred one first. */
  names: PublicName[];
  readonly aliases: Node[];
}

const pathsOfSources = new WeakMap<SourceFile, string>();

/** Everything that users can reach from the entry points. A question fetches the syntax only of the files it is about. */
export class Surface {
  private readonly byFile = new Map<string, Subject[]>();
  private readonly byDeclaration = new Map<SourceFile, Map<Node, Subject>>();
  private readonly bySymbol = new Map<CompilerSymbol, Subject | undefined>();

  /** @param modules - By the compiler's key of their file. */
  constructor(
    readonly subjects: readonly Subject[],
    readonly modules: ReadonlyMap<string, SourceModule>,
  ) {
    for (const subject of subjects) {
      for (const path of subject.paths) remember(this.byFile, path, () => []).push(subject);
    }
  }

  subjectsIn(source: SourceFile): readonly Subject[] {
    return this.byFile.get(pathOf(source)) ?? [];
  }

  subjectAt(declaration: Node): Subject | undefined {
    const source = declaration.getSourceFile();
    return remember(this.byDeclaration, source, () => {
      const subjects = new Map<Node, Subject>();
      for (const subject of this.subjectsIn(source)) {
        for (const node of subject.declarations) subjects.set(node, subject);
      }
      return subjects;
    }).get(declaration);
  }

  subjectOf(symbol: CompilerSymbol): Subject | undefined {
    return remember(this.bySymbol, symbol, () => {
      for (const handle of symbol.declarations) {
        const node = this.byFile.has(handle.path) ? handle.resolve() : undefined;
        const subject = node && this.subjectAt(node);
        if (subject) return subject;
      }
      return undefined;
    });
  }

  moduleOf(source: SourceFile): SourceModule | undefined {
    return this.modules.get(pathOf(source));
  }
}

export function publicName({ scope, name }: Route): PublicName {
  return within(scope, name);
}

/** The compiler's key of a node's file, which it would decode anew each time. */
export function pathOf(node: Node): string {
  const source = node.getSourceFile();
  return remember(pathsOfSources, source, () => source.path);
}
