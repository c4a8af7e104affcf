// The cards of an item that goes by a code: a part, a spare, or what can replace it.

import { cardHead, cautions, compactCard, figures, fold, marginBars, sketchOf } from "./cards.js";
import { h } from "./dom.js";
import { downloadButton } from "./downloads.js";
import { keepsInstalled, t } from "./state.js";

const EQUIVALENTS_IN_SIGHT = 3;
const MAIN_FIGURES = ["torque", "speed", "max_bore", "gaps", "outside_diameter"];

const pdfButton = () => downloadButton(".primary.wide", t("datasheet"), "datasheet");
const warnings = (notes) => notes.map(({ text }) => h("p.caution", text));
const differences = (texts = []) => h("ul.differences", ...texts.map((text) => h("li", text)));

function partFigures(part) {
  const isMain = ({ code }) => MAIN_FIGURES.includes(code);
  const rest = () => [
    figures(
      t("specifications"),
      part.figures.filter((row) => !isMain(row)),
    ),
    figures(t("installation"), part.installation),
    figures(t("spares"), part.spare_parts),
  ];
  return [
    figures(t("catalogFigures"), part.figures.filter(isMain)),
    fold("part", t("moreFigures"), rest),
  ];
}

function equivalentList({ equivalents }) {
  const entries = () =>
    equivalents.map((each) => [
      h("h4", `${each.name} · ${each.designation}`),
      differences(each.differences),
    ]);
  const label = t("equivalents", { count: equivalents.length });
  return equivalents.length > 0 && fold("equivalents", label, entries);
}

function partCard({ results: [result], parts }) {
  const part = parts.find(({ line }) => line === result.line) ?? parts[0];
  return h(
    "article.card.lead.part",
    h("p.ribbon", t("yourPart")),
    cardHead(result),
    h("p.reason", result.reason),
    cautions(result),
    h(".evidence", result.geometry && sketchOf(result), marginBars(result.checks)),
    partFigures(part),
    equivalentList(part),
    pdfButton(),
  );
}

function plainCard({ need, title, notes, results: [result] }) {
  return h(
    "article.card.lead.part",
    h("p.ribbon", need === "spare" ? t("spareOnly") : t("yourPart")),
    h("h3", h("span.title", title), " ", result && h("span.line", result.name)),
    result?.price && h("p.price", result.price_text),
    // The first note of a spare is for whoever quotes it, and the ribbon says as much.
    warnings([...notes.filter(({ code }) => code !== "spare_only"), ...(result?.notes ?? [])]),
    pdfButton(),
  );
}

function replacementCards({ results, parts: [old] }) {
  const card = (result) => {
    const own = old.equivalents.find(({ line }) => line === result.line)?.differences ?? [];
    const element = compactCard({
      ...result,
      notes: result.notes.filter(({ text }) => !own.includes(text)),
    });
    element.lastChild.before(differences(own));
    return element;
  };
  const rest = results.slice(EQUIVALENTS_IN_SIGHT);
  return [
    h("article.card.part", h("h3", t("installed", { model: old.designation })), partFigures(old)),
    h("h2", t("inItsPlace")),
    h(".cards", results.slice(0, EQUIVALENTS_IN_SIGHT).map(card)),
    rest.length > 0 &&
      fold("replacements", t("equivalents", { count: rest.length }), () =>
        h(".cards", rest.map(card)),
      ),
  ];
}

export function outcomeCards(outcome) {
  if (outcome.need === "spare" || !outcome.parts.length) return plainCard(outcome);
  const isItself = outcome.need === "part" || keepsInstalled();
  return isItself ? partCard(outcome) : replacementCards(outcome);
}
