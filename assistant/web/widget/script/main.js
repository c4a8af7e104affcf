// Defines <coupling-assistant> and puts one on the page.

import { buildBubble } from "./bubble.js";
import { laterStyle } from "./later.js";
import { pickUp } from "./messages.js";
import { options } from "./options.js";
import { buildPanel, panel, root } from "./panel.js";
import { app, update, watch } from "./state.js";
import { forget, remember } from "./storage.js";
import { loadStrings } from "./strings.js";

const ELEMENT = "coupling-assistant";

class CouplingAssistant extends HTMLElement {
  constructor() {
    super();
    const style = new CSSStyleSheet();
    style.replaceSync(BUNDLED.css);
    this.attachShadow({ mode: "open" }).adoptedStyleSheets = [style, laterStyle];
  }

  connectedCallback() {
    this.shadowRoot.append(root);
    if (root.popover) root.showPopover();
    update();
  }
}

/** A link from the desk is `#c=ID.TOKEN`. The token must not stay in the address bar. */
function takeLink() {
  if (!location.hash.startsWith("#c=")) return false;
  const [, id, token] = /^#c=([\w-]+)\.([\w.~-]+)$/.exec(location.hash) ?? [];
  history.replaceState(null, "", location.pathname + location.search);
  if (!id) return false;
  forget();
  remember({ key: { id, token } });
  update({ page: "chat", draft: "", editing: null });
  return true;
}

function buildFullPage() {
  buildPanel();
  takeLink();
  addEventListener("hashchange", () => takeLink() && pickUp());
  watch(
    () => null,
    () => document.documentElement.setAttribute("lang", app.language),
  );
  pickUp();
}

/** A visitor who never scrolls this far starts no consultation. */
function buildInline() {
  buildPanel();
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some((each) => each.isIntersecting)) return;
    observer.disconnect();
    pickUp();
  });
  observer.observe(panel);
}

function mount() {
  if (!customElements.get(ELEMENT)) {
    ({ bubble: buildBubble, inline: buildInline, page: buildFullPage })[options.mode]();
    customElements.define(ELEMENT, CouplingAssistant);
    // The conversation may have moved on in another tab.
    document.addEventListener("visibilitychange", () => {
      if (!document.hidden && app.state.id) pickUp();
    });
  }
  if (document.querySelector(ELEMENT)) return;
  const element = document.createElement(ELEMENT);
  const target = options.target && document.querySelector(options.target);
  if (target) target.append(element);
  else if (options.mode === "inline" && document.body.contains(options.tag)) {
    options.tag.after(element);
  } else document.body.append(element);
}

loadStrings().then(() => {
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", mount);
  else mount();
});
