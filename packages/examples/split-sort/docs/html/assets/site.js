// What a page gains from a script: the theme switch, the whole navigation tree, copy buttons, and the way to search, previews and diagrams.
// It is a classic script because browsers load no module from file://.
(() => {
  const html = document.documentElement;
  const { root, page } = html.dataset;
  const THEME = "podstage-theme";
  const find = (selector) => document.querySelector(selector);
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

  html.classList.add("js");
  const savedTheme = withStorage(() => localStorage.getItem(THEME));
  if (savedTheme) html.dataset.theme = savedTheme;

  document.addEventListener("podstage:navigation", ({ detail }) => showTree(detail));
  document.addEventListener("DOMContentLoaded", () => {
    // A page that is left while it loads can get this event before it has a body.
    if (!document.body) return;
    forward();
    window.addEventListener("hashchange", forward);
    find(".theme")?.addEventListener("click", switchTheme);
    setUpSearch();
    setUpMenu();
    followReading();
    setUpPreviews();
    if ("diagrams" in html.dataset && find("pre.diagram")) load("mermaid.js", () => load("diagrams.js"));
    for (const block of document.querySelectorAll("main pre")) addCopyButton(block);
  });

  /** Goes on from an address that something once had to where it is now. */
  function forward() {
    const id = decoded(location.hash.slice(1));
    const links = [...document.querySelectorAll("a[data-forward]")];
    // A page that is gone leads on whatever the anchor.
    const link =
      links.find(({ dataset }) => dataset.forward === id) ?? find('.moved-page a[data-forward=""]');
    if (link) return location.replace(link.href);
    // The rows of a module's index have the anchors of the entries that are on other pages.
    const anchor = document.getElementById(id);
    const entry = anchor?.closest(".index dt")?.querySelector("a");
    if (entry)
      location.replace(anchor.previousElementSibling ? new URL(location.hash, entry.href) : entry.href);
  }

  /** Browsers take an anchor such as `#100%` as it is. */
  function decoded(anchor) {
    try {
      return decodeURIComponent(anchor);
    } catch {
      return anchor;
    }
  }

  function load(name, onload) {
    document.head.append(make("script", { src: `${root}assets/${name}`, onload, onerror: onload }));
  }

  function setUpPreviews() {
    const waiting = new AbortController();
    const start = ({ target }) => {
      if (!target.closest(".signatures, .type, .params")) return;
      waiting.abort();
      load("previews.js");
    };
    for (const name of ["mouseover", "focusin"])
      document.addEventListener(name, start, { signal: waiting.signal });
  }

  /** Storage throws where the user has turned it off. The theme then lasts for one page. */
  function withStorage(use) {
    try {
      return use();
    } catch {
      return null;
    }
  }

  function currentTheme() {
    return html.dataset.theme ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
  }

  function switchTheme() {
    html.dataset.theme = currentTheme() === "dark" ? "light" : "dark";
    withStorage(() => localStorage.setItem(THEME, html.dataset.theme));
  }

  function setUpSearch() {
    let isLoaded = false;
    let standIn;
    const announce = (query) =>
      document.dispatchEvent(new CustomEvent("podstage:open-search", { detail: query }));
    const open = (query) => {
      if (isLoaded) return announce(query);
      if (!standIn) {
        standIn = searchStandIn();
        const handOver = () => {
          isLoaded = true;
          standIn.handOver(announce);
        };
        load("minisearch.js", () => load("search.js", handOver));
      }
      standIn.show(query);
    };
    find(".search-open")?.addEventListener("click", () => open());
    document.addEventListener("keydown", (event) => {
      // The search box keeps the focus for a moment after its dialog has closed.
      const typing = event.target.closest("input, textarea") && !event.target.closest("dialog:not([open])");
      if (event.ctrlKey || event.metaKey ? event.key !== "k" : event.key !== "/" || typing) return;
      event.preventDefault();
      open();
    });
    const asked = new URLSearchParams(location.search).get("search");
    if (asked) open(asked);
  }

  /** A real text box for the time that search.js takes to load, so that editing, pasting and a phone's keyboard all work. */
  function searchStandIn() {
    const dialog = make("dialog", { className: "search", ariaLabel: "Search" });
    const input = make("input", { ariaLabel: "Search", autocapitalize: "off", spellcheck: false });
    let keys = [];
    input.addEventListener("input", () => {
      keys = [];
    });
    input.addEventListener("keydown", (event) => {
      if (event.isComposing || !["ArrowDown", "ArrowUp", "Enter"].includes(event.key)) return;
      event.preventDefault();
      keys.push(event.key);
    });
    dialog.addEventListener("click", ({ target }) => target === dialog && dialog.close());
    dialog.append(input);
    document.body.append(dialog);
    return {
      show(query) {
        if (!dialog.open) dialog.showModal();
        if (query) input.value = query;
        else input.select();
      },
      handOver(announce) {
        const { open } = dialog;
        const { value, selectionStart, selectionEnd } = input;
        // Closing gives the focus back, for the real dialog to return it there too.
        dialog.close();
        dialog.remove();
        if (!open) return;
        announce(value);
        const box = find(".search[open] input");
        box?.setSelectionRange(selectionStart, selectionEnd);
        for (const key of keys) box?.dispatchEvent(new KeyboardEvent("keydown", { key }));
      },
    };
  }

  function setUpMenu() {
    const menu = find(".menu");
    const show = (open) => {
      html.classList.toggle("menu-open", open);
      menu?.setAttribute("aria-expanded", open);
      const current = open && (find('.sidebar [aria-current="page"]') ?? find(".sidebar a"));
      if (!current) return;
      current.focus({ preventScroll: true });
      reveal(find('.sidebar [aria-current="location"]') ?? current, 0.3);
    };
    show(false);
    menu?.addEventListener("click", (event) => {
      event.preventDefault();
      show(!html.classList.contains("menu-open"));
    });
    find(".sidebar")?.addEventListener("click", ({ target }) => target.closest("a") && show(false));
    document.addEventListener("keydown", ({ key }) => key === "Escape" && show(false));
  }

  /**
   * Rows are `[title, page, children, mark, anchor]`, where a group's anchor is null and the mark 0 is for deprecated.
   * A branch is built when it is first opened.
   */
  function showTree(rows) {
    const list = find(".sidebar .reference > ul");
    if (!list) return;
    const outline = find(".sidebar :is(.reference, .unscripted) .outline");
    const isHere = ([, path, , , anchor]) => path === page && anchor === undefined;
    const leadsHere = (row) => isHere(row) || (row[2] ?? []).some(leadsHere);
    const isGroup = (row) => row[4] === null;
    // Groups start out open for as long as they all fit on about one screen.
    const fitOpen = (siblings) => siblings.flatMap((row) => (isGroup(row) ? row[2] : [row])).length <= 40;
    // A page that has no row, such as a type that is not exported, opens the branch of the module above it.
    const above = rows.some(leadsHere) ? undefined : [...document.querySelectorAll(".trail a")].at(-1)?.href;
    const urlOf = ([, path, , , anchor]) => `${root}${path}.html${anchor ? `#${anchor}` : ""}`;
    const leadsAbove = (row) =>
      new URL(urlOf(row), location.href).href === above || (row[2] ?? []).some(leadsAbove);
    const modules = rows.filter((row) => !isGroup(row) && row[2]?.length);
    let isMarked = false;
    const items = (siblings) => siblings.map((row) => item(row, isGroup(row) && fitOpen(siblings)));
    const item = (row, isOpen) => {
      const [title, , all = [], mark] = row;
      const element = make("li", { className: isGroup(row) ? "group" : mark === 0 ? "deprecated" : "" });
      const label = make(isGroup(row) ? "span" : "a");
      label.append(...breakable(title));
      element.append(label);
      if (isGroup(row)) label.addEventListener("click", () => label.nextElementSibling?.click());
      else label.href = isHere(row) || row[1] !== page ? urlOf(row) : `#${row[4]}`;
      const isCurrent = isHere(row) && !isMarked;
      isMarked ||= isCurrent;
      if (isCurrent) label.setAttribute("aria-current", "page");
      const own = isCurrent && outline?.children.length ? [outline] : [];
      // The page's own outline has its members already, in their groups.
      const isOwn = (child) =>
        isGroup(child)
          ? child[2].every(isOwn)
          : own[0].querySelector(`a[href="#${CSS.escape(child[4] ?? " ")}"]`);
      const children = own[0] ? all.filter((child) => !isOwn(child)) : all;
      if (children.length + own.length === 0) return element;
      const branch = () => {
        const below = make("ul");
        below.append(...items(children));
        return children.length > 0 ? [...own, below] : own;
      };
      const isOnly = modules.length === 1 && row === modules[0];
      addToggle(
        element,
        title,
        branch,
        isOpen || isOnly || leadsHere(row) || (above !== undefined && leadsAbove(row)),
      );
      return element;
    };
    list.replaceChildren(...items(rows));
    const current = list.querySelector("[aria-current]");
    if (current) reveal(current, 0.1);
  }

  /** A name that wraps between its words, as the helper of the same name makes it in templates. */
  function breakable(name) {
    const words = name.split(/(?<=[a-z]{4})(?=[A-Z].)|(?<=[A-Za-z][_/.])(?=..)/);
    return words.flatMap((word, index) => (index > 0 ? [make("wbr"), word] : word));
  }

  function addToggle(element, title, makeBranch, startsOpen) {
    const toggle = make("button", { className: "toggle", type: "button", ariaLabel: `Contents of ${title}` });
    let branch;
    const show = (open) => {
      toggle.setAttribute("aria-expanded", open);
      if (open && !branch) {
        branch = makeBranch();
        element.append(...branch);
      }
      for (const list of branch ?? []) list.hidden = !open;
    };
    toggle.addEventListener("click", () => show(toggle.getAttribute("aria-expanded") === "false"));
    element.append(toggle);
    show(startsOpen);
  }

  /** Scrolls the sidebar, and nothing else, to a link that is out of sight or near its end. */
  function reveal(link, share) {
    const sidebar = find(".sidebar");
    const offset = link.getBoundingClientRect().top - sidebar.getBoundingClientRect().top;
    if (link.offsetParent && (offset < 0 || offset > sidebar.clientHeight * 0.8)) {
      sidebar.scrollTop += offset - sidebar.clientHeight * share;
    }
  }

  /** Marks the outline's link to what is being read. */
  function followReading() {
    const links = new Map();
    for (const link of document.querySelectorAll('.outline a[href^="#"]')) {
      const target = document.getElementById(link.getAttribute("href").slice(1));
      // An alias leads to the same entry as its name, which comes first.
      if (target && !links.has(target)) links.set(target, link);
    }
    let marked;
    const mark = (changes) => {
      const link = links.get(changes.findLast(({ isIntersecting }) => isIntersecting)?.target);
      if (!link) return;
      marked?.removeAttribute("aria-current");
      marked = link;
      link.setAttribute("aria-current", "location");
      if (!find(".sidebar").matches(":hover")) reveal(link, 0.4);
    };
    const observer = new IntersectionObserver(mark, { rootMargin: "-70px 0px -85% 0px" });
    for (const target of links.keys()) observer.observe(target);
  }

  function addCopyButton(block) {
    const button = make("button", { className: "copy", type: "button", textContent: "Copy" });
    const wrapper = make("div", { className: "copyable" });
    block.replaceWith(wrapper);
    wrapper.append(block, button);
    button.addEventListener("click", async () => {
      try {
        await navigator.clipboard.writeText(block.textContent);
        button.textContent = "Copied";
      } catch {
        // A page served over plain HTTP has no clipboard.
        getSelection().selectAllChildren(block);
        button.textContent = "Selected";
      }
      setTimeout(() => {
        button.textContent = "Copy";
      }, 1500);
    });
  }
})();

