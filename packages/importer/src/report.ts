// What an import tells its user: where the reference has drifted from the source, and what gave way to the real facts.

import { contradictsDefault, contradictsType } from "@podstage/catalog";
import { plainText } from "@podstage/markdown";
import { type Finding, type Place, titleOf, warning } from "@podstage/model";
import { typeIn } from "./facts.ts";
import type { Mention } from "./mention.ts";
import type { Document } from "./outline.ts";
import {
  callableOf,
  declarationsOf,
  type Subject,
  type Subjects,
  signaturesOf,
  typesOf,
} from "./subjects.ts";

type Line = Required<Pick<Place, "file" | "line">>;

export class Report {
  readonly findings: Finding[] = [];
  /** The text that was left out, as stage2 says the same from the source. */
  readonly restated: (Line & { text: string })[] = [];
  readonly placed: (Line & { subject: Subject })[] = [];

  constructor(private readonly subjects: Subjects) {}

  restate({ file, line }: Line, text: string): void {
    if (text !== "") this.restated.push({ file, line, text });
  }

  place({ file, line }: Line, subject: Subject): void {
    this.placed.push({ file, line, subject });
  }

  gone(at: Line, name: string, owner: Subject | undefined): void {
    const unlisted = owner?.item.unlisted?.[0];
    const what = owner ? `\`${owner.label}\` has no \`${name}\`` : `nothing exports \`${name}\``;
    this.findings.push(
      warning("drift-gone", at, `${what}${unlisted ? `, unless it is from \`${unlisted}\`` : ""}.`),
    );
  }

  /** A parameter that was found by its position. */
  renamed(at: Line, { label, name, field }: Subject, written: string | undefined): void {
    if (field?.tag !== "param" || written === undefined || written.toLowerCase() === name.toLowerCase())
      return;
    this.findings.push(warning("drift-signature", at, `\`${label}\` is documented as \`${written}\`.`));
  }

  /** @param written - Markdown. */
  compareType(at: Line, subject: Subject | undefined, written: string | undefined): void {
    if (!subject || written === undefined) return;
    const [type, declared] = [typeIn(written), [...new Set(typesOf(subject))]];
    const generics = signaturesOf(subject.proseOwner)
      .concat(subject.proseOwner.owner ? signaturesOf(subject.proseOwner.owner) : [])
      .flatMap(({ doc }) => doc.fields.filter(({ tag }) => tag === "typeParam"));
    const isInSome =
      subject.field !== undefined && declarationsOf(subject).length < signaturesOf(subject.proseOwner).length;
    if (
      declared.length === 0 ||
      isInSome ||
      generics.some(({ name = "" }) => declared.join().split(/\W+/).includes(name))
    )
      return;
    if (!declared.every((each) => contradictsType(type, each, this.subjects.catalog))) return;
    this.findings.push(
      warning(
        "drift-type",
        at,
        `\`${subject.label}\` is documented as \`${type}\`, and is \`${declared.join("` or `")}\`.`,
      ),
    );
  }

  /** Gives whether the written default is wrong. */
  compareDefault(
    at: Line,
    subject: Subject,
    written: string | undefined,
    declared: string | undefined,
  ): boolean {
    if (written === undefined || declared === undefined || !contradictsDefault(written, declared))
      return false;
    this.findings.push(
      warning(
        "drift-default",
        at,
        `\`${subject.label}\` is documented to default to \`${plainText(written)}\`, and the source says \`${plainText(declared)}\`.`,
      ),
    );
    return true;
  }

  /** Holds a call in a heading or a fence to the overloads.  */
  compareCall(at: Line, subject: Subject, { parameters = [] }: Mention): void {
    const own = this.subjects.parametersOf(subject);
    const lists = signaturesOf(callableOf(subject).proseOwner).map(({ doc }) => doc.fields);
    if (
      subject.field ||
      !lists.some((fields) => fields.some(({ tag }) => tag === "return" || tag === "param"))
    )
      return;
    const counts = lists.map((fields) =>
      fields.filter(({ tag, name }) => tag === "param" && !name?.includes(".")),
    );
    const most = Math.max(
      ...counts.map((fields) => (fields.some(({ rest }) => rest) ? Infinity : fields.length)),
    );
    if (parameters.length > most)
      this.findings.push(
        warning(
          "drift-signature",
          at,
          `\`${subject.label}\` is documented with ${parameters.length} parameters, and takes ${most}.`,
        ),
      );
    for (const { name, optional, type } of parameters) {
      const parameter = own.find((each) => each.name === name);
      this.compareType(at, parameter, type && `\`${type}\``);
      const declared = parameter ? declarationsOf(parameter) : [];
      if (
        optional &&
        declared.length === lists.length &&
        declared.every((each) => !each.optional && !each.rest && !each.default)
      )
        this.findings.push(
          warning(
            "drift-signature",
            at,
            `\`${name}\` of \`${subject.label}\` is documented as optional, and is required.`,
          ),
        );
    }
  }

  /** The exports that no document names, in the modules that the reference is about, and likewise the options and members. */
  addUnmentioned(documents: readonly Document[], stage2: string): void {
    const words = new Set(documents.flatMap(({ text }) => text.match(/[\p{ID_Continue}$]+/gu) ?? []));
    const tell = (owner: string, all: readonly Subject[]): void => {
      const missing = all.filter(({ item }) => /^[\w$]+$/.test(item.name) && !words.has(item.name));
      const { proseOwner } = missing[0] ?? {};
      const names = [...new Set(missing.map(({ name }) => `\`${name}\``))].join(", ");
      if (proseOwner)
        this.findings.push(
          warning(
            "drift-unmentioned",
            { file: `${stage2}/${proseOwner.page.path}`, line: proseOwner.entry.at?.line ?? 1 },
            `${owner}: ${names}.`,
          ),
        );
    };
    const items = this.placed.map(({ subject }) => subject.item);
    for (const module of this.subjects.catalog.modules.filter((each) =>
      items.some((item) => item.module === each),
    ))
      tell(
        `exports of ${titleOf(module.name)}`,
        this.subjects.entries.filter(({ item }) => item.module === module && item.exports.length > 0),
      );
    for (const owner of this.subjects.entries.filter(({ item }) => items.some((each) => each.owner === item)))
      tell(`members of ${owner.label}`, this.subjects.membersOf(owner));
  }
}
