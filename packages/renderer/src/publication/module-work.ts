import type { PublicModule } from "@podstage/model";
import type { RootContent } from "mdast";
import type { PageView } from "../view/types.ts";
import type { Topic } from "./layout.ts";

/**
 * What all formats share while one module's pages are rendered. It is dropped when another module's turn comes, as keeping
 * it for a whole library would take more memory than the outputs do.
 */
export class ModuleWork {
  /** The latest view, which the next document format asks for again. */
  view: { topic: Topic; page: PageView } | undefined;
  /** Parsed prose, by its text. */
  readonly trees = new Map<string, RootContent[]>();
  #module: PublicModule | undefined;

  turnTo(module: PublicModule | undefined): void {
    if (module === this.#module) return;
    this.#module = module;
    this.view = undefined;
    this.trees.clear();
  }
}
