// Both couplings of a drive with a gearbox, once the second has been started.

import { button, fill, h, named } from "./dom.js";
import { downloadButton } from "./downloads.js";
import { send } from "./messages.js";
import { recommendedResult } from "./results.js";
import { app, t, watch } from "./state.js";

export const sides = h(".sides");

const sideSwitch = () => app.state.question?.choices.find(({ value }) => value === "other_side");

function sideTab(position, title) {
  if (position === app.state.answers.coupling_position) {
    const size = h("b", recommendedResult()?.designation ?? t("thisSide"));
    return h(".side", { "aria-current": true }, h("p", title, " ", size));
  }
  const pdf = downloadButton(".pdf", t("pdf"), "datasheet", { side: "earlier" });
  const label = sideSwitch()?.label;
  const size = h("b", app.state.earlier_designation ?? (label ? t("otherSide") : t("savedSide")));
  const tab = label ? button("", () => send(label), title, " ", size) : h("p", title, " ", size);
  return h(".side", tab, named(pdf, t("pdfOf", { name: title })));
}

watch(
  () => app.state.has_earlier_side && [app.state.answers, sideSwitch(), app.state.show_result],
  () => {
    sides.hidden = !app.state.has_earlier_side;
    if (sides.hidden) return;
    const before = sideTab("before_gearbox", t("beforeGearbox"));
    fill(sides, before, sideTab("after_gearbox", t("afterGearbox")));
  },
);
