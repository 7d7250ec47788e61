import { type Doc, inheritProse, overloadDocs, type Signature } from "@podstage/model";
import { moved, type Spot } from "../rule.ts";
import type { Subject } from "./subjects.ts";

/** One signature in stage2, with the source's. As a spot, it is its fence. */
export interface Overload extends Spot {
  subject: Subject;
  signature: Signature;
  fresh: Signature;
  /** Its doc as published, with what it shares with the overload before. */
  shown: Doc;
}

/** The signatures of a published entry that can be told to be the source's: by their text, or else by their place. */
export function overloadsOf(subject: Subject): Overload[] {
  const { entry, fresh, item, origin } = subject;
  if (!item || !fresh) return [];
  const shown = overloadDocs(origin ? inheritProse(entry, origin.entry) : entry);
  return entry.signatures.flatMap((signature, index) => {
    const aligned = fresh.signatures.length === entry.signatures.length ? fresh.signatures[index] : undefined;
    const isSame = ({ text }: Signature): boolean =>
      text === signature.text || bare(text) === bare(signature.text);
    const twin = aligned && isSame(aligned) ? aligned : (fresh.signatures.find(isSame) ?? aligned);
    if (!twin) return [];
    const { file, key, line, column } = moved(subject, signature.at);
    return [
      { file, key, line, column, subject, signature, fresh: twin, shown: shown[index] ?? signature.doc },
    ];
  });
}

/** Without what a formatter changes. */
function bare(text: string): string {
  return text.replace(/[\s;,'"]/g, "");
}
