// What to measure, and the kinds of coupling, for whoever has an old one in their hands.

import { DRAWINGS } from "./pictures.js";

const HUBS = "M14 22h16v-6h6v32h-6v-6H14zM82 22H66v-6h-6v32h6v-6h16z";
const SHAFTS = "M2 27h12v10H2zM82 27h12v10H82z";
const COVERED = "M12 22h14v20H12zM56 22h14v20H56zM26 8h30v48H26z";

// Each drawing is a path per class: `body`, `steel` and `solid` are filled, `mark` is what to look at.
Object.assign(DRAWINGS, {
  shaft: {
    body: "M2 8h22a4 4 0 0 1 4 4v40a4 4 0 0 1-4 4H2",
    steel: "M28 20h42v24H28zM44 29h16a3 3 0 0 1 0 6H44a3 3 0 0 1 0-6",
    mark: "M75 20h17M75 44h17M84 21v22M81 25l3-4 3 4M81 39l3 4 3-4",
  },
  gap: {
    body: "M2 16h10a4 4 0 0 1 4 4v36a4 4 0 0 1-4 4H2M94 16H84a4 4 0 0 0-4 4v36a4 4 0 0 0 4 4h10",
    steel: "M16 31h17v14H16zM63 31h17v14H63z",
    mark: "M33 26V8M63 26V8M34 16h28M38 13l-4 3 4 3M58 13l4 3-4 3",
  },
  nameplate: {
    body: "M20 53l-4 7h52l-4-7M32 12V5h20v7M14 12h54l8 7v27l-8 7H14q-8 0-8-8V20q0-8 8-8M16 12v41M68 12v41",
    steel: "M76 28h16v9H76z",
    mark: "M26 21h32v23H26zM31 27h22M31 33h8M45 33h8M31 39h14",
  },
  outside: {
    body: COVERED,
    steel: "M2 27h10v10H2z",
    mark: "M62 8h30M62 56h30M84 9v46M81 13l3-4 3 4M81 51l3 4 3-4",
  },
  hub: {
    body: "M26 28h30v-8h14v42H56v-8H26z",
    steel: "M4 35h22v12H4z",
    mark: "M26 24V4M70 16V4M27 10h42M31 7l-4 3 4 3M65 7l4 3-4 3",
  },
  grid: {
    body: "M14 22h16V9h17v46H30V42H14zM82 22H66V9H49v46h17V42h16z",
    steel: SHAFTS,
    mark: "M36 14h22a3 3 0 0 1 0 7H38a3 3 0 0 0 0 7h20a3 3 0 0 1 0 7H38a3 3 0 0 0 0 7h20a3 3 0 0 1 0 7H36",
  },
  elastomeric: {
    body: HUBS,
    steel: SHAFTS,
    solid: "M36 14q0-8 12-8t12 8v36q0 8-12 8t-12-8z",
  },
  disc: {
    body: "M14 22h12V8h5v48h-5V42H14zM82 22H70V8h-5v48h5V42h12zM39 8h4v16h10V8h4v48h-4V40H43v16h-4z",
    steel: SHAFTS,
    mark: "M33.5 7v50M36.5 7v50M59.5 7v50M62.5 7v50",
  },
  gear: {
    body: "M14 22h12v20H14zM82 22H70v20h12zM26 12h18V4h8v8h18v40H52v8h-8v-8H26z",
    steel: SHAFTS,
    mark: "M30 19h9M30 25h9M30 32h9M30 39h9M30 45h9M57 19h9M57 25h9M57 32h9M57 39h9M57 45h9",
  },
});
