"""Reads a nameplate: `ocr` finds the words, `tokens` types them, `pairing` gives each number its
label, and `ranking` holds the results against what a motor can be."""
