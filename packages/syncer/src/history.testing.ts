// Random changes to a made-up library and to its stage2. Each takes a function that picks a number below a limit.
import { anchorsAt } from "@podstage/catalog";
import { findConflicts, scanBlocks } from "@podstage/stage-format";
import { func, klass, method, overload } from "./library.testing.ts";

const TYPES = ["string", "number", "boolean", "Date"];
const FILES = ["index", "a", "b"];

/** @param staysInPlace - No entry changes its place or takes an old name. */
export function createHistory(pick, { staysInPlace = false } = {}) {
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
  const restore = ([list, item]) => item.isReused || list.push(item);
  const reword = (text) => (pick(2) ? sentence() : text.replace(/\w+\.$/, `${fresh("src")}.`));
  const change = (item, values) => Object.assign(item ?? {}, values);

  const changesOfPlace = [
    () => change(oneOf(entries), { file: oneOf(FILES) }),
    // An old name comes back for something else.
    () =>
      removed
        .filter(([list, item]) => list === entries && !item.isReused)
        .slice(-1)
        .map(([, item]) => entries.push({ ...newEntry(), name: change(item, { isReused: true }).name })),
    () => entries.reverse(),
  ];
  const sourceChanges = [
    () => entries.splice(pick(entries.length + 1), 0, newEntry()),
    () => take(entries),
    () => take(anyOverload().params),
    () => take(oneOf(callables())?.overloads ?? [], 1),
    () => take(oneOf(entries)?.members ?? []),
    () => removed.splice(pick(removed.length), 1).map(restore),
    () => removed.splice(-1).map(restore),
    () => change(oneOf([...entries, ...callables()]), { name: fresh("f") }),
    ...(staysInPlace ? [] : changesOfPlace),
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

  const names = () =>
    entries.flatMap(({ name, members = [] }) => [name, ...members.map((each) => `${name}.${each.name}`)]);
  const anyName = () => oneOf(names()) ?? "nothing";
  const anchorOf = ({ file, name, members } = newEntry()) =>
    `${file}.md#${anchorsAt({ kind: members ? "class" : "function", name }).anchor}`;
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
    (raw) =>
      /^#+ @(?:func|method): /.test(raw)
        ? `${raw}\n\n\`\`\`ts usage\n${raw.split(" ")[2]}(${word()})\n\`\`\``
        : raw,
    (raw) => `${raw}\n\n${word()} is like {@link ${anyName()}}.`,
    (raw, path) => `${raw}\n\n${word()} sends to [it](${anchorOf(oneOf(entries)).replace(path, "")}).`,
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
    /** An outline of some of the entries and their members. */
    outline() {
      const items = entries
        .filter(() => pick(3) > 0)
        .map(({ name, members = [] }) => [
          `  - {@link ${name}}`,
          ...members.slice(pick(3)).map((each) => `    - {@link ${name}.${each.name}}`),
        ]);
      return `${[`- ${word()}`, ...(pick(2) ? items.reverse() : items).flat()].join("\n")}\n`;
    },
    /** A page with some empty regions. */
    readme() {
      const regions = Array.from({ length: 1 + pick(3) }, () =>
        oneOf([anyName(), `${anyName()} signature`, "lib", "lib index"]),
      );
      return `# Library\n\n${regions.map((each) => `<!-- podstage ${each} -->\n<!-- /podstage -->\n`).join("\n")}`;
    },
    /** A link in some entry, with its definition at the foot of the page. */
    defineLink(stage2) {
      const path = oneOf([...stage2.keys()].filter((name) => !name.startsWith("_")));
      const [label, fences] = [
        fresh("label"),
        [...stage2.get(path).matchAll(/^```ts signature\n.*\n```\n/gm)],
      ];
      const fence = oneOf(fences);
      if (!fence) return;
      const end = fence.index + fence[0].length;
      const text = `${stage2.get(path).slice(0, end)}\n${word()} cites [${label}].\n${stage2.get(path).slice(end)}`;
      stage2.set(path, `${text}\n[${label}]: https://example.com/${label}\n`);
    },
    editByHand(stage2) {
      const path = oneOf([...stage2.keys()].filter((name) => !name.startsWith("_")));
      const blocks = scanBlocks(stage2.get(path));
      const target = oneOf(blocks.slice(1).filter(({ raw }) => findConflicts(raw).length === 0));
      const edit = oneOf(handEdits);
      stage2.set(
        path,
        blocks
          .map((block) => (block === target ? edit(block.raw, path) : block.raw) + block.found.gap)
          .join(""),
      );
    },
  };
}

/** Each word that `editByHand` wrote, as often as a stage has it. */
export function handWordsIn(stage) {
  return ([...stage.values()].join("\n").match(/\bhand[a-j]+\b/g) ?? []).sort();
}
