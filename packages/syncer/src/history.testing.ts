// Random changes to a made-up library and to its stage2. Each takes a function that picks a number below a limit.
import { findConflicts, scanBlocks } from "@podstage/stage-format";
import { func, klass, method, overload } from "./library.testing.ts";

const TYPES = ["string", "number", "boolean", "Date"];
const FILES = ["index", "a", "b"];

export function createHistory(pick) {
  let serial = 0;
  const fresh = (prefix) => `${prefix}${[...String(serial++)].map((digit) => "abcdefghij"[digit]).join("")}`;
  const oneOf = (items) => items[pick(items.length)];
  const sentence = () => `${Array.from({ length: 4 }, () => fresh("src")).join(" ")}.`;
  const newParam = () => ({ name: fresh("p"), type: oneOf(TYPES), text: pick(2) ? sentence() : "" });
  const newOverload = () => ({
    params: Array.from({ length: pick(3) }, newParam),
    paragraphs: Array.from({ length: pick(3) }, sentence),
    notes: [],
    see: [],
  });
  const newCallable = () => ({ name: fresh("f"), overloads: [newOverload()] });
  const newEntry = () => ({
    ...newCallable(),
    file: oneOf(FILES),
    members: pick(4) === 0 ? [newCallable(), newCallable()] : undefined,
  });

  const entries = Array.from({ length: 3 }, newEntry);
  const removed = [];
  const callables = () => entries.flatMap((entry) => entry.members ?? [entry]);
  const anyOverload = () => oneOf(callables().flatMap(({ overloads }) => overloads)) ?? newOverload();
  const take = (list, least = 0) =>
    list.length > least && removed.push([list, ...list.splice(pick(list.length), 1)]);
  const reword = (text) => (pick(2) ? sentence() : text.replace(/\w+\.$/, `${fresh("src")}.`));
  const change = (item, values) => Object.assign(item ?? {}, values);

  const sourceChanges = [
    () => entries.splice(pick(entries.length + 1), 0, newEntry()),
    () => take(entries),
    () => take(anyOverload().params),
    () => take(oneOf(callables())?.overloads ?? [], 1),
    () => take(oneOf(entries)?.members ?? []),
    () => removed.splice(pick(removed.length), 1).map(([list, item]) => list.push(item)),
    () => removed.splice(-1).map(([list, item]) => list.push(item)),
    () => change(oneOf([...entries, ...callables()]), { name: fresh("f") }),
    () => change(oneOf(entries), { file: oneOf(FILES) }),
    () => entries.reverse(),
    () => anyOverload().params.push(newParam()),
    () => anyOverload().params.reverse(),
    () => change(oneOf(anyOverload().params), { name: fresh("p") }),
    () => change(oneOf(anyOverload().params), { type: oneOf(TYPES) }),
    () => anyOverload().params.map((param) => change(param, { text: reword(param.text) })),
    () => oneOf(callables())?.overloads.unshift(newOverload()),
    () => oneOf(callables())?.overloads.reverse(),
    () => anyOverload()[oneOf(["paragraphs", "notes", "see"])].push(sentence()),
    () => anyOverload()[oneOf(["paragraphs", "notes", "see"])].shift(),
    () => [anyOverload()].map((item) => item.notes.unshift(...item.paragraphs.splice(-1))),
    () =>
      [anyOverload()].map((item) =>
        change(item, { paragraphs: item.paragraphs.map(reword), see: item.see.map(reword) }),
      ),
  ];

  const handWords = [];
  const word = () => handWords[handWords.push(fresh("hand")) - 1];
  const handEdits = [
    (raw) => `${raw}\n\n${word()} wrote this.`,
    (raw) => (raw.startsWith("- @") ? `${raw}\n\n  ${word()} describes it.\n` : raw),
    (raw) => (raw.startsWith("- @return") ? `${raw}\n- @throws: ${word()}` : raw),
    (raw) => raw.replace(/src\w+(?=\.$)/, word),
    (raw) => raw.replace(/src\w+ /, (old) => `${old}${word()} `),
    (raw) => raw.replace(/^src\w+ /, (old) => `${old.trim()}\n`),
    (raw) => `${raw}\n\n#### ${word()}\n\n\`\`\`ts\n${word()}();\n\`\`\``,
    (raw) => (raw.startsWith("## @") ? `## ${word()}\n\n${word()} in a section.\n\n${raw}` : raw),
    (raw) => (/^(?:src\w+ ){3}src\w+\.$/.test(raw) ? "" : raw),
  ];

  const signatureOf = ({ params, paragraphs, notes, see }) =>
    overload(params.map(({ name, type }) => `${name}: ${type}`).join(", "), {
      description: paragraphs.join("\n\n"),
      notes: notes.join("\n\n"),
      texts: Object.fromEntries(params.map(({ name, text }) => [name, text])),
      fields: see.map((text) => ({ tag: "see", text })),
    });
  const entryOf = ({ name, overloads, members }) =>
    members
      ? klass(name, "", ...members.map((each) => method(each.name, ...each.overloads.map(signatureOf))))
      : func(name, ...overloads.map(signatureOf));

  return {
    handWords,
    files: () =>
      Object.fromEntries(
        FILES.map((file) => [file, entries.filter((entry) => entry.file === file).map(entryOf)]),
      ),
    changeSource: () => oneOf(sourceChanges)(),
    editByHand(stage2) {
      const path = oneOf([...stage2.keys()].filter((name) => !name.startsWith("_orphans/")));
      const blocks = scanBlocks(stage2.get(path));
      const target = oneOf(blocks.slice(1).filter(({ raw }) => findConflicts(raw).length === 0));
      const edit = oneOf(handEdits);
      stage2.set(
        path,
        blocks.map((block) => (block === target ? edit(block.raw) : block.raw) + block.found.gap).join(""),
      );
    },
  };
}

/** Each word that `editByHand` wrote, as often as a stage has it. */
export function handWordsIn(stage) {
  return ([...stage.values()].join("\n").match(/\bhand[a-j]+\b/g) ?? []).sort();
}
