"""Groups of classes, and pieces of pattern, that many rules share."""

from assistant.reading.span import VALUES

GROUPS = {
    "any": "word|not_word",
    "not_word": "!word",
    "value": "|".join(sorted(VALUES)),
    "size": "LENGTH|NUMBER",
    "code": "CODE|OWN_CODE|FRAME",
    "end": "stop|line|question",
    "break": "end|comma",
    "sign": "colon|dash|open|close",
    # What may stand between a label and its value, and between a value and its label.
    "glue": "filler|article|of|on|with|is|at|nominal|sign|question",
    "trail": "filler|article|of|on|at|nominal|open",
    "weightless": "becomes|glue|break|and|to|slash|by|onto",
    "port": "input|output",
    "unit_owner": "driver|driven|MACHINE|gearbox|gearmotor",
    "owner": "unit_owner|port|both|first|second",
    "label": "power|torque|peak|brake|slip|speed|shaft|diameter|long|gap|spacer|ratio|factor"
    "|quantity|ambient|temperature|frame|key|misalignment|other",
    # A word that means nothing to the rule at hand.
    "stray": "!value|label|owner|break|coupling|not|STATED|NOISE|PHONE|EMAIL|OWN_CODE",
    "aside": "stray|glue",
    "chatter": "glue|break|correction|not|unsure|runs|max|and|between|or|to|yes",
    "name": "word|brand|motor_maker|gear_maker|engine_maker",
}

PIECES = {
    # "gearbox output", "saída do redutor", "máquina acionada", "motor".
    "owner": "port trail{0,2} unit_owner / unit_owner port / driven|MACHINE driven / owner",
    # The same, perhaps as "lado do motor" or "pump end".
    "sided": "( side glue{0,2} )? $owner side?",
}
