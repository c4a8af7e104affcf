// One product line's verdict.

import { ownJson } from "./api.js";
import { fill, h, named, svg } from "./dom.js";
import { downloadButton } from "./downloads.js";
import { icon } from "./pictures.js";
import { app, t } from "./state.js";

const unfolded = new Set();

/** A disclosure that is filled when first opened, and stays open when the cards are redrawn. */
export function fold(key, label, content) {
  const body = h(".unfolded");
  const ontoggle = () => {
    unfolded[details.open ? "add" : "delete"](key);
    if (details.open && !body.firstChild) fill(body, content());
  };
  const details = h("details", { open: unfolded.has(key), ontoggle }, h("summary", label), body);
  return details;
}

function marginBar({ label, text, usage, passed }) {
  const used = h("i");
  used.style.width = `${Math.min(usage, 1) * 100}%`;
  const figures = h("span", text, !passed && h("b", ` · ${t("failed")}`));
  return h(passed ? "li" : "li.failed", h("b", label), figures, h(".bar", used));
}

export const marginBars = (checks) => checks.length > 0 && h("ul.margins", checks.map(marginBar));

export function sketchOf(result) {
  const frame = h(".sketch");
  ownJson(`/sketches/${result.line}?item=${app.state.item}`).then(
    ({ width, height, title, shapes }) => {
      const attributes = { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": title };
      const parts = shapes.map((shape) => svg(shape.tag, shape.attributes, shape.text));
      fill(frame, svg("svg", attributes, parts));
    },
    () => frame.remove(),
  );
  return frame;
}

function listed(title, tag, texts) {
  return texts.length > 0 && [h("h4", title), h(tag, ...texts.map((text) => h("li", text)))];
}

export function figures(title, rows) {
  const cells = rows.map(({ label, text }) => h("", h("dt", label), h("dd", text)));
  return rows.length > 0 && [h("h4", title), h("dl", cells)];
}

function workingOf(result) {
  const shafts = result.shafts.map(({ side, hub, diameter, key, fit, bore_tolerance }) => ({
    label: side === "driver" ? t("driver") : t("driven"),
    text: [hub, diameter, key, fit, bore_tolerance].filter(Boolean).join(" · "),
  }));
  const data = [...result.properties, ...shafts, ...result.installation];
  return [
    listed(t("steps"), "ol", result.working),
    listed(t("notes"), "ul", textsOf(result.notes)),
    figures(
      t("specifications"),
      data.filter((row) => row.text),
    ),
    figures(t("spares"), result.spare_parts),
  ];
}

const textsOf = (notes) => notes.map((note) => note.text);

const uncheckedLabels = (result) => result?.unchecked.map((check) => check.label).join("; ");

/** What could make the size wrong is never folded away, nor repeated from the `lead` card. */
export function cautions(result, lead) {
  const { size, notes, reason } = result;
  if (!size) return null;
  const serious = notes.filter(({ kind }) => kind === "consult" || kind === "obstacle");
  const said = lead ? textsOf(lead.notes) : [];
  const others = notes.filter(({ caution, text }) => caution && !said.includes(text));
  const checks = uncheckedLabels(result);
  const isNews = checks && checks !== uncheckedLabels(lead);
  return [...textsOf([...serious, ...others]), isNews && t("unchecked", { checks })]
    .filter((text) => text && !reason.includes(text))
    .map((text) => h("p.caution", text));
}

/** A green tick would promise too much while a bore or the gap is unchecked or estimated. */
export function provisionalTag({ status, unchecked, provisional = unchecked.length > 0 }) {
  return status === "ok" && provisional && h("span.tag.consult", t("provisional"));
}

export function cardHead(result) {
  const { designation, size, name, description, status, status_text } = result;
  const code = designation ?? size;
  return h(
    ".head",
    h("h3", code && h("span.code", code), " ", h("span.line", name)),
    h(
      ".tags",
      provisionalTag(result) ||
        h(`span.tag.${status}`, status === "ok" && icon("check"), status_text),
    ),
    h("p.hint", description),
    result.price && h("p.price", result.price_text),
  );
}

export function leadCard(result, why) {
  const { line, reason, checks, geometry } = result;
  return h(
    "article.card.lead",
    h("p.ribbon", why ? t("recommended") : t("nearest")),
    cardHead(result),
    h("p.reason", why, " ", !why?.includes(reason) && reason),
    cautions(result),
    h(".evidence", geometry && sketchOf(result), marginBars(checks)),
    h(
      ".foot",
      downloadButton(".primary.wide", t("datasheet"), "datasheet", { line }),
      fold(line, t("working"), () => workingOf(result)),
    ),
  );
}

export function compactCard(result, lead) {
  const { line, name, size, reason, checks, geometry } = result;
  const pdf = size && downloadButton(".pdf", t("pdf"), "datasheet", { line });
  const decisive = checks.filter((check) => check.name === "torque" || !check.passed);
  const others = checks.filter((check) => !decisive.includes(check));
  const rest = () => [marginBars(others), geometry && sketchOf(result), workingOf(result)];
  const label = others.length ? t("details") : t("working");
  return h(
    "article.card",
    cardHead(result),
    h("p.reason", reason),
    cautions(result, lead),
    marginBars(decisive),
    h(
      ".foot",
      pdf && named(pdf, t("pdfOf", { name })),
      (size || result.working.length > 0) && fold(line, label, rest),
    ),
  );
}

export function installedCard({ model, adequate, text, notes, result }) {
  const verdict = { true: "ok", false: "no_fit" }[adequate] ?? "consult";
  const evidence = () => [marginBars(result.checks), workingOf(result)];
  return h(
    "article.card.installed",
    h(`h3.${verdict}`, t("installed", { model })),
    h("p", text),
    notes.map((note) => h("p.hint", note.text)),
    result && fold("installed", t("details"), evidence),
  );
}
