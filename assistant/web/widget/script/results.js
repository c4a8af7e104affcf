// Where the cards stand; until there are any, a welcome.

import { fill, h, set } from "./dom.js";
import { picture } from "./pictures.js";
import { hasCards, t, watch } from "./state.js";

export const results = h("section.results", { tabindex: -1 });

watch(hasCards, () => {
  set(results, { "aria-label": hasCards() && t("results") });
  if (hasCards()) return;
  fill(results, h(".welcome", picture("drive"), h("h2", t("welcome")), h("p", t("promise"))));
});
