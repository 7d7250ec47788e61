// The search dialog. site.js loads it and MiniSearch on first use, and it then loads the search data.
(() => {
  const { root, searchShards } = document.documentElement.dataset;
  const MOST_RESULTS = 50;
  const MEMBERS = new Set([
    "constructor",
    "method",
    "property",
    "call",
    "construct",
    "index",
    "member",
    "option",
  ]);
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const COMMON_WORDS = new Set(
    "a an and are as at be by do for from how i in is it of on or that the to with".split(" "),
  );
  const records = [];
  /** By each way to write a name in lower case: alone, with its owner, and with its module. */
  const byName = new Map();
  const index = new MiniSearch({ fields: ["name", "place", "summary", "words"], tokenize, processTerm });
  let pending = Number(searchShards);
  let failed = false;
  let selected = 0;

  const dialog = make("dialog", { className: "search", ariaLabel: "Search" });
  dialog.innerHTML = `
    <input role="combobox" aria-label="Search names and prose" aria-controls="_results" aria-autocomplete="list"
      placeholder="Search names and prose" autocomplete="off" autocapitalize="off" spellcheck="false">
    <div id="_results" role="listbox" aria-label="Results"></div>
    <p role="status"></p>`;
  const [input, list, status] = dialog.children;
  document.body.append(dialog);

  input.addEventListener("input", update);
  input.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    if (event.key === "ArrowDown") select(selected + 1);
    else if (event.key === "ArrowUp") select(selected - 1);
    else if (event.key === "Enter") list.children[selected]?.click();
    else return;
    event.preventDefault();
  });
  dialog.addEventListener(
    "click",
    ({ target }) => (target === dialog || target.closest("a")) && dialog.close(),
  );
  document.addEventListener("podstage:open-search", ({ detail: typed }) => {
    if (!dialog.open) dialog.showModal();
    if (typed) input.value = typed;
    else input.select();
    update();
  });
  document.addEventListener("podstage:search", ({ detail }) => {
    for (const row of detail) add(row);
  });
  for (let shard = 0; shard < pending; shard++) {
    document.head.append(
      make("script", { src: `${root}assets/search-${shard}.js`, onload: settle, onerror: settle }),
    );
  }

  function settle({ type }) {
    failed ||= type === "error";
    pending -= 1;
    if (pending === 0) update();
  }

  function add([name, kind, place, url, summary, words]) {
    const record = { id: records.length, name, kind, place, url, summary, words };
    records.push(record);
    index.add(record);
    const path = `${place}.${name}`.toLowerCase();
    for (const { index: end } of `.${path}`.matchAll(/[./]/g)) {
      const namesakes = byName.get(path.slice(end)) ?? [];
      namesakes.push(record);
      byName.set(path.slice(end), namesakes);
    }
  }

  /** A camel-case name is each of its parts, alone and with those after it. A script without spaces is cut into pairs of characters. */
  function tokenize(text) {
    return (text.match(/[\p{L}\p{N}]+/gu) ?? []).flatMap((word) => {
      if (/^[a-z\d]+$/.test(word)) return word;
      if (/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u.test(word))
        return [...word].map((character, at, all) => character + (all[at + 1] ?? ""));
      const parts = word.split(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/);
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

  /** Exact names first, then the rest by MiniSearch's score. */
  function search(query) {
    const lower = query.toLowerCase();
    const closeness = ({ name, kind }) =>
      (name === query ? 0 : name.toLowerCase() === lower ? 1 : 2) + (MEMBERS.has(kind) ? 0.5 : 0);
    const exact = (byName.get(lower) ?? byName.get(lower.replaceAll(" ", "")) ?? []).toSorted(
      (a, b) =>
        closeness(a) - closeness(b) ||
        a.name.length - b.name.length ||
        a.place.length - b.place.length ||
        (a.url < b.url ? -1 : 1),
    );
    const words = query.split(/\s+/).filter((word) => !COMMON_WORDS.has(word.toLowerCase()));
    const ranked = index.search(words.join(" ") || query, {
      boost: { name: words.length > 2 ? 1.5 : 4, summary: 1.5, words: 0.5 },
      boostDocument: (id) => (MEMBERS.has(records[id].kind) ? 0.8 : 1),
      prefix: (term, at, terms) => at === terms.length - 1 || term.length > 5,
      fuzzy: (term) => (term.length < 4 ? 0 : term.length < 5 ? 1 : 2),
    });
    ranked.sort((a, b) => b.score - a.score || (records[a.id].url < records[b.id].url ? -1 : 1));
    return [...new Set([...exact, ...ranked.map(({ id }) => records[id])])];
  }

  function update() {
    const query = input.value.trim();
    const found = query === "" || pending > 0 ? [] : search(query);
    list.replaceChildren(...found.slice(0, MOST_RESULTS).map(option));
    list.hidden = found.length === 0;
    input.setAttribute("aria-expanded", found.length > 0);
    status.textContent = describe(query, found.length);
    select(0);
  }

  function describe(query, count) {
    if (pending > 0) return "Loading…";
    if (failed) return "Part of the search data could not be loaded. Reload the page to try again.";
    if (query === "") return "↑ ↓ to choose, Enter to open, Esc to close";
    if (count === 0) return `Nothing matches “${query}”.`;
    return count > MOST_RESULTS
      ? `The best ${MOST_RESULTS} of ${count} results`
      : `${count} ${count === 1 ? "result" : "results"}`;
  }

  function option({ name, kind, place, url, summary }, index) {
    const link = make("a", { id: `_result-${index}`, href: root + url, role: "option" });
    link.append(
      make("b", { textContent: name }),
      make("span", { className: "kind", textContent: place ? `${kind} in ${place}` : kind }),
      make("span", { className: "summary", textContent: summary }),
    );
    return link;
  }

  function select(index) {
    const options = [...list.children];
    selected = options.length === 0 ? 0 : (index + options.length) % options.length;
    for (const each of options) each.setAttribute("aria-selected", each === options[selected]);
    input.setAttribute("aria-activedescendant", options[selected]?.id ?? "");
    options[selected]?.scrollIntoView({ block: "nearest" });
  }
})();
