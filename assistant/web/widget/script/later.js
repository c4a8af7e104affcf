// The part of the widget that only an open chat needs. Most visitors never load it.

import { options } from "./options.js";

export const later = {};
export const laterStyle = new CSSStyleSheet();

let tries = 0;

export async function loadLater() {
  if (later.reviewPage) return;
  // A browser remembers a failed import, so each try has its own address.
  const module = await import(`${options.server}widget/later.js?v=${BUNDLED.version}&n=${tries++}`);
  laterStyle.replaceSync(module.css);
  Object.assign(later, module.default(SHARED()));
}
