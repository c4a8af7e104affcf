// In the transcript, a file's name gains its picture and a button that removes it.

import { ownRequest } from "./api.js";
import { attempt, refresh } from "./consultation.js";
import { button, named } from "./dom.js";
import { log } from "./log.js";
import { icon } from "./pictures.js";
import { bitmapOf, onCanvas } from "./shrinking.js";
import { app, isSubmitted, t, watch } from "./state.js";

const previews = new Map();

/** It needs the token, and is drawn on a canvas, which a policy with no `img-src` allows. */
export async function previewOf(id, longestSide) {
  if (!previews.has(id)) {
    const blob = ownRequest(`/attachments/${id}?preview=true`).then((reply) => reply.blob());
    previews.set(id, blob);
    blob.catch(() => previews.delete(id));
  }
  const bitmap = await previews.get(id).then(bitmapOf, () => null);
  return bitmap && onCanvas(bitmap, longestSide);
}

function removeFile(id) {
  return attempt(async () => {
    await ownRequest(`/attachments/${id}`, "DELETE").catch((error) => {
      if (error.status !== 404) throw error;
    });
    await refresh();
  });
}

async function dress(bubble, { id, name, type }) {
  bubble.classList.add("file");
  const remove = button(".remove.dressing", () => removeFile(id), icon("erase"));
  if (!isSubmitted()) bubble.append(named(remove, t("removeFile", { name })));
  const canvas = type.startsWith("image/") && (await previewOf(id, 400));
  if (!canvas || bubble.querySelector("canvas")) return;
  canvas.className = "dressing";
  bubble.prepend(canvas);
}

watch(
  () => [app.state.attachments, app.transcript.length, app.state.status, app.sending === ""],
  () => {
    const bubbles = [...log.querySelectorAll(".customer")].slice(0, app.sending ? -1 : undefined);
    const files = new Map(
      (app.state.attachments ?? []).map((file) => [
        bubbles.findLast((each) => each.querySelector("p").textContent === file.name),
        file,
      ]),
    );
    for (const bubble of bubbles) {
      const file = files.get(bubble);
      const stale = bubble.querySelectorAll(file ? "button.dressing" : ".dressing");
      for (const each of stale) each.remove();
      bubble.classList.toggle("gone", !file && bubble.classList.contains("file"));
      if (file) dress(bubble, file);
    }
  },
);
