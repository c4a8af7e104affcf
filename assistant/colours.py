"""The one rule that makes the seller's colour readable: in PDFs, at the desk and in the widget."""

# WCAG 2.2 (1.4.3) asks for 4.5 to 1. The margin covers the tinted backgrounds.
LEAST_CONTRAST = 5.6
DARKENING_STEP = 0.95


def readable(colour: str) -> str:
    """Darkened as far as text in it, or white text on it, needs."""
    channels = bytes.fromhex(colour[1:])
    while _contrast_with_white(channels) < LEAST_CONTRAST:
        channels = bytes(int(each * DARKENING_STEP) for each in channels)
    return f"#{channels.hex()}"


def _contrast_with_white(channels: bytes) -> float:
    """By WCAG's definitions of relative luminance and contrast ratio."""
    shares = [each / 255 for each in channels]
    red, green, blue = (
        each / 12.92 if each <= 0.04045 else ((each + 0.055) / 1.055) ** 2.4 for each in shares
    )
    return float(1.05 / (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05))
