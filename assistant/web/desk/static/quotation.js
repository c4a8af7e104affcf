// Keeps a quotation's totals up to date. The server does the arithmetic.

const PAUSE_MS = 250;
const form = document.querySelector("form.quotation");
let unsaved = false;
let timer;
let request;

async function update() {
  request?.abort();
  request = new AbortController();
  const { signal } = request;
  const body = new URLSearchParams(new FormData(form));
  body.set("action", "totals");
  const totals = await fetch(form.getAttribute("action"), { method: "POST", body, signal })
    .then((response) => response.json())
    .catch(() => ({}));
  if (signal.aborted) return;
  // A total that no longer follows the boxes must not stay in sight.
  for (const each of form.querySelectorAll("[id^=total]"))
    each.textContent = totals[each.id] ?? "—";
}

form.addEventListener("input", () => {
  unsaved = true;
  clearTimeout(timer);
  timer = setTimeout(update, PAUSE_MS);
});
form.addEventListener("submit", (event) => {
  const action = event.submitter?.value;
  if (action === "check") event.preventDefault();
  else if (action !== "preview") unsaved = false;
  else {
    // The download counts as leaving the page.
    const before = unsaved;
    unsaved = false;
    setTimeout(() => {
      unsaved ||= before;
    }, PAUSE_MS);
  }
});
window.addEventListener("beforeunload", (event) => {
  if (unsaved) event.preventDefault();
});
form.querySelector("[aria-invalid]")?.focus();
