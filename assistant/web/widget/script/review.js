// Every answer, to be checked and changed, and then the consent to send them.

import { ownJson } from "./api.js";
import { fold, provisionalTag } from "./cards.js";
import { leadResult } from "./comparison.js";
import { edit, submit } from "./consultation.js";
import { button, fill, h, set } from "./dom.js";
import { itemList } from "./items.js";
import { icon } from "./pictures.js";
import { app, isSubmitted, t } from "./state.js";

function reviewRow({ field, label, text, estimate }) {
  const mark = estimate && h("span.tag.consult", t("estimate"));
  const cells = [h("span.hint", label), " ", h("span.value", text, " ", mark)];
  if (isSubmitted()) return h(".row", cells);
  const action = h("span.unseen", text ? t("change") : t("add"), " ");
  return button(".row", () => edit(field), action, cells, icon(text ? "edit" : "add"));
}

function reviewSections(sections, isWanted) {
  return sections.map((section) => {
    const rows = section.rows.filter((row) => isWanted(row, section));
    return rows.length > 0 && h("section", h("h3", section.title), h(".rows", rows.map(reviewRow)));
  });
}

function openPoints() {
  const rows = app.state.open_points.map((point) => h(".row", h("span.value", point)));
  return rows.length > 0 && h("section", h("h3", t("openPoints")), h(".rows", rows));
}

function recommendation() {
  const lead = leadResult();
  if (!lead) return null;
  const tag =
    provisionalTag(lead) ||
    (lead.status !== "ok" && h(`span.tag.${lead.status}`, lead.status_text));
  const size = h("span.value", lead.designation, " ", tag, h("p.hint", lead.name));
  return h(".rows.outcome", h(".row", h("span.hint", t("toQuote")), " ", size));
}

function consentForm() {
  const { email, phone } = app.state.answers;
  const complaint = h("p.complaint", { id: "complaint", role: "alert" });
  const tick = h("input", { type: "checkbox", "aria-describedby": "complaint" });
  const complain = () => {
    set(tick, { "aria-invalid": !tick.checked });
    fill(complaint, !tick.checked && t("consentNeeded"));
  };
  const trySubmit = () => {
    if (tick.checked) return submit();
    complain();
    tick.focus();
  };
  return [
    !(email || phone) && h("p.caution", t("noContact")),
    h("label.tick", set(tick, { onchange: complain }), t("consent")),
    complaint,
    button(".primary.wide", trySubmit, t("submit")),
  ];
}

export async function reviewPage() {
  const { sections } = await ownJson(`/review?item=${app.state.item}`);
  const several = app.state.items.length > 1;
  if (isSubmitted()) {
    return [several && itemList(), reviewSections(sections, (row) => row.text), openPoints()];
  }
  const isMain = (row, section) => row.text || section.id === "contact";
  return [
    several && itemList(),
    recommendation(),
    h("p.hint", t("reviewHelp")),
    reviewSections(sections, isMain),
    fold("more", t("more"), () => reviewSections(sections, (...row) => !isMain(...row))),
    openPoints(),
    !several && itemList(),
    consentForm(),
  ];
}
