// Icons, and the drawings that show what to measure.

import { svg } from "./dom.js";

const ICONS = {
  coupling: "M1 12h3M20 12h3M4 8h3V5h3v14H7v-3H4zM20 8h-3V5h-3v14h3v-3h3zM10 9h4M10 15h4",
  send: "M12 19V5M6 11l6-6 6 6",
  close: "M6 6l12 12M18 6L6 18",
  menu: "M4 7h16M4 12h16M4 17h16",
  back: "M15 5l-7 7 7 7",
  download: "M12 4v11M7 11l5 5 5-5M5 20h14",
  check: "M5 13l4 4L19 7",
  edit: "M4 20l1-5L16 4l4 4L9 19zM14 6l4 4",
  add: "M12 5v14M5 12h14",
  keyboard: "M3 6h18v12H3zM7 10h.1M12 10h.1M17 10h.1M8 14h8",
  erase: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",
  copy: "M9 9h11v11H9zM15 5H5v10",
  help: "M9 9a3 3 0 1 1 4.5 2.6C12.5 12.2 12 13 12 14M12 18v.1",
};

// drawings.js adds the others.
export const DRAWINGS = {
  drive: {
    body: "M6 44l-2 5h26l-2-5M12 20v-4h10v4M5 20h23l4 4v16l-4 4H5q-3 0-3-3V23q0-3 3-3M8 26h18M8 32h18M8 38h18M87 44.1l3 4.9H70l3-4.9M82 13h14v-2H82zM80 18h4v-5h10v19a14 14 0 1 1-14-14M71 32a9 9 0 1 1 18 0 9 9 0 1 1-18 0M77 32a3 3 0 1 1 6 0 3 3 0 1 1-6 0",
    steel: "M32 30h34v4H32z",
    solid: "M39 27h5v-4h4v18h-4v-4h-5zM59 27h-5v-4h-4v18h4v-4h5z",
  },
};

export function icon(name) {
  const attributes = { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" };
  return svg("svg", attributes, svg("path", { d: ICONS[name] }));
}

export function picture(name) {
  const paths = Object.entries(DRAWINGS[name]).map(([kind, d]) => svg("path", { class: kind, d }));
  const viewBox = name === "drive" ? "0 10 98 42" : "0 0 96 64";
  return svg("svg", { class: `picture ${name}`, viewBox, "aria-hidden": "true" }, paths);
}
