import { hash } from "node:crypto";

/** A short digest of plain data, text or bytes. */
export function digest(data: unknown): string {
  const bytes = data instanceof Uint8Array || typeof data === "string" ? data : JSON.stringify(data);
  return hash("sha256", bytes, "base64url").slice(0, 22);
}
