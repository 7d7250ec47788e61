import type { BrokenLink, Links } from "@podstage/catalog";
import { findLinks } from "@podstage/markdown";
import type { Location } from "../report.ts";
import { locationIn, type Prose } from "./prose.ts";

/** A link or an image that is not published as one. Its location is where it starts. */
export interface BrokenAddress extends Location, BrokenLink {
  written: string;
  isImage: boolean;
}

export function brokenAddressesIn(prose: Prose, links: Links): BrokenAddress[] {
  return findLinks(prose.passage.text).flatMap(({ start, isImage, destination: { url: written } }) => {
    const { page } = prose.stageFile;
    const found = isImage ? links.toImage(written, page) : links.toAddress(written, page);
    return found.kind === "broken" ? [{ ...locationIn(prose, start), ...found, written, isImage }] : [];
  });
}
