// A PDF needs the token, so it is fetched and then handed to the browser as a file.

import { ownRequest } from "./api.js";
import { report } from "./consultation.js";
import { button, h, set } from "./dom.js";
import { icon } from "./pictures.js";
import { app, update } from "./state.js";

const KEEP_FILE_MS = 60000;

async function saveForm(form, query) {
  const search = new URLSearchParams({ item: app.state.item, ...query });
  const path = form === "quotation" ? "/quotation" : `/documents/${form}`;
  const response = await ownRequest(`${path}?${search}`);
  const [, name] = /filename="?([^";]+)/.exec(response.headers.get("Content-Disposition")) ?? [];
  const href = URL.createObjectURL(await response.blob());
  h("a", { href, download: name ?? `${form}.pdf` }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_FILE_MS);
}

/** `query` is read at each click. */
export function downloadButton(classes, label, form, query = {}) {
  const element = button(classes, download, icon("download"), h("span", label));
  async function download() {
    if (element.hasAttribute("aria-busy")) return;
    set(element, { "aria-busy": true });
    update({ problem: null });
    await saveForm(form, query).catch((error) => report(error, download));
    set(element, { "aria-busy": null });
  }
  return element;
}
