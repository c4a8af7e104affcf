// The ways to hand over a file: the button, pasting and dropping.

import { composer } from "./composer.js";
import { button, h, named, set, svg } from "./dom.js";
import { panel } from "./panel.js";
import { t, watch } from "./state.js";
import { sendFiles } from "./uploads.js";

const CLIP = "M17 7v9a5 5 0 0 1-10 0V6a3.3 3.3 0 0 1 6.6 0v10a1.6 1.6 0 0 1-3.2 0V8";

// With no `accept`, a phone offers both its camera and its files.
const chooser = h("input", { type: "file", multiple: "", hidden: "" });
const clip = button(
  ".clip",
  () => chooser.click(),
  svg(
    "svg",
    { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" },
    svg("path", { d: CLIP }),
  ),
);

composer.firstChild.prepend(clip, chooser);

chooser.onchange = () => {
  sendFiles([...chooser.files]);
  chooser.value = "";
};

const showDropping = (isOver) => set(panel, { "data-drop": isOver && t("dropHere") });

function onFiles(event) {
  const data = event.dataTransfer ?? event.clipboardData;
  // What is copied from a spreadsheet or a document comes with a picture of itself.
  const isText =
    event.type === "paste" && data.types.includes("text/plain") && data.types.includes("text/html");
  if (isText || !data.types.includes("Files")) return;
  event.preventDefault();
  showDropping(event.type === "dragover");
  if (event.type !== "dragover") sendFiles([...data.files]);
}

set(panel, {
  onpaste: onFiles,
  ondrop: onFiles,
  ondragover: onFiles,
  ondragleave: () => showDropping(false),
});

watch(
  () => null,
  () => named(clip, t("attach")),
);
