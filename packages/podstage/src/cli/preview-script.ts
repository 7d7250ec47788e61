// What `serve` adds to each page: it reloads after a build, and shows a build's errors above the page.

/** An error as a page shows it. */
export interface Problem {
  /** `file:line:column`, or empty. */
  place: string;
  message: string;
  /** The line of the file that is at fault, or empty. */
  excerpt: string;
}

/** What the server tells each page, when that connects and after each build. */
export interface PreviewState {
  /** Another after each build that has written the site. */
  build: string;
  problems: readonly Problem[];
}

export const EVENTS = "/_podstage/reload";

const STYLE = `
:host { all: initial }
section { position: fixed; inset: auto 0 0; z-index: 2147483647; box-sizing: border-box; max-height: 60vh; overflow: auto;
  padding: 12px 16px; border-top: 4px solid #ff6b6b; background: #2b1416; color: #fff; font: 15px/1.5 system-ui, sans-serif }
h2 { margin: 0; font-size: inherit }
p { margin: 10px 0 0; white-space: pre-wrap; overflow-wrap: anywhere }
b, pre { font-family: ui-monospace, monospace }
b { display: block; color: #ffb3b3 }
pre { margin: 4px 0 0; padding: 4px 8px; background: #0006; white-space: pre-wrap; overflow-wrap: anywhere }
button { float: right; padding: 2px 10px; border: 1px solid; border-radius: 4px; background: none; color: inherit; font: inherit; cursor: pointer }
@media print { section { display: none } }`;

/**
 * A browser has few connections to a host, so a tab listens only while it is in view, and catches up when it returns.
 * The errors are in a shadow tree, out of reach of a user's styles.
 */
export function previewScript(build: string): string {
  return `<script>(() => {
  const element = (name, ...children) => {
    const made = document.createElement(name);
    made.append(...children);
    return made;
  };
  const host = element("podstage-errors");
  const shadow = host.attachShadow({ mode: "open" });
  const show = (problems) => {
    if (problems.length === 0) return host.remove();
    const close = element("button", "Hide");
    close.onclick = () => host.remove();
    const title = element("h2", "The build has " + (problems.length === 1 ? "an error" : problems.length + " errors"));
    const panel = element("section", close, title);
    for (const { place, message, excerpt } of problems)
      panel.append(element("p", element("b", place), message), excerpt && element("pre", excerpt));
    panel.setAttribute("role", "alert");
    panel.tabIndex = 0;
    shadow.replaceChildren(element("style", ${JSON.stringify(STYLE)}), panel);
    document.body.append(host);
  };
  let events;
  const listen = () => {
    events?.close();
    if (document.hidden) return;
    events = new EventSource("${EVENTS}");
    events.onmessage = ({ data }) => {
      const { build, problems } = JSON.parse(data);
      if (build === "${build}") show(problems);
      else location.reload();
    };
  };
  document.addEventListener("visibilitychange", listen);
  listen();
})()</script>`;
}
