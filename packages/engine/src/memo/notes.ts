import { decode, encode, NO_STORE, type Store } from "./store.ts";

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
    const found = bytes ? (decode(bytes) as typeof this.held) : this.held;
    return found?.run === run ? found.notes : undefined;
  }

  set(run: string, notes: unknown, isJson = false): void {
    if (this.staysInMemory) this.held = { run, notes };
    if (this.store !== NO_STORE) this.store.write(this.name, [encode({ run, notes }, isJson)]);
  }
}
