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
