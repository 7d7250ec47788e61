import { deserialize, serialize } from "node:v8";
import { NO_STORE, type Store } from "./store.ts";

/** What one run of a step leaves for the next. It is kept apart from the value, as it is large and seldom needed. */
export class Notes {
  private held: { run: string; notes: unknown } | undefined;

  /** @param staysInMemory - Whether the step may run again in this session. */
  constructor(
    private readonly store: Store,
    private readonly name: string,
    private readonly staysInMemory: boolean,
  ) {}

  /** @param run - Tells one run from another. */
  get(run: string): unknown {
    const bytes = this.held ? undefined : this.store.read(this.name);
    const found = bytes ? deserialize(bytes) : this.held;
    return found?.run === run ? found.notes : undefined;
  }

  set(run: string, notes: unknown): void {
    if (this.staysInMemory) this.held = { run, notes };
    if (this.store !== NO_STORE) this.store.write(this.name, [serialize({ run, notes })]);
  }
}
