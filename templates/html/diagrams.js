// Draws the Mermaid fences of a page. site.js loads it and Mermaid if there are any.
(async () => {
  /** A diagram shrinks to fit while its text can still be read, and scrolls from there on. */
  const SMALLEST_SCALE = 0.8;
  const THEMES = { light: "default", dark: "dark" };
  const { mermaid } = window;
  // Without its script, the name may be that of a heading's id.
  if (!mermaid?.render) return;

  for (const [index, block] of [...document.querySelectorAll("pre.diagram")].entries()) {
    const figure = Object.assign(document.createElement("figure"), { className: "diagram", tabIndex: 0 });
    try {
      // Both themes are drawn, since printing does not wait for a new drawing.
      for (const name of Object.keys(THEMES))
        figure.append(await draw(block.textContent, name, `_diagram-${index}-${name}`));
      (block.closest(".copyable") ?? block).replaceWith(figure);
    } catch {
      // A diagram that Mermaid cannot read stays code.
    }
  }

  async function draw(source, name, id) {
    mermaid.initialize({
      startOnLoad: false,
      securityLevel: "strict",
      suppressErrorRendering: true,
      theme: THEMES[name],
    });
    const { svg } = await mermaid.render(id, source);
    const drawing = Object.assign(document.createElement("span"), {
      className: `${name}-only`,
      innerHTML: svg,
    });
    const image = drawing.querySelector("svg");
    // Unless its author gave it an `accTitle`, its source is the only text that describes it.
    if (!image.hasAttribute("aria-labelledby")) image.setAttribute("aria-label", source);
    image.style.setProperty("--smallest", `${(image.viewBox.baseVal?.width ?? 0) * SMALLEST_SCALE}px`);
    return drawing;
  }
})();
