// A phone's photo is made smaller before it goes, but never so small that a plate is illegible.

const LONGEST_SIDE = 2560;
const SMALL_ENOUGH = 1e6;
const SMALL_ENOUGH_LOSSLESS = 4e6;

/** Upright, or null for what this browser cannot show. */
export const bitmapOf = (blob) => createImageBitmap(blob).catch(() => null);

export function onCanvas(bitmap, longestSide) {
  const scale = Math.min(1, longestSide / Math.max(bitmap.width, bitmap.height));
  const canvas = document.createElement("canvas");
  canvas.width = Math.round(bitmap.width * scale) || 1;
  canvas.height = Math.round(bitmap.height * scale) || 1;
  const pen = canvas.getContext("2d");
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.imageSmoothingQuality = "high";
  pen.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  return canvas;
}

export async function shrunk(file, bitmap) {
  const isLossless = /png|gif|tiff/.test(file.type);
  if (!bitmap || file.size < (isLossless ? SMALL_ENOUGH_LOSSLESS : SMALL_ENOUGH)) return file;
  const canvas = onCanvas(bitmap, LONGEST_SIDE);
  const smaller = await new Promise((done) => canvas.toBlob(done, "image/jpeg", 0.87));
  return smaller && smaller.size < file.size ? smaller : file;
}
