// The search dialog. site.js loads it on first use, and it then loads the search data.
(() => {
  const { root, searchShards } = document.documentElement.dataset;
  const MOST_RESULTS = 50;
  const MEMBERS = new Set(["constructor", "method", "property", "call", "construct", "index", "member"]);
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const records = [];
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
    for (const row of detail) records.push(toRecord(row));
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

  function toRecord([name, kind, place, url, summary, words]) {
    const lower = name.toLowerCase();
    const parts = name.replace(/([a-z\d])([A-Z])/g, "$1 $2").replace(/[_./-]/g, " ");
    const heading = ` ${parts} ${name} ${place}`.toLowerCase();
    const path = `${place}.${name}`.toLowerCase();
    return {
      name,
      kind,
      place,
      url,
      summary,
      lower,
      heading,
      path,
      opening: summary.toLowerCase(),
      words: ` ${words}`,
    };
  }

  /** How well a record matches, from 0 for the exact name. No match is -1. */
  function rank(record, query, lower, terms) {
    if (record.name === query) return 0;
    if (record.lower === lower) return 1;
    if (record.path === lower || record.path.endsWith(`.${lower}`) || record.path.endsWith(`/${lower}`))
      return 2;
    if (record.lower.startsWith(lower)) return 3;
    if (record.lower.includes(lower) || (lower.includes(".") && record.path.includes(lower))) return 4;
    if (terms.length === 0) return -1;
    const named = (term) => record.heading.includes(` ${term}`);
    if (terms.every(named)) return 5;
    // Scripts without spaces have no start of a word to look for.
    const written = (term) => record.words.includes(/^[a-z]/.test(term) ? ` ${term}` : term);
    if (!terms.every((term) => named(term) || written(term))) return -1;
    if (record.opening.includes(lower)) return 6;
    return terms.every((term) => named(term) || record.opening.includes(term)) ? 7 : 8;
  }

  function search(query) {
    const lower = query.toLowerCase();
    const terms = lower.match(/[\p{L}\p{N}]{2,}/gu) ?? [];
    const found = [];
    for (const record of records) {
      const score = rank(record, query, lower, terms);
      if (score !== -1) found.push({ record, score: score + (MEMBERS.has(record.kind) ? 0.5 : 0) });
    }
    const shorter = (a, b) => a.name.length - b.name.length || a.place.length - b.place.length;
    found.sort(
      (a, b) => a.score - b.score || shorter(a.record, b.record) || (a.record.url < b.record.url ? -1 : 1),
    );
    return found.map(({ record }) => record);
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
