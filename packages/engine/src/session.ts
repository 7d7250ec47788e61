import type { CompilerProcess } from "@podstage/compiler";
import { loadWithCompiler } from "./installed-compiler.ts";
import { Memo, type MemoSettings } from "./memo/memo.ts";

/** What outlives a snapshot: one command's, or under `serve` and `--watch` that of every build. */
export class Session {
  readonly memo: Memo;
  private process: CompilerProcess | undefined;

  constructor(settings: MemoSettings) {
    this.memo = new Memo(settings);
  }

  /** The compiler, which is loaded and started when it is first needed. */
  async compiler(): Promise<CompilerProcess> {
    const { CompilerProcess } = await loadWithCompiler(() => import("@podstage/compiler"));
    this.process ??= new CompilerProcess();
    return this.process;
  }

  /** Frees the compiler's memory. It starts again if it is needed. */
  stopCompiler(): void {
    this.process?.close();
  }
}
