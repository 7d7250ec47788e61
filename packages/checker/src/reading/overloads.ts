import { type Doc, inheritProse, overloadDocs, type Signature } from "@podstage/model";
import { type Location, movedTo } from "../report.ts";
import type { CheckedEntry } from "./entries.ts";
import { tagAbove } from "./tags.ts";

/** One signature in stage2, with the source's. A finding about it is reported at its fence. */
export interface Overload extends Location {
  checked: CheckedEntry;
  signature: Signature;
  fresh: Signature;
  /** Its doc as published, with what it shares with the overload before. */
  shown: Doc;
}

/** The signatures of a published entry that can be told to be the source's: by their text, or else by their place. */
export function overloadsOf(checked: CheckedEntry): Overload[] {
  const { entry, fresh, item, origin } = checked;
  if (!item || !fresh) return [];
  const shown = overloadDocs(origin ? inheritProse(entry, origin.entry) : entry);
  return entry.signatures.flatMap((signature, index) => {
    const aligned = fresh.signatures.length === entry.signatures.length ? fresh.signatures[index] : undefined;
    const isSame = ({ text }: Signature): boolean =>
      text === signature.text || bare(text) === bare(signature.text);
    const counterpart = aligned && isSame(aligned) ? aligned : (fresh.signatures.find(isSame) ?? aligned);
    if (!counterpart) return [];
    const { file, key, line, column } = movedTo(checked, signature.at);
    return [
      {
        file,
        key,
        line,
        column,
        checked,
        signature,
        fresh: counterpart,
        shown: shown[index] ?? signature.doc,
      },
    ];
  });
}

/** Without what a formatter changes. */
function bare(text: string): string {
  return text.replace(/[\s;,'"]/g, "");
}

/** The tag for a parameter, or for the result, in the source's comment. */
export function tagInSource(
  overload: Overload,
  name: string,
  read: (path: string) => string | undefined,
): Location {
  const { origin } = overload.fresh;
  return origin
    ? movedTo({ ...origin, key: overload.key }, tagAbove(read(origin.file) ?? "", origin.line, name))
    : overload;
}
