import { type Memory, type PageMemory, takeMemory, withMemory } from "./memory.ts";

/**
 * A page of the base without what it remembers only for undoing: the tombstones, and the steps that no review mark is
 * measured by. Former names stay. Null is a page that held nothing else.
 * @param edited - Its page in stage2.
 */
export function forgetPast(stored: string, edited: string | undefined): string | null {
  const { text, memory } = takeMemory(stored);
  if (memory.size === 0) return stored;
  if (edited === undefined) return text.includes("\n# ") ? stored : null;
  const kept = ({ steps, gone: _gone, formerPages: _pages, via: _via, ...rest }: Memory): Memory =>
    steps?.at(-1)?.mark && edited.includes("@review")
      ? { ...rest, steps: steps.map((step) => ({ ...step, isFinal: true })) }
      : rest;
  const next: PageMemory = new Map([...memory].map(([key, each]) => [key, kept(each)]));
  return withMemory(text, next);
}
