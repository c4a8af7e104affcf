// Conveniences for every page. All of the desk works without them.

import { suggestMachines } from "./machines.js";

const RESUBMIT_MS = 4000;
const POLL_MS = 1000;

function sendFormsOnce() {
  const sentAt = new WeakMap();
  document.addEventListener("submit", (event) => {
    const form = event.target;
    if (form.method !== "post" || event.defaultPrevented) return;
    if (event.submitter?.hasAttribute("data-downloads")) return;
    if (Date.now() - (sentAt.get(form) ?? 0) < RESUBMIT_MS) event.preventDefault();
    else sentAt.set(form, Date.now());
  });
}

function askFirst(button) {
  button.addEventListener("click", (event) => {
    if (!confirm(button.dataset.confirm)) event.preventDefault();
  });
}

// Sending another form of the page, or turning to another item, must not lose what was typed.
function keepTyped(box) {
  const key = `desk ${box.dataset.keep} ${box.name}`;
  const keep = () => sessionStorage.setItem(key, box.value);
  // On a slow line, typing may begin before this script arrives.
  if (box.value) keep();
  else box.value = sessionStorage.getItem(key) ?? "";
  box.addEventListener("input", keep);
  box.form.addEventListener("submit", ({ submitter }) => {
    if (submitter?.value !== "save") sessionStorage.removeItem(key);
  });
}

function offerCopy(button) {
  const box = document.getElementById(button.dataset.copy);
  button.hidden = !navigator.clipboard;
  box.addEventListener("focus", () => box.select());
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(box.value);
    button.textContent = button.dataset.copied;
  });
}

async function followProgress(progress) {
  const response = await fetch(location.href).catch(() => null);
  if (response && response.status < 500) {
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    const latest = page.getElementById(progress.id);
    if (!latest) return location.reload();
    if (!latest.isEqualNode(progress)) progress.replaceChildren(...latest.childNodes);
  }
  setTimeout(followProgress, POLL_MS, progress);
}

sendFormsOnce();
document.querySelectorAll("[list=machines]").forEach(suggestMachines);
document.querySelectorAll("[data-confirm]").forEach(askFirst);
for (const each of document.querySelectorAll("[data-from-end]")) each.scrollTop = each.scrollHeight;
document.querySelectorAll("[data-copy]").forEach(offerCopy);
document.querySelectorAll("#progress").forEach(followProgress);
document.querySelectorAll("[data-keep]").forEach(keepTyped);
document.querySelector(".account form")?.addEventListener("submit", () => sessionStorage.clear());
