"""Brazil's company number, in digits or in the alphanumeric form of 2026."""


def formatted_cnpj(typed: str) -> str:
    """As `12.ABC.345/01DE-35`. Raises `ValueError` unless its check digits hold."""
    # Imported here, since every command reads the settings and few have a number to check.
    from stdnum.br import cnpj

    if not (cnpj.is_valid(typed) and cnpj.compact(typed).isascii()):
        raise ValueError(f"expected a CNPJ with the right check digits, not {typed!r}")
    return cnpj.format(typed)
