// The comparison of the lines; until there is one, a welcome.

import { ownJson } from "./api.js";
import { compactCard, fold, installedCard, leadCard } from "./cards.js";
import { button, fill, h, set } from "./dom.js";
import { downloadButton } from "./downloads.js";
import { picture } from "./pictures.js";
import { app, shownSelection, t, update, watch } from "./state.js";

export const results = h("section.results", { tabindex: -1 });

export function recommendedResult() {
  const selection = shownSelection();
  return selection?.results.find((result) => result.line === selection.recommended);
}

function estimatesNote() {
  const list = h("ul");
  ownJson("/review").then(({ sections }) => {
    const rows = sections.flatMap((section) => section.rows).filter((row) => row.estimate);
    fill(list, ...rows.map((row) => h("li", `${row.label}: `, h("b", row.text))));
  }, console.warn);
  return h(".caution", t("estimated"), list);
}

function comparison(selection) {
  const lead = recommendedResult();
  const others = selection.results.filter((result) => result !== lead);
  const sized = others.filter((result) => result.size);
  const unsized = others.filter((result) => !result.size);
  const grid = (list) => h(".cards", ...list.map((result) => compactCard(result, lead)));
  const { estimates, form, reply } = app.state;
  const obstacle = reply.includes(selection.reason) ? "p.caution.said" : "p.caution";
  return [
    h("h2.unseen", t("results")),
    estimates.length > 0 && estimatesNote(),
    selection.replacement && installedCard(selection.replacement),
    lead ? leadCard(lead, selection.reason) : h(obstacle, selection.reason),
    form && downloadButton(".choice", t("chosenForm"), form),
    lead && sized.length > 0 && h("h2", t("alternatives")),
    sized.length > 0 && grid(sized),
    unsized.length > 0 &&
      fold("unsized", t("unsized", { count: unsized.length }), () => grid(unsized)),
    button(".choice", () => update({ page: "forms" }), t("forms")),
    h("p.hint", t("disclaimer")),
  ];
}

watch(
  () => [app.state.id, shownSelection(), app.state.estimates, app.state.form],
  () => {
    const selection = shownSelection();
    const welcome = h(".welcome", picture("drive"), h("h2", t("welcome")), h("p", t("promise")));
    fill(results, selection ? comparison(selection) : welcome);
    set(results, { "aria-label": selection && t("results") });
  },
);
