// Decides what a query means. search.js loads it, and hands it the search data.
//
// A query is first read as a name, perhaps with its owner or its package. Each way in which it differs from one has a cost,
// and the cheapest comes first. MiniSearch then adds what has the query's words anywhere in its name or its prose.
window.podstageRanking = (() => {
  const COST = {
    otherCase: 0.15,
    /** `share replay` for `shareReplay`. */
    spaced: 0.25,
    /** `sort array` for `Array.sort`. */
    ownerLast: 0.1,
    /** `Option.map`, where `Option` is further up than the owner. */
    farOwner: 0.3,
    /** `retry limit` for `RetryOptions.limit`. */
    partOfOwner: 0.4,
    unfinished: 1,
    /** Two letters swapped, or one left out. */
    slip: 1.5,
    /** One letter too many, or a wrong one. */
    typo: 1.8,
    member: 0.2,
    unexported: 0.2,
    deprecated: 0.35,
    /** A heading that is the query, and one that has it among other words. */
    heading: 0.4,
    phraseInHeading: 0.42,
    wordInHeading: 1,
    unfinishedInHeading: 1.45,
  };
  const MEMBERS = new Set("constructor method property call construct index member option event".split(" "));
  const PROSE = new Set(["guide", "section", "page"]);
  const COMMON_WORDS = new Set(
    "a an and are as at be by do for from how i in is it of on or that the to with".split(" "),
  );
  const MOST_STEPS = 6;
  /** After so many names, nobody reads on to the prose, which is the slow part. */
  const ENOUGH_NAMES = 20;
  const MOST_IN_PROSE = 200;

  const records = [];
  const headings = [];
  /** By the last step of a name, as `keyOf` gives it. */
  const byName = new Map();
  const byUrl = new Map();
  const places = new Set();
  const index = new MiniSearch({ fields: ["name", "summary", "words"], tokenize, processTerm });

  function add([name, kind, place, url, summary, words, more]) {
    const record = { id: records.length, name, kind, place, url, summary, words, ...more };
    records.push(record);
    places.add(place);
    if (!byUrl.has(url)) byUrl.set(url, record);
    if (!record.repeated) index.add(record);
    if (PROSE.has(kind)) headings.push({ record, title: ` ${wordsOf(name).join(" ")} ` });
    // `new Range` and `Range()` are found as `Range`, after that itself.
    else addName(record, stepsOf(name.replace(/^new /, "")));
    for (const [member, address] of Object.entries(record.inherits ?? {})) {
      const heir = { name: `${name}.${member}`, kind: "member", place, url: address, isInherited: true };
      addName({ ...heir, summary: "", words: "", repeated: true }, stepsOf(heir.name));
    }
  }

  function addName(record, steps) {
    const isModule = record.kind === "module";
    record.last = steps.pop() ?? "";
    record.owners = isModule ? steps : [...stepsOf(record.place), ...steps];
    const key = keyOf(record.last);
    if (byName.has(key)) byName.get(key).push(record);
    else byName.set(key, [record]);
  }

  /**
   * The records that answer a query, best first.
   * @param here - The address of the open page, whose module and package come first among equals.
   */
  function search(query, here) {
    const named = withoutCall(query);
    const { sure, mistyped } = rankNames(named, query, byUrl.get(here));
    // `Option.map` is no sentence.
    const isPath = /^\S+[./#]\S+$/.test(named) && sure.length + mistyped.length > 0;
    if (isPath || sure.length >= ENOUGH_NAMES) return distinct([...sure, ...mistyped]);
    const inProse = matchProse(named);
    // A word that the docs use is seldom a typo.
    const isWord = mistyped.length > 0 && index.search(named, { combineWith: "AND" }).length > 0;
    return distinct(isWord ? [...sure, ...inProse, ...mistyped] : [...sure, ...mistyped, ...inProse]);
  }

  /** `new Foo<T>(a)` and `await foo.bar(` as the name alone. */
  function withoutCall(query) {
    return query.replace(/(?<=[\w$])[(<].*/, "").replace(/^(?:new|await|typeof) +(?=\S+$)/, "");
  }

  /** The names and the headings that fit, in order: those that take no typo for granted, and the others. */
  function rankNames(named, query, reader) {
    const costs = new Map();
    const offer = (record, cost) => cost < (costs.get(record) ?? Infinity) && costs.set(record, cost);
    matchNames(named, offer);
    matchHeadings(query, offer);
    const distanceOf = distanceFrom(reader);
    const ranked = [...costs]
      .map(([record, cost]) => ({
        record,
        total: Math.round((cost + standingOf(record)) * 1000),
        distance: distanceOf(record),
        depth: record.owners?.length ?? 0,
      }))
      .sort(
        (a, b) =>
          a.total - b.total || a.distance - b.distance || a.depth - b.depth || byWeight(a.record, b.record),
      )
      .map(({ record }) => record);
    return {
      sure: ranked.filter((record) => costs.get(record) < COST.slip),
      mistyped: ranked.filter((record) => costs.get(record) >= COST.slip),
    };
  }

  /** One record for each place. A function's options all have its address. */
  function distinct(found) {
    const seen = new Set();
    return found
      .filter(({ url, kind, name }) => {
        const place = kind === "option" ? name + url : url;
        return !seen.has(place) && seen.add(place);
      })
      .map((record) => (record.isInherited ? asInherited(record) : record));
  }

  function matchNames(query, offer) {
    const steps = stepsOf(query);
    if (steps.length > MOST_STEPS) return;
    const isSpaced = /\w +\w/.test(query);
    // After a dot, only a member can follow.
    const wantsMember = /^[.#]/.test(query);
    const read = (words, owners, base) => {
      const written = words.join("");
      const costOfOwners = ownerMatcher(owners);
      for (const [namesakes, cost] of namesLike(keyOf(written)))
        for (const record of namesakes) {
          // An inherited member is found under its own type, unless the query names the heir.
          if (record.isInherited && owners.length === 0) continue;
          const isAsWritten = words.length > 1 || record.last.startsWith(written);
          const isOtherCase = cost < COST.slip ? !isAsWritten : record.last[0] !== written[0];
          const kind = wantsMember && !MEMBERS.has(record.kind) ? 2 * COST.member : 0;
          offer(record, base + cost + costOfOwners(record) + kind + (isOtherCase ? COST.otherCase : 0));
        }
    };
    for (let at = 0; at < steps.length; at++) {
      const [before, after] = [steps.slice(0, at), steps.slice(at)];
      if (isSpaced || after.length === 1) read(after, before, after.length > 1 ? COST.spaced : 0);
      if (isSpaced && at > 0) read(before, after, COST.ownerLast + (at > 1 ? COST.spaced : 0));
    }
  }

  /** The records of each name that a key may stand for, with the cost. */
  function* namesLike(key) {
    if (key === "") return;
    for (const [name, namesakes] of byName) {
      const cost = name.startsWith(key) ? costOfRest(name.length - key.length) : costOfMistakes(key, name);
      if (cost < Infinity) yield [namesakes, cost];
    }
  }

  /** Of the names that start alike, the shortest is the likeliest. */
  function costOfRest(letters) {
    return letters === 0 ? 0 : COST.unfinished + Math.min(0.3, letters / 50);
  }

  /** One mistake is forgiven from three letters on, two slips from five, and any two mistakes from eight. */
  function costOfMistakes(typed, name) {
    const cost = costOfTypos(typed, name, typed.length < 3 ? 0 : typed.length < 5 ? 1 : 2);
    return typed.length < 8 && cost > 2 * COST.slip ? Infinity : cost;
  }

  function costOfTypos(typed, name, allowed) {
    if (typed === name) return 0;
    if (allowed === 0 || Math.abs(typed.length - name.length) > allowed) return Infinity;
    let at = 0;
    while (typed[at] === name[at]) at++;
    const after = (inTyped, inName) =>
      costOfTypos(typed.slice(at + inTyped), name.slice(at + inName), allowed - 1);
    const isSwap = typed[at] === name[at + 1] && typed[at + 1] === name[at];
    return Math.min(
      COST.slip + Math.min(isSwap ? after(2, 2) : Infinity, after(0, 1)),
      COST.typo + Math.min(after(1, 1), after(1, 0)),
    );
  }

  /** Gives the function that says how well a record's owners, modules and package fit what was typed for them. */
  function ownerMatcher(typed) {
    if (typed.length === 0) return () => 0;
    // `hash map get` may mean `HashMap.get`.
    const readings = typed.length > 1 ? [typed, [typed.join("")]] : [typed];
    const known = new Map(readings.flat().map((word) => [word, new Map()]));
    const costIn = (owners, words) =>
      words.reduce((sum, word, at) => {
        const [costs, expected] = [known.get(word), owners.length - words.length + at];
        let least = Infinity;
        for (const [place, step] of owners.entries()) {
          if (!costs.has(step)) costs.set(step, costOfOwner(word, step));
          least = Math.min(least, costs.get(step) + (place === expected ? 0 : COST.farOwner));
        }
        return sum + least;
      }, 0);
    const costOfPath = (owners) =>
      readings.reduce((least, words) => Math.min(least, costIn(owners, words)), Infinity);
    return ({ owners, place, alsoIn = [] }) =>
      alsoIn.reduce(
        (least, module) =>
          Math.min(least, costOfPath([...stepsOf(module), ...owners.slice(stepsOf(place).length)])),
        costOfPath(owners),
      );
  }

  function costOfOwner(word, step) {
    const [typed, whole] = [keyOf(word), keyOf(step)];
    if (typed === whole) return word === step || word === typed ? 0 : COST.otherCase;
    return partsOf(step).some((part) => keyOf(part) === typed)
      ? COST.partOfOwner
      : costOfMistakes(typed, whole);
  }

  function matchHeadings(query, offer) {
    const words = wordsOf(query);
    const phrase = ` ${words.join(" ")}`;
    for (const { record, title } of words.length > 0 ? headings : []) {
      const at = title.indexOf(phrase);
      if (at === -1) continue;
      const isWhole = title[at + phrase.length] === " ";
      const inside = words.length > 1 ? COST.phraseInHeading : COST.wordInHeading;
      const cost = !isWhole ? COST.unfinishedInHeading : title === `${phrase} ` ? COST.heading : inside;
      // A higher heading is about more of the subject, and one that opens with it more surely so.
      offer(record, cost + (record.level ?? 1) / 500 + (at > 0 ? 0.004 : 0));
    }
  }

  function matchProse(query) {
    const all = query.split(/\s+/);
    // A package's name is all over its docs, so it is slow to look up and tells little.
    const words = all.filter(
      (word) => !COMMON_WORDS.has(word.toLowerCase()) && !places.has(word.toLowerCase()),
    );
    const found = index.search(words.join(" ") || query, {
      boost: { name: words.length > 2 ? 1.5 : 4, summary: 1.5, words: 0.5 },
      boostDocument: (id) => 1 - standingOf(records[id]),
      prefix: (term, at, terms) => term.length > (at === terms.length - 1 ? 2 : 5),
      fuzzy: (term) => (term.length < 5 ? 0 : term.length < 8 ? 1 : 2),
    });
    // `runPromise` answers "run as promise" better than `runPromiseExit`, of whose name less was asked for.
    const asked = new Set(all.flatMap(tokenize).map((word) => processTerm(word)));
    const shareAsked = ({ last, name }) => {
      const parts = last === undefined ? wordsOf(name) : partsOf(last);
      const { length } = parts.filter((part) => asked.has(processTerm(part)));
      return length && (length / parts.length) * Math.min(1, length / words.length);
    };
    const ownersAsked = ({ place, owners = [] }) =>
      [...wordsOf(place), ...owners].filter((word) => asked.has(processTerm(word))).length;
    const boostOf = (record) => (1 + shareAsked(record)) * (1 + ownersAsked(record) / 4);
    return found
      .slice(0, MOST_IN_PROSE)
      .map(({ id, score }) => ({ record: records[id], score: score * boostOf(records[id]) }))
      .sort((a, b) => b.score - a.score || byWeight(a.record, b.record))
      .map(({ record }) => record);
  }

  /** The cost that a record has whatever the query. */
  function standingOf({ kind, deprecated, unexported }) {
    return (
      (MEMBERS.has(kind) ? COST.member : 0) +
      (deprecated ? COST.deprecated : 0) +
      (unexported ? COST.unexported : 0)
    );
  }

  /** The reader's module comes first, then their package, and a copy after its original. */
  function distanceFrom(reader) {
    const isModule = reader?.kind === "module" || reader?.kind === "namespace";
    const module = isModule ? [...reader.owners, reader.last] : reader?.owners;
    const isInModule = ({ owners }) =>
      owners?.length === module?.length && owners?.every((step, at) => step === module[at]);
    const name = /^(?:@[^/]+\/)?[^/]*/.exec(reader?.place || (isModule ? reader.name : ""))[0];
    const isInPackage = ({ place }) => name !== "" && (place === name || place.startsWith(`${name}/`));
    return (record) => (isInModule(record) ? 0 : isInPackage(record) ? 2 : 4) + (record.repeated ? 1 : 0);
  }

  /** An inherited member is shown under its heir's name, and as what it is where it is declared. */
  function asInherited({ name, place, ...heir }) {
    const { kind, summary, deprecated } = byUrl.get(heir.url) ?? heir;
    return { name, place, url: heir.url, kind: `inherited ${kind}`, summary, deprecated };
  }

  /** What has more said of it is more often what people look for. The address only makes the order certain. */
  function byWeight(a, b) {
    return b.words.length - a.words.length || (a.url < b.url ? -1 : 1);
  }

  function stepsOf(name) {
    return name.match(/[^\s./#:!@()[\]"'`]+/g) ?? [];
  }

  /** Names are compared without case, and without the hyphens and underscores inside them. */
  function keyOf(name) {
    return name.toLowerCase().replace(/(?<=[^_-])[_-]+/g, "");
  }

  function wordsOf(text) {
    return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  }

  function partsOf(name) {
    return name.split(/[_-]|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/);
  }

  /** A camel-case name is each of its parts, alone and with those after it. A script without spaces is cut into pairs of characters. */
  function tokenize(text) {
    return (text.match(/[\p{L}\p{N}]+/gu) ?? []).flatMap((word) => {
      if (/^[a-z\d]+$/.test(word)) return word;
      if (/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u.test(word))
        return [...word].map((character, at, all) => character + (all[at + 1] ?? ""));
      const parts = partsOf(word);
      return parts.length > 1
        ? [...parts.slice(0, -1).map((_, at) => parts.slice(at).join("")), ...parts]
        : word;
    });
  }

  /** Without a plural's or a verb's ending. Common words count only in names. */
  function processTerm(term, field) {
    const word = term.toLowerCase();
    return field !== undefined && field !== "name" && COMMON_WORDS.has(word)
      ? null
      : word.replace(/(?<=\w{3})(?:ing|ed|(?<!s)s)$/, "").replace(/(?<=\w{3})e$/, "");
  }

  return { add, search };
})();
