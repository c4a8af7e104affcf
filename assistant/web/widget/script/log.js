// The transcript, as a live log that only ever gains or loses its last bubbles.

import { h } from "./dom.js";
import { app, t, watch } from "./state.js";

export const log = h(".log", { role: "log" });

function logEntries() {
  // Two replies in a row are one said again, as in another language.
  const entries = app.transcript.filter(
    ({ role }, index) => role !== "assistant" || app.transcript[index + 1]?.role !== "assistant",
  );
  return app.sending ? [...entries, { role: "customer", text: app.sending }] : entries;
}

function bubble({ role, text }) {
  const name = { customer: t("you"), assistant: t("assistant"), staff: t("staff") }[role];
  const speaker = h(role === "staff" ? "span.speaker" : "span.unseen", name, " ");
  const lines = role === "assistant" ? text.split("\n") : [text];
  const kind = (line) => (role === "assistant" && /^(•|\d+\.| {2}) /.test(line) ? "p.item" : "p");
  return h(`.bubble.${role}`, speaker, ...lines.map((line) => h(kind(line), line)));
}

let logged = [];

watch(logEntries, () => {
  const entries = logEntries();
  let kept = 0;
  while (logged[kept] && logged[kept].text === entries[kept]?.text) kept += 1;
  for (const stale of [...log.children].slice(kept)) stale.remove();
  log.append(...entries.slice(kept).map(bubble));
  logged = entries;
  for (const [index, element] of [...log.children].entries()) {
    // The odd places are left for the results, which stand among the bubbles but outside the log.
    element.style.order = 2 * index;
    // The open question is announced from here, but seen beside the input.
    const asks =
      index === entries.length - 1 &&
      entries[index].role === "assistant" &&
      Boolean(app.state.question);
    element.lastChild.classList.toggle("unseen", asks);
    element.classList.toggle("unseen", asks && element.children.length === 2);
  }
});