// Keeps the reader's place through a reload and through Back: what is at the top of the window, what is unfolded, and the
// sidebar. Browsers keep a count of pixels, which is wrong once entries wait for layout, a fold closes or the page is edited.
(() => {
  const main = () => document.querySelector("main") ?? document.body;
  const sidebar = () => document.querySelector(".sidebar");
  /** Names this step of the history in the storage. */
  let key;
  /** `{ id, top }` of the element that the reader is in, and the window's `y` for when that is gone. */
  let spot;
  /** While a restored spot is held against changes of layout: where it has put the window. */
  let heldAt;

  document.addEventListener("DOMContentLoaded", () => {
    // A page that is left while it loads can get this event before it has a body.
    if (!main() || !hasStorage()) return;
    arrive();
    new ResizeObserver(() => heldAt !== undefined && scrollToSpot()).observe(main());
    window.addEventListener("scroll", () => scrollY !== heldAt && track(), { passive: true });
    window.addEventListener("pagehide", () => {
      if (scrollY !== heldAt) track();
      save();
    });
    // This also follows a link within the page.
    window.addEventListener("popstate", () => {
      save();
      arrive();
    });
  });

  function hasStorage() {
    try {
      sessionStorage.setItem("podstage-place", "");
      return true;
    } catch {
      return false;
    }
  }

  function arrive() {
    key = history.state?.place ?? `podstage-place-${Math.random()}`;
    history.replaceState({ ...history.state, place: key }, "");
    history.scrollRestoration = "manual";
    const saved = JSON.parse(sessionStorage.getItem(key));
    if (!saved) return track();
    for (const [name, fold] of folds()) fold.open = saved.folds[name] ?? fold.open;
    for (const [name, toggle] of branches())
      if (isOpen(toggle) !== saved.branches.includes(name)) toggle.click();
    sidebar()?.scrollTo(0, saved.sidebarTop);
    spot = saved.spot;
    scrollToSpot();
  }

  function save() {
    const place = {
      spot,
      folds: Object.fromEntries([...folds()].map(([name, { open }]) => [name, open])),
      branches: [...branches()].flatMap(([name, toggle]) => (isOpen(toggle) ? name : [])),
      sidebarTop: sidebar()?.scrollTop,
    };
    try {
      sessionStorage.setItem(key, JSON.stringify(place));
    } catch {
      // The storage is full.
      history.scrollRestoration = "auto";
    }
  }

  function track() {
    const element = scrollY > 0 ? elementAtTop(main()) : undefined;
    spot = { id: element?.id, top: element?.getBoundingClientRect().top, y: scrollY };
    heldAt = undefined;
  }

  function scrollToSpot() {
    const element = spot.id && document.getElementById(spot.id);
    scrollTo(scrollX, element ? scrollY + element.getBoundingClientRect().top - spot.top : spot.y);
    heldAt = scrollY;
  }

  /** The last element with an id that starts in the top quarter of the window, or above it. It lays out no entry that is out of sight. */
  function elementAtTop(parent) {
    const line = innerHeight / 4;
    let found;
    for (const child of parent.matches("figure, details:not([open])") ? [] : parent.children) {
      const { top, bottom } = child.getBoundingClientRect();
      if (top === bottom) continue;
      if (top > line) break;
      if (child.id) found = child;
      if (bottom > line) return elementAtTop(child) ?? found;
    }
    return found;
  }

  /** Each fold goes by the entry that it is in and its count there, so an edit to another entry does not rename it. */
  function* folds() {
    const counts = new Map();
    for (const fold of main().querySelectorAll("details")) {
      const id = fold.closest("[id]")?.id;
      counts.set(id, (counts.get(id) ?? 0) + 1);
      yield [`${id} ${counts.get(id)}`, fold];
    }
  }

  /** The sidebar's toggles, by the titles above them. A branch is looked into after its toggle's turn, which may build it. */
  function* branches(parent = sidebar()?.querySelector(".reference"), above = "") {
    for (const toggle of parent?.querySelectorAll(":scope > ul > li > .toggle") ?? []) {
      const name = `${above}/${toggle.previousElementSibling.textContent}`;
      yield [name, toggle];
      yield* branches(toggle.parentElement, name);
    }
  }

  function isOpen(toggle) {
    return toggle.getAttribute("aria-expanded") === "true";
  }
})();
