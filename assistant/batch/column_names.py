"""What the trade calls each column, besides the fields' own ids and labels.

Case, accents, spacing, small words (`do`, `of`) and `Ø` or `diâmetro` are ignored. A name that
could mean two things is left out on purpose: `FS`, `Eixo`, `Rotação de saída`.
"""

# By field: the Portuguese names, then the English ones, then those that both languages use.
TRADE_NAMES = {
    "equipment_tag": (
        "tag equipamento|identificação|código equipamento|cód equipamento|número equipamento",
        "tag no|tag number|equipment id|equipment no|equipment number|asset tag|asset id",
        "tag|tags",
    ),
    "driver": (
        "tipo acionador|máquina acionadora|máquina motriz|tipo motor",
        "driver type|prime mover|motor type|driving machine",
        "",
    ),
    "driven": (
        "máquina|máq acionada|acionada|acionado|equipamento acionado|equip acionado|tipo máquina"
        "|máquina movida|tipo equipamento",
        "machine|machine type|driven equipment|equipment type",
        "",
    ),
    "power": (
        "pot|potência motor|pot motor|potência nominal|pot nominal|potência instalada"
        "|potência acionador|potência nominal motor",
        "motor power|rated power|nominal power|driver power|installed power|motor rating|pwr",
        "",
    ),
    "torque": (
        "torque nominal|conjugado|conjugado nominal|momento torçor",
        "rated torque|nominal torque|running torque",
        "",
    ),
    "speed": (
        "rot|rotações|velocidade|rotação nominal|rotação acoplamento|rotação trabalho"
        "|rotação operação|rpm acoplamento",
        "coupling speed|coupling rpm|rated speed|operating speed|running speed|shaft speed",
        "",
    ),
    "motor_speed": ("rot motor|velocidade motor|rotação nominal motor", "driver speed", ""),
    "max_speed": ("rotação máx|rot máx|velocidade máxima", "maximum speed", "rpm máx|max rpm"),
    "gear_ratio": (
        "relação redução|relação transmissão|relação|redução redutor|relação redutor",
        "ratio|gearbox ratio|reduction|reduction ratio",
        "",
    ),
    "driver_shaft": (
        "eixo motor|eixo motriz|eixo acionamento|eixo lado motor|ponta eixo motor|eixo 1"
        "|eixo condutor|eixo turbina|furo motor|furo lado motor",
        "motor shaft|driving shaft|drive shaft|engine shaft|shaft 1|driver bore|motor bore",
        "",
    ),
    "driven_shaft": (
        "eixo máquina|eixo máq|eixo máquina acionada|eixo acionada|eixo bomba|eixo movido"
        "|eixo equipamento|eixo lado máquina|ponta eixo máquina|eixo 2|eixo conduzido"
        "|eixo ventilador|eixo compressor|furo máquina|furo lado máquina",
        "machine shaft|pump shaft|fan shaft|compressor shaft|driven machine shaft|shaft 2"
        "|equipment shaft|load shaft|driven bore",
        "",
    ),
    "shaft_gap": (
        "distância entre pontas eixo|distância entre pontas eixos|distância entre pontas"
        "|dist entre eixos|afastamento entre eixos|espaçamento entre eixos|folga entre eixos",
        "distance between shaft ends|distance between shafts|between shaft ends|shaft separation",
        "dbse|be|gap|bse|debe",
    ),
    "poles": ("número polos|nº polos", "number poles|no poles", ""),
    "cylinders": ("cilindros|número cilindros|nº cilindros", "number cylinders", ""),
    "motor_frame": ("carcaça", "frame|frame size", ""),
    "variable_speed": ("inversor|velocidade variável", "inverter", "vfd|vsd"),
    "hours_per_day": ("horas dia|h dia|horas trabalho por dia", "hours day|h day|daily hours", ""),
    "starts_per_hour": ("partidas hora|partidas h", "starts hour|starts h", ""),
    "ambient_temperature": ("temperatura|temp ambiente|temp amb", "temperature|ambient temp", ""),
    "peak_torque": ("torque pico|torque máximo|torque máx", "maximum torque|max torque", ""),
    "brake_torque": ("torque frenagem", "braking torque", ""),
    "service_factor": (
        "fator serviço acoplamento|fs acoplamento|fator serviço mínimo|fs mínimo|fs exigido",
        "coupling service factor|coupling sf|minimum service factor|required sf",
        "",
    ),
    "installed_model": (
        "acoplamento atual|acoplamento instalado|acoplamento existente|modelo atual",
        "installed coupling|current coupling|existing coupling",
        "",
    ),
    "quantity": ("qtd|qtde|quant|qt", "qty", ""),
    "company": ("cliente", "customer|client", ""),
    "comments": ("obs|observação|observações|comentário", "notes|note|remarks|comment", ""),
}

ROW_IDS = "item|id|código|code|ativo|asset"

# Names whose meaning depends on the list: the first field that has no column yet takes it.
# A field marked `?` takes it only if the cells beneath read as that field.
OPEN_NAMES = {
    "equipamento|equip|equipment": (
        "driven?",
        "equipment_tag",
        "driven",
        "application_description",
    ),
    "descrição|description|aplicação|application|serviço|service|descrição equipamento": (
        "driven?",
        "application_description",
    ),
    "nome|name": ("driven?", "equipment_tag", "application_description"),
    ROW_IDS: ("equipment_tag",),
    "motor|acionamento|drive": ("driver?",),
    "redutor|gearbox|reducer": ("gear_ratio?",),
    "posição|position": ("coupling_position?",),
}

# A unit with no name, or beside `motor` alone.
FIELDS_OF_UNITS = {
    "power": ("power", "power"),
    "torque": ("torque", "torque"),
    "rpm": ("speed", "motor_speed"),
}
PLAIN_SERVICE_FACTOR = "fator de serviço|service factor"
UNIT_COLUMNS = "unidade|unid|un|und|unit|units|uom|unidade potência|power unit|torque unit"
GEARBOX_WORDS = frozenset(
    {"redutor", "motorredutor", "reducao", "saida", "gearbox", "gear", "reducer", "ratio", "output"}
)
