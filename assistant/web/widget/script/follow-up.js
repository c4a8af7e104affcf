// A sent enquiry: where it stands, what staff chose, their quotation, and watching for news.

import { ownJson } from "./api.js";
import { accept } from "./consultation.js";
import { button, h } from "./dom.js";
import { downloadButton } from "./downloads.js";
import { panel } from "./panel.js";
import { icon } from "./pictures.js";
import { app, isSubmitted, t, update, watch } from "./state.js";

const SOONEST_MS = 5000;
const WHILE_ASKING_MS = 60000;
const LATEST_MS = 300000;

function receipt() {
  const reference = h("strong", app.state.reference);
  return [
    h(
      ".receipt",
      icon("check"),
      h("h2", { id: "question", tabindex: -1 }, t("sent"), " ", reference),
    ),
    h(
      ".choices",
      button(".choice", () => update({ page: "forms" }), t("forms")),
      button(".choice", () => update({ page: "restart" }), t("restart")),
    ),
  ];
}

function standingLine({ reference, standing }) {
  const where = h(`span.standing.${standing.stage}`, standing.text);
  return h("h2.sent", { id: "question", tabindex: -1 }, where, " ", h("span.hint", reference));
}

export function chosenLine() {
  const { chosen, items, item } = app.state;
  if (!chosen) return null;
  const number = items.findIndex(({ id }) => id === item) + 1;
  return h(
    "p.chosen",
    items.length > 1 ? t("chosenFor", { number }) : t("chosen"),
    " ",
    h("b", chosen.designation),
    ` · ${chosen.name} `,
    chosen.caution && h("span.tag.consult", chosen.caution),
  );
}

function quotationButton({ number, text }) {
  const label = [h("b", t("quotation", { number })), " ", h("small", text)];
  return downloadButton(".primary.wide.quotation", label, "quotation");
}

/** Once staff have taken it up, the receipt gives its room to the conversation. */
export function sentEnquiry() {
  const { standing, quotation } = app.state;
  const isFresh = standing.stage === "new" && !quotation;
  return [isFresh ? receipt() : standingLine(app.state), quotation && quotationButton(quotation)];
}

function news({ standing, items, quotation }, transcript) {
  const replies = transcript.filter(({ role }) => role === "staff").length;
  return JSON.stringify([standing, items.map(({ chosen }) => chosen), quotation, replies]);
}

let quietSince;
let nextLook;

/** Less and less often while nothing happens, and never for a chat that is out of sight. */
function lookLater() {
  const soonest = isSubmitted() ? SOONEST_MS : WHILE_ASKING_MS;
  clearTimeout(nextLook);
  nextLook = setTimeout(look, Math.min(soonest + (Date.now() - quietSince) / 10, LATEST_MS));
}

async function look() {
  const before = app.state;
  if (before.id && !app.busy && !document.hidden && panel.offsetWidth) {
    const state = await ownJson("").catch(() => null);
    const isCurrent = state && app.state === before && !app.busy;
    if (isCurrent && news(state, state.transcript) !== news(before, app.transcript)) {
      // After submission the server does not keep which item is in view.
      const same = state.item === before.item;
      const shown = same
        ? state
        : await ownJson("", "PATCH", { item: before.item }).catch(() => state);
      if (app.state === before && !app.busy) accept(shown, state.transcript);
    }
  }
  lookLater();
}

watch(
  () => [app.state.status, app.transcript.length],
  () => {
    quietSince = Date.now();
    lookLater();
  },
);
