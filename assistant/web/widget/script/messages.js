// Sends a message exactly once, whatever the network does.

import { ownJson } from "./api.js";
import { accept, attempt, refresh, report, resume, setDraft } from "./consultation.js";
import { app, update } from "./state.js";
import { remember, saved } from "./storage.js";

export function send(text) {
  if (!text || !app.state.id) return;
  return attempt(
    () => deliver(text),
    () => send(text),
  );
}

async function deliver(text) {
  const { unsent } = saved;
  const { draft, transcript } = app;
  if (unsent && unsent.text !== text) {
    // If the last one did arrive, this one would answer a question that nobody has seen.
    await refresh();
    remember({ unsent: null });
    if (app.transcript.length !== transcript.length) return;
  }
  const id = saved.unsent?.id ?? crypto.getRandomValues(new Uint32Array(3)).join("-");
  remember({ unsent: { id, text, draft, position: transcript.length }, draft: "" });
  update({ sending: text, draft: "" });
  try {
    const state = await ownJson("/messages", "POST", { text, message_id: id });
    const reply = [state.reply, state.question?.text].filter(Boolean).join("\n");
    remember({ unsent: null, begun: true });
    accept(state, [...transcript, { role: "customer", text }, { role: "assistant", text: reply }]);
  } catch (error) {
    if (error.status < 500) remember({ unsent: null });
    update({ sending: "" });
    setDraft(app.draft || draft);
    throw error;
  }
}

/** Opens the consultation, with whatever was being typed or sent when the page was left. */
export async function pickUp() {
  if (app.busy) return;
  await resume();
  const { unsent, draft } = saved;
  const since = app.transcript.slice(unsent?.position);
  if (unsent && since.some((entry) => entry.role === "customer")) {
    remember({ unsent: null });
    setDraft(draft === unsent.draft ? "" : draft);
  } else {
    setDraft(draft || unsent?.draft || app.draft);
    if (unsent && app.state.id) report({}, () => send(unsent.text));
  }
}
