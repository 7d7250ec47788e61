import { hash } from "node:crypto";

export function digestOf(data: Uint8Array | string): string {
  return hash("sha1", data, "base64url");
}
