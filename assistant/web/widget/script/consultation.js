// The life of a consultation. One change is under way at a time.

import { fetchJson, ownJson, ownRequest } from "./api.js";
import { loadLater } from "./later.js";
import { options } from "./options.js";
import { app, t, update } from "./state.js";
import { forget, recall, remember, saved } from "./storage.js";

export function report(error, retry) {
  const isFinal = error.status < 500 && error.status !== 429;
  update({ problem: { text: error.text, retry: isFinal ? null : retry } });
}

export async function attempt(action, retry = () => attempt(action)) {
  if (app.busy) return;
  update({ busy: true, problem: null, notice: "" });
  try {
    await action().catch(async (error) => {
      if (error.status !== 404) throw error;
      if (error.code === "unknown_item") return refresh();
      await begin();
      update({ notice: t("gone") });
    });
  } catch (error) {
    report(error, app.state.id ? retry : resume);
  }
  update({ busy: false });
}

export function accept(state, transcript = state.transcript) {
  const changes = { state, transcript, language: state.language, sending: "" };
  // Back to the review once the change, and whatever it made necessary, has been answered.
  const asked = state.question?.field;
  if (app.editing && (!asked || asked === app.editing.before || asked === "next_step")) {
    Object.assign(changes, { editing: null, page: "review", notice: state.reply });
  }
  update(changes);
}

export function setDraft(draft) {
  remember({ draft });
  update({ draft });
}

export const refresh = async () => accept(await ownJson(""));

async function begin() {
  forget();
  update({ state: {}, transcript: [], editing: null, page: "chat" });
  const body = { language: app.language, form: options.form };
  const state = await fetchJson("consultations", { method: "POST", body });
  remember({ key: { id: state.id, token: state.token } });
  accept(state);
}

export function resume() {
  recall();
  return attempt(async () => {
    await loadLater();
    await (saved.key ? refresh() : begin());
  });
}

export function alter(path, method, body, changes) {
  return attempt(async () => {
    await ownRequest(path, method, body);
    await refresh();
    update(changes);
  });
}

export function changeLanguage(language) {
  return app.state.id ? alter("", "PATCH", { language }) : update({ language });
}

export function edit(field) {
  const before = app.editing ? app.editing.before : app.state.question?.field;
  const editing = before === field ? null : { field, before };
  return alter("/edit", "POST", { field }, { page: "chat", editing });
}

export const clearAnswer = (field) => alter("", "PATCH", { answers: { [field]: null } });

export const submit = () => alter("/submit", "POST", { consent: true }, { page: "chat" });

export function startAgain() {
  setDraft("");
  return attempt(begin);
}

export function erase() {
  return attempt(async () => {
    await ownRequest("", "DELETE").catch((error) => {
      if (error.status !== 404) throw error;
    });
    forget();
    update({ state: {}, transcript: [], draft: "", editing: null, page: "erased" });
  });
}
