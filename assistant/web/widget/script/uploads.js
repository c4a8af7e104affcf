// Sends files one after another, each exactly once, and shows how far each has got.

import { attempt, refresh } from "./consultation.js";
import { button, h, named } from "./dom.js";
import { feed } from "./feed.js";
import { log } from "./log.js";
import { options } from "./options.js";
import { icon } from "./pictures.js";
import { bitmapOf, onCanvas, shrunk } from "./shrinking.js";
import { app, t, update, watch } from "./state.js";
import { remember, saved } from "./storage.js";

const LARGEST_MB = 25;
const SILENCE_MS = 90000;
const BUSY_PAUSE_MS = 5000;
const MOST_TRIES = 4;

const waitingFiles = [];

export function sendFiles(files) {
  for (const file of files) {
    waitingFiles.push({ file, id: crypto.getRandomValues(new Uint32Array(3)).join("-") });
  }
  sendNextFile();
}

function sendNextFile() {
  if (app.busy || !app.state.id || !waitingFiles.length) return;
  const next = waitingFiles.shift();
  const again = () => {
    waitingFiles.unshift(next);
    sendNextFile();
  };
  attempt(() => deliverFile(next), again);
}

async function deliverFile({ file, id }) {
  const stop = new AbortController();
  const bar = h("progress", { max: 1, value: 0, "aria-label": t("uploading") });
  const stage = h("small", t("uploading"));
  const cancel = button(".remove", () => stop.abort(), icon("close"));
  const extras = [h(".upload", bar, stage), named(cancel, t("cancelUpload"))];
  update({ page: "chat", sending: file.name || "…" });
  const bubble = log.lastChild;
  bubble.classList.add("file");
  bubble.append(...extras);
  try {
    const bitmap = await bitmapOf(file);
    if (bitmap) extras.push(bubble.insertBefore(onCanvas(bitmap, 400), bubble.firstChild));
    feed.scrollTop = bubble.offsetTop;
    const blob = await shrunk(file, bitmap);
    bitmap?.close();
    if (blob.size > LARGEST_MB * 2 ** 20) {
      const text = t("tooLarge", { limit: LARGEST_MB });
      throw Object.assign(new Error(text), { text, status: 413 });
    }
    const form = new FormData();
    form.append("file", blob, file.name);
    form.append("message_id", id);
    await postPatiently(form, stop.signal, (share) => {
      bar.value = share;
      if (share < 1) return;
      // It has arrived, so stopping would no longer take it back.
      cancel.remove();
      bar.removeAttribute("value");
      stage.textContent = t("readingFile");
    });
    remember({ begun: true });
    await refresh();
  } catch (error) {
    if (!stop.signal.aborted) throw error;
  } finally {
    for (const each of extras) each.remove();
    update({ sending: "" });
  }
}

async function postPatiently(form, signal, onProgress, tries = 1) {
  try {
    await postForm(form, signal, onProgress);
  } catch (error) {
    if (error.code !== "busy" || tries === MOST_TRIES) throw error;
    await new Promise((done) => setTimeout(done, BUSY_PAUSE_MS));
    await postPatiently(form, signal, onProgress, tries + 1);
  }
}

/** `fetch` tells nothing of an upload's progress. It fails as `request` does. */
function postForm(form, signal, onProgress) {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const call = new XMLHttpRequest();
    let timer;
    const keepWaiting = () => {
      clearTimeout(timer);
      timer = setTimeout(() => call.abort(), SILENCE_MS);
    };
    call.open("POST", `${options.server}api/v1/consultations/${saved.key.id}/attachments`);
    call.setRequestHeader("Authorization", `Bearer ${saved.key.token}`);
    call.responseType = "json";
    call.upload.onprogress = ({ loaded, total }) => {
      keepWaiting();
      onProgress(loaded / total);
    };
    call.onloadend = () => {
      clearTimeout(timer);
      const { code, message: text } = call.response ?? {};
      if (call.status === 200) resolve();
      else reject(Object.assign(new Error(text), { text, code, status: code && call.status }));
    };
    signal.onabort = () => call.abort();
    keepWaiting();
    call.send(form);
  });
}

// After a refusal the rest wait, so that it can be read.
watch(
  () => [app.busy, app.problem, app.state.id],
  () => app.problem || setTimeout(sendNextFile),
);
