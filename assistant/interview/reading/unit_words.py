"""The spellings of each unit, and of the things that are counted."""

from assistant.units import DIMENSION_OF

COMPOUND_UNIT = (
    r"k?n[ .]?m ?/ ?(?:rad|grau|deg)|(?:k?n|dan|kgf?)[ .*-]?m(?![a-z0-9/]|\.m)|m[.]?kgf"
    r"|kgf?[ .*-]?cm|n[ .*-]?mm|(?:lbf?s?|pounds?)[ .*/-]{0,2}(?:in|inch|pol|ft|foot|feet|pe)"
    r"|(?:in|inch|ft|foot)[ .*/-]{0,2}(?:lbf?s?|pounds?)"
    r"|min ?\^?- ?1(?![0-9])|1/min|(?:r|rot|rev)/min|r\.p\.m|c\.v|h\.p|[°] ?[cf]"
    r"|(?<=[0-9]{3})/min(?![ .:]*[0-9]+ ?rpm)|p\.m|kg[ .]?m2|mn\.?m/rad"
    r"|(?:[ncm]?m|ft)[23](?![0-9])(?:/[a-z]+)?"
    r"|(?:mm?|l|t|kg|ton|ft)/(?:s|h|min)"
)

_SPELLINGS = {
    "kW": "kw|kws|quilowatt|quilowatts|kilowatt|kilowatts|kwatts",
    "W": "w|watt|watts",
    "MW": "mw|megawatt|megawatts",
    "cv": "cv|cvs|cavalo|cavalos|cavalos vapor",
    "hp": "hp|hps|bhp|horsepower|horse power|horse|horses",
    "Nm": "nm|newton metro|newton metros|newtons metro|newton meter|newton meters|newton metres",
    "kNm": "knm",
    "kgfm": "kgfm|kgm|mkgf|quilogramas forca metro",
    "lbin": "|".join(
        f"{pound}{inch}|{inch}{pound}"
        for pound in ("lb", "lbs", "lbf", "pound", "pounds")
        for inch in ("in", "inch", "pol")
    ),
    "lbft": "|".join(
        f"{pound}{foot}|{foot}{pound}"
        for pound in ("lb", "lbs", "lbf", "pound", "pounds")
        for foot in ("ft", "foot", "feet", "pe")
    ),
    "mm": "mm|milimetro|milimetros|millimeter|millimeters|millimetre|millimetres",
    "cm": "cm|centimetro|centimetros|centimeter|centimeters|centimetre|centimetres",
    "m": "m|metro|metros|meter|meters|metre|metres|mts",
    "in": "\"|''|in|inch|inches|pol|polegada|polegadas|poleg",
    "ft": "ft|feet|foot|pes",
    "daNm": "danm",
    "kgfcm": "kgfcm|kgcm",
    "Nmm": "nmm",
    "C": "°c|c|celsius|graus c|graus celsius|graus centigrados|deg c|degc|degrees c"
    "|degrees celsius",
    "F": "°f|f|fahrenheit|graus f|graus fahrenheit|deg f|degf|degrees f|degrees fahrenheit",
    "deg": "°|grau|graus|deg|degree|degrees",
    "rpm": "rpm|rpms|rmp|rpn|rpp|prm|min1|1min|rmin|rotmin|revmin|rotacoes|rotacoes por minuto"
    "|giros|revs|giros por minuto|voltas por minuto|revolutions per minute|revs per minute",
    "Hz": "hz|hertz",
    "h": "h|hs|hr|hrs|hora|horas|hour|hours",
    "s": "s|seg|segundos|sec|seconds",
    "kg": "kg|kgs|quilos|kilos",
    "kgm2": "kgm2",
    "MNm/rad": "mnmrad",
    "poles": "p|polo|polos|pole|poles",
    "cylinders": "cil|cilindro|cilindros|cyl|cylinder|cylinders|pistoes|pistons",
    "starts": "part|partida|partidas|start|starts|startups|arranques|acionamentos",
    "times": "vez|vezes|times",
    "shifts": "turno|turnos|shift|shifts",
    "pieces": "peca|pecas|pc|pcs|un|und|unid|unidade|unidades|conjuntos|jogos|acoplamentos"
    "|piece|pieces|unit|units|sets|couplings|spares|sobressalentes|off|ea",
    "other": "v|volt|volts|vac|vca|kv|kva|kwh|amp|amps|amperes|bar|psi|mca|gpm|cfm|lpm|tph|ton"
    "|tons|toneladas|litros|l|%|anos|years|meses|months|dias|days|semanas|weeks|minutos|minutes"
    "|lb|lbs|kgf|reais|fases|phase|ph|estagios|stage|stages|dentes|teeth|db|fpm|fps|rps|rad|km|mph"
    "|sfm|furos|parafusos|bolts|holes",
}
UNIT_WORDS = {word: unit for unit, words in _SPELLINGS.items() for word in words.split("|")}
CONVERTED = {"ft": (12, "in"), "daNm": (10, "Nm"), "kgfcm": (0.01, "kgfm"), "Nmm": (0.001, "Nm")}
"""Units that an answer cannot hold, as a multiple of one that it can."""
KIND_OF_UNIT = {
    unit: DIMENSION_OF.get(CONVERTED[unit][1] if unit in CONVERTED else unit, unit)
    for unit in _SPELLINGS
}
LEADING_UNITS = frozenset({"kW", "cv", "hp", "rpm", "Hz", "Nm", "kgfm", "poles", "cylinders"})
"""Those that nameplates and forms write before the number."""
