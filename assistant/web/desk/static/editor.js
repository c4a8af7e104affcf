// Keeps the selection beside the form up to date. The server reads and judges everything.

const PAUSE_MS = 250;
const form = document.querySelector("form.editor");
const [preview, stale, expired, glance] = ["preview", "stale", "expired", "glance"].map((id) =>
  document.getElementById(id),
);
let errors = {};
let unsaved = false;
let timer;
let request;

async function update() {
  request?.abort();
  request = new AbortController();
  const { signal } = request;
  const body = new URLSearchParams(new FormData(form));
  body.set("action", "preview");
  for (const name of [...body.keys()]) if (name.startsWith("doubt-")) body.delete(name);
  try {
    const response = await fetch(form.getAttribute("action"), { method: "POST", body, signal });
    if (response.status === 401) warn(expired);
    else show(await response.json());
  } catch {
    if (!signal.aborted) warn(stale);
  }
}

// A selection that no longer follows the boxes is taken out of sight.
function warn(notice) {
  for (const each of [stale, expired]) each.hidden = each !== notice;
  preview.hidden = Boolean(notice);
  if (notice) glance.textContent = "";
}

function show(outcome) {
  warn(null);
  preview.innerHTML = outcome.html;
  errors = outcome.errors;
  for (const field of form.querySelectorAll("[data-field]")) {
    field.hidden = !outcome.shown.includes(field.dataset.field);
    showError(field);
  }
  showGlance();
}

// A box that is being typed in is not wrong yet.
function showError(field) {
  const box = field.querySelector("[name]");
  const error = errors[box.name];
  if (error && box === document.activeElement && box.ariaInvalid !== "true") return;
  field.querySelector(".error").textContent = error ?? "";
  box.ariaInvalid = String(Boolean(error));
}

function showGlance() {
  const doubtful = preview.querySelector(".notice:is(.bad, .warning), .verdict .badge:not(.ok)");
  const size = preview.querySelector(".designation")?.textContent ?? "";
  const text = size && doubtful ? `${size} ⚠` : size;
  if (glance.textContent !== text) glance.textContent = text;
}

function settleDoubt(option) {
  for (const [name, text] of new URLSearchParams(option.value)) {
    const box = document.getElementById(`answer-${name}`);
    box.value = text;
    box.closest(".field").classList.add("filled");
    box.closest("details").open = true;
  }
}

form.addEventListener("input", ({ target }) => {
  unsaved = true;
  if (target.name.startsWith("doubt-")) settleDoubt(target);
  clearTimeout(timer);
  timer = setTimeout(update, PAUSE_MS);
});
form.addEventListener("change", ({ target }) => {
  if (!target.matches("[data-field] > input")) return;
  clearTimeout(timer);
  update();
});
form.addEventListener("submit", (event) => {
  // The boxes already hold what was picked, and may have been edited since.
  for (const option of form.querySelectorAll("[name^=doubt-]")) option.checked = false;
  if (event.submitter?.value === "check") {
    event.preventDefault();
    update();
  } else unsaved = false;
});
form.querySelector(".savebar .button").addEventListener("click", () => {
  unsaved = false;
});
window.addEventListener("beforeunload", (event) => {
  if (unsaved) event.preventDefault();
});
document.getElementById("update").hidden = true;
showGlance();
// On a slow line, an option can be picked before this script arrives.
for (const option of form.querySelectorAll("[name^=doubt-]:checked")) {
  option.dispatchEvent(new Event("input", { bubbles: true }));
}
