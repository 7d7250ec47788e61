import type { Options } from "wire";

/** Sends a telegram. */
export function send(text: string, line: Options): void {}
