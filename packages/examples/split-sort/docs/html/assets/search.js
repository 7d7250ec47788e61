// The search dialog. site.js loads it and MiniSearch on first use, and it then loads the ranking and the search data.
(() => {
  const { root, page, searchShards } = document.documentElement.dataset;
  const MOST_RESULTS = 50;
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const scripts = ["ranking", ...Array(Number(searchShards)).keys()];
  let pending = scripts.length;
  let failed = false;
  let selected = 0;
  /** The keys that choose a result, and were pressed before there was one. */
  let earlyKeys = [];
  let savingSoon;

  const dialog = make("dialog", { className: "search", ariaLabel: "Search" });
  dialog.innerHTML = `
    <input role="combobox" aria-label="Search names and prose" aria-controls="_results" aria-autocomplete="list"
      placeholder="Search names and prose" autocomplete="off" autocapitalize="off" spellcheck="false">
    <button class="tool close" type="button" aria-label="Close the search">×</button>
    <div id="_results" role="listbox" aria-label="Results"></div>
    <p role="status"></p>`;
  const [input, , list, status] = dialog.children;
  document.body.append(dialog);

  input.addEventListener("input", () => {
    earlyKeys = [];
    update();
    // Browsers limit how often the address may change.
    clearTimeout(savingSoon);
    savingSoon = setTimeout(saveQuery, 300);
  });
  input.addEventListener("keydown", (event) => {
    if (event.isComposing || !["ArrowDown", "ArrowUp", "Enter"].includes(event.key)) return;
    event.preventDefault();
    if (pending > 0) earlyKeys.push(event.key);
    else press(event.key);
  });
  dialog.addEventListener("click", ({ target }) => {
    if (target === dialog || target.closest(".close")) dialog.close();
    else if (target.closest("a")) saveQuery();
  });
  dialog.addEventListener("close", () => {
    earlyKeys = [];
    saveQuery();
  });
  document.addEventListener("podstage:open-search", ({ detail: typed }) => {
    if (!dialog.open) dialog.showModal();
    if (typed) input.value = typed;
    else input.select();
    update();
  });
  document.addEventListener("podstage:search", ({ detail }) => {
    for (const row of detail) window.podstageRanking?.add(row);
  });
  for (const name of scripts) {
    const src = `${root}assets/search-${name}.js`;
    document.head.append(make("script", { src, async: false, onload: settle, onerror: settle }));
  }

  function settle({ type }) {
    failed ||= type === "error";
    pending -= 1;
    if (pending > 0) return;
    update();
    for (const key of dialog.open ? earlyKeys : []) press(key);
  }

  function press(key) {
    if (key === "Enter") list.children[selected]?.click();
    else select(selected + (key === "ArrowDown" ? 1 : -1));
  }

  /** The address has the query while the dialog is open, so Back, a reload and a shared link all show it again. */
  function saveQuery() {
    clearTimeout(savingSoon);
    const url = new URL(location.href);
    if (dialog.open && input.value) url.searchParams.set("search", input.value);
    else url.searchParams.delete("search");
    if (url.href !== location.href) history.replaceState(history.state, "", url);
  }

  function update() {
    const query = input.value.trim();
    const isReady = query !== "" && pending === 0;
    const found = (isReady && window.podstageRanking?.search(query, `${page}.html`)) || [];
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
      ? `The best ${MOST_RESULTS} results`
      : `${count} ${count === 1 ? "result" : "results"}`;
  }

  function option({ name, kind, place, page: title, url, summary, deprecated }, index) {
    const link = make("a", { id: `_result-${index}`, href: root + url, role: "option" });
    const where = [place, title].filter(Boolean).join(" › ");
    link.append(
      make("b", { textContent: name }),
      ...(deprecated
        ? [make("span", { className: "badge deprecated", textContent: "deprecated" }), " "]
        : []),
      make("span", { className: "kind", textContent: where ? `${kind} in ${where}` : kind }),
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
