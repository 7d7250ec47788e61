import { hash } from "node:crypto";

/** A short text that stands for some bytes, a text or plain JSON. It tells changes apart, and is never stored in a stage. */
export function digestOf(data: Uint8Array | string | object): string {
  return hash(
    "sha1",
    data instanceof Uint8Array || typeof data === "string" ? data : JSON.stringify(data),
    "base64url",
  );
}
