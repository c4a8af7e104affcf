// The cards for the current item: the lines compared, or what its code comes to.

import { ownJson } from "./api.js";
import { compactCard, fold, installedCard, leadCard, provisionalTag } from "./cards.js";
import { button, fill, h } from "./dom.js";
import { downloadButton } from "./downloads.js";
import { shortcut } from "./feed.js";
import { allItemsButton } from "./items.js";
import { outcomeCards } from "./parts.js";
import { results } from "./results.js";
import { app, hasCards, shownOutcome, shownSelection, t, update, watch } from "./state.js";

const STAND_INS = ["sized_by_shafts", "unmet_family"];

/** With nothing recommended, a size by the shafts or of another kind still leads. */
export function leadResult() {
  if (shownOutcome()) return shownOutcome().results[0];
  const { results: all = [], recommended } = shownSelection() ?? {};
  const standsIn = all[0]?.size && all[0].notes.some(({ code }) => STAND_INS.includes(code));
  return all.find(({ line }) => line === recommended) ?? (standsIn ? all[0] : undefined);
}

function estimatesNote() {
  const list = h("ul");
  ownJson(`/review?item=${app.state.item}`).then(({ sections }) => {
    const rows = sections.flatMap((section) => section.rows).filter((row) => row.estimate);
    fill(list, ...rows.map((row) => h("li", `${row.label}: `, h("b", row.text))));
  }, console.warn);
  return h(".caution", t("estimated"), list);
}

function comparison(selection) {
  const lead = leadResult();
  const others = selection.results.filter((result) => result !== lead);
  const sized = others.filter((result) => result.size);
  const unsized = others.filter((result) => !result.size);
  const grid = (list) => h(".cards", ...list.map((result) => compactCard(result, lead)));
  const { reply } = app.state;
  const why = selection.recommended ? selection.reason : null;
  const obstacle = reply.includes(selection.reason) ? "p.caution.said" : "p.caution";
  return [
    selection.replacement && installedCard(selection.replacement),
    lead ? leadCard(lead, why) : h(obstacle, selection.reason),
    lead && sized.length > 0 && h("h2", t("alternatives")),
    sized.length > 0 && grid(sized),
    unsized.length > 0 &&
      fold("unsized", t("unsized", { count: unsized.length }), () => grid(unsized)),
  ];
}

function cards() {
  const { estimates, form, items } = app.state;
  return [
    h("h2.unseen", t("results")),
    estimates.length > 0 && estimatesNote(),
    shownOutcome() ? outcomeCards(shownOutcome()) : comparison(shownSelection()),
    form && downloadButton(".choice", t("chosenForm"), form),
    items.length > 1 && allItemsButton(".choice"),
    button(".choice", () => update({ page: "forms" }), t("forms")),
    h("p.hint", t("disclaimer")),
  ];
}

function drawShortcut() {
  const lead = leadResult();
  const name = shownOutcome()?.title ?? lead?.designation;
  const tag = lead && !shownOutcome() && provisionalTag(lead);
  fill(
    shortcut,
    h("b", name ?? t("noSize")),
    " ",
    tag,
    " ",
    h("span.go", name ? t("seeResults") : t("seeWhy")),
  );
}

watch(
  () => {
    const { id, item, items, estimates, form } = app.state;
    return [id, item, items?.length, shownSelection(), shownOutcome(), estimates, form];
  },
  () => {
    if (!hasCards()) return;
    fill(results, cards());
    drawShortcut();
  },
);
