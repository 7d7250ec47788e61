// Numbered notes in a stage2 page, and what each one is attached to.
import {
  type Block,
  blocksOf,
  type EntryNode,
  fieldsOf,
  notesStart,
  printTree,
  readTree,
} from "@podstage/stage-format";

/** An entry, or a parameter of one of its signatures. */
export interface Subject {
  entry: string;
  /** The names and types of the signature's parameters. Empty for an entry. */
  signature: string;
  parameter: string;
}

interface Spot {
  subject: Subject;
  /** The text that a note on the subject would be in. */
  text: string;
  add(note: string): void;
}

const NOTE = /NOTE-\d+/g;

/** The page with a new note on each subject that has none. `written` learns what each is about. */
export function addNotes(text: string, path: string, written: Map<string, Subject>): string {
  const page = readTree(text, path);
  for (const spot of page.items.flatMap((item) => (item.role === "entry" ? spotsOf(item, "") : []))) {
    if (spot.text.includes("NOTE-")) continue;
    const id = `NOTE-${written.size}`;
    written.set(id, spot.subject);
    spot.add(`${id} was written by hand.`);
  }
  return printTree(page);
}

export function findNotes(
  text: string,
  path: string,
): { subjects: Subject[]; notes: { id: string; subject: Subject }[] } {
  const spots = readTree(text, path).items.flatMap((item) =>
    item.role === "entry" ? spotsOf(item, "") : [],
  );
  const notes = spots.flatMap(({ subject, text: prose }) =>
    (prose.match(NOTE) ?? []).map((id) => ({ id, subject })),
  );
  return { subjects: spots.map(({ subject }) => subject), notes };
}

/** An entry's note is a paragraph after its description. A parameter's is a sentence after its own text. */
function spotsOf(node: EntryNode, owner: string): Spot[] {
  const entry = `${owner}${node.static ? "static " : ""}${node.name || node.kind}`;
  const own = blocksOf({ ...node, members: [] }).filter(
    (block) => block.kind !== "field" || block.field.tag !== "param",
  );
  const [first, second] = node.signatures;
  const { body } = first && !second ? first : node;
  const whole: Spot = {
    subject: { entry, signature: "", parameter: "" },
    text: own.map(({ raw }) => raw).join("\n"),
    add: (note) => body.splice(notesStart(body), 0, { kind: "prose", raw: note }),
  };
  const parameters = node.signatures.flatMap((signature) => {
    const blocks = fieldsOf(signature.body, "param");
    const list = blocks.map(({ field }) => `${field.name}: ${field.type}`).join(", ");
    return blocks.map((block): Spot => {
      const noted = (note: string): Block => ({
        ...block,
        found: undefined,
        raw: `${block.raw}${block.field.text === "" ? "\n\n  " : " "}${note}`,
      });
      return {
        subject: { entry, signature: list, parameter: block.field.name ?? "" },
        text: block.raw,
        add: (note) => signature.body.splice(signature.body.indexOf(block), 1, noted(note)),
      };
    });
  });
  return [whole, ...parameters, ...node.members.flatMap((member) => spotsOf(member, `${entry}.`))];
}
