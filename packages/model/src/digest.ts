import { createHash, hash } from "node:crypto";

/** A short text that stands for some bytes, a text or plain JSON. It tells changes apart, and is never stored in a stage. */
export function digestOf(data: Uint8Array | string | object): string {
  return hash(
    "sha1",
    data instanceof Uint8Array || typeof data === "string" ? data : JSON.stringify(data),
    "base64url",
  );
}

/** What `digestOf` gives for these bytes joined. */
export function digestOfParts(parts: Iterable<Uint8Array>): string {
  const digest = createHash("sha1");
  for (const part of parts) digest.update(part);
  return digest.digest("base64url");
}
