// The seller's colour and logo.

import { fill, h } from "./dom.js";
import { options } from "./options.js";
import { icon } from "./pictures.js";

/** Red, green and blue. A canvas ignores what is not a colour, and spells the rest in hex. */
function channelsOf(colour) {
  const context = h("canvas").getContext("2d");
  context.fillStyle = BUNDLED.seller.colour;
  context.fillStyle = colour;
  const hex = context.fillStyle.startsWith("#") ? context.fillStyle : BUNDLED.seller.colour;
  return hex.match(/\w\w/g).map((pair) => Number.parseInt(pair, 16));
}

function contrastWithWhite(channels) {
  const [red, green, blue] = channels
    .map((value) => value / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 1.05 / (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05);
}

/** The rule of colours.py, with its figures: the server never sees a script tag's own colour. */
function readable(channels) {
  if (contrastWithWhite(channels) >= BUNDLED.ink.contrast) return channels;
  return readable(channels.map((value) => Math.floor(value * BUNDLED.ink.step)));
}

export function paint(element) {
  const brand = channelsOf(options.colour);
  const ink = readable(brand);
  const colours = {
    brand,
    ink,
    // Where white falls short of 4.5, black always reaches it.
    "on-brand": Array(3).fill(contrastWithWhite(brand) >= 4.5 ? 255 : 0),
    tint: ink.map((value) => 255 - (255 - value) * 0.07),
    edge: ink.map((value) => 255 - (255 - value) * 0.3),
  };
  for (const [name, channels] of Object.entries(colours)) {
    element.style.setProperty(`--${name}`, `rgb(${channels})`);
  }
}

/** Drawn on a canvas, which a policy with no `img-src` allows. */
async function sellerLogo() {
  const response = await fetch(`${options.server}widget/logo.png`, { credentials: "omit" });
  const bitmap = await createImageBitmap(await response.blob());
  const canvas = h("canvas", { width: bitmap.width, height: bitmap.height });
  canvas.getContext("2d").drawImage(bitmap, 0, 0);
  return canvas;
}

async function givenLogo() {
  const image = h("img", { src: options.logo, alt: "" });
  await image.decode();
  return image;
}

export function logo() {
  const holder = h(".logo", { "aria-hidden": "true" }, icon("coupling"));
  const load = options.logo ? givenLogo : BUNDLED.seller.hasLogo && sellerLogo;
  // The icon stays if the picture does not come.
  if (load) load().then((image) => fill(holder, image), console.warn);
  return holder;
}
