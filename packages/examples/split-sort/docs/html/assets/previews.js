// Shows a type's signature and summary while a link to it has the pointer or the focus. site.js loads it on first use.
(() => {
  const base = new URL(document.documentElement.dataset.root || "./", location.href).href;
  const LINKS = ":is(.signatures, .type, .params dt) a";
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const box = make("div", { className: "preview", id: "_preview", role: "tooltip", hidden: true });
  let types = new Map();
  let shown;

  document.body.append(box);
  document.head.append(make("script", { src: `${base}assets/types.js` }));
  document.addEventListener("podstage:types", ({ detail }) => {
    types = new Map(Object.entries(detail).map(([address, type]) => [new URL(address, base).href, type]));
    show(document.querySelector(`${LINKS}:is(:hover, :focus)`));
  });
  for (const name of ["mouseover", "focusin"])
    document.addEventListener(name, ({ target }) => box.contains(target) || show(target.closest(LINKS)));
  document.addEventListener("keydown", ({ key }) => key === "Escape" && show(null));
  document.addEventListener("click", ({ target }) => box.contains(target) || show(null));

  function show(link) {
    shown?.removeAttribute("aria-describedby");
    const [signature, summary] = (link && types.get(link.href)) ?? [];
    box.hidden = !signature;
    if (!signature) return;
    shown = link;
    link.setAttribute("aria-describedby", box.id);
    box.replaceChildren(
      make("code", { textContent: signature }),
      ...(summary ? [make("p", { textContent: summary })] : []),
    );
    const { left, top, bottom } = link.getBoundingClientRect();
    const fitsBelow = bottom + box.offsetHeight < innerHeight || top < box.offsetHeight;
    box.style.left = `${scrollX + Math.max(8, Math.min(left, document.documentElement.clientWidth - box.offsetWidth - 8))}px`;
    box.style.top = `${scrollY + (fitsBelow ? bottom : top - box.offsetHeight)}px`;
  }
})();
