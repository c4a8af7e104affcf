"""Words that state an answer by themselves, and what they state when denied."""

from typing import Any, NamedTuple


class Statement(NamedTuple):
    tag: str
    """The part that the words also play as a cue for nearby numbers."""
    affirmed: dict[str, Any]
    denied: dict[str, Any]


STATEMENTS: dict[str, Statement] = {}


def _add(
    phrases: str, tag: str = "term", denied: dict[str, Any] | None = None, **said: Any
) -> None:
    STATEMENTS.update(dict.fromkeys(phrases.split("|"), Statement(tag, said, denied or {})))


def _switch(phrases: str, field: str, value: bool = True, tag: str = "term") -> None:
    _add(phrases, tag, {field: not value}, **{field: value})


def _each(templates: str, words: str) -> str:
    return "|".join(t.format(word) for t in templates.split("|") for word in words.split("|"))


_ENGINE = "combustion_engine"
_add(
    _each("motor {}", "eletrico|eletr|trifasico|monofasico|de inducao|assincrono|sincrono|cc|ca")
    + "|motores eletricos|trifasico|servomotor|"
    + _each("{} motor", "electric|electrical|elec|induction|ac|dc|synchronous|tefc|servo"),
    "driver",
    driver="electric_motor",
)
_add("eletrico|electric", "term", driver="electric_motor")
_add(
    "motor a combustao|motor de combustao|combustao interna|motor a explosao|combustion engine"
    "|engine|ic engine",
    "driver",
    driver=_ENGINE,
)
_add("diesel|motor diesel|motor a diesel|diesel engine", "driver", driver=_ENGINE, fuel="diesel")
_add(
    "a gasolina|motor a gasolina|motor gasolina|gasoline engine|petrol engine",
    "driver",
    driver=_ENGINE,
    fuel="gasoline",
)
_add(
    "motor a gas|motor a gas natural|motor a biogas|natural gas engine|biogas engine",
    "driver",
    driver=_ENGINE,
    fuel="gas",
)
_add("gas engine", "driver", driver=_ENGINE)
_add(
    "turbina a vapor|turbina de vapor|turbina vapor|steam turbine", "driver", driver="steam_turbine"
)
_add("turbina a gas|turbina de gas|gas turbine", "driver", driver="gas_turbine")
_add("turbina a ar|turbina de ar|turbina pneumatica|air turbine", "driver", driver="air_turbine")
_add(
    _each("turbina {0}|{0} turbine", "hidraulica|pelton|francis|kaplan|water|hydro|hydraulic")
    + "|turbina de agua|turbina d ' agua",
    "driver",
    driver="water_turbine",
)
_add("maquina a vapor|motor a vapor|steam engine", "driver", driver="steam_engine")
_add(_each("oleo {0}|de {0}|{0} fuel|{0} oil|{0} transfer", "diesel"), "other")
_add("painel eletrico|quadro eletrico|parte eletrica|electric panel", "other")

_switch(
    "inversor|inversor de frequencia|conversor de frequencia|variador de frequencia|vfd|vsd"
    "|inverter|variable frequency drive|variable speed drive|variable speed|frequency converter"
    "|velocidade variavel|rotacao variavel|frequency drive",
    "variable_speed",
)
_add("inverter duty|inverter rated|vfd rated|apto para inversor")
_add(
    "partida direta|direct on line|dol|across the line|velocidade fixa|rotacao fixa|fixed speed"
    "|sem variacao de velocidade|sem variacao de rotacao|constant speed"
    "|velocidade constante|rotacao constante",
    variable_speed=False,
)
_switch(
    "reversao|reversoes|reversivel|reversing|reverses|reversals|reversible|reverte|dois sentidos"
    "|nos dois sentidos|both directions|inverte o sentido|inversao de sentido|inversao de rotacao",
    "reversing",
)
_add("um sentido|um so sentido|unico sentido|one direction|unidirecional", reversing=False)
_add(
    "ocasional|ocasionais|ocasionalmente|raros|esporadico|esporadicos|occasional|occasionally",
    peak_kind="occasional",
)

_add(
    "acoplamento direto|acoplado direto|acoplada direto|acoplado diretamente|acoplada diretamente"
    "|acionamento direto|direto no motor|direct drive|direct coupled|directly coupled"
    "|direct driven|coupled directly",
    coupling_position="direct",
)
_GEARBOX = "redutor|motorredutor|motoredutor"
_REDUCER = "gearbox|reducer|gear reducer|gearmotor"
_add(
    _each("depois do {0}|apos o {0}|apos {0}|na saida do {0}|entre o {0} e|entre {0} e", _GEARBOX)
    + "|"
    + _each("after the {0}|after {0}|behind the {0}|behind a {0}|after a {0}", _REDUCER)
    + "|"
    + _each("between {0} and|between the {0} and|downstream of the {0}", _REDUCER)
    + "|"
    + _each("on the {0} output|at the {0} output|on {0} output|on the output of the {0}", _REDUCER)
    + "|"
    + _each("on the output side of the {0}|on the low speed side of the {0}", _REDUCER),
    "output",
    coupling_position="after_gearbox",
)
_add(
    _each("antes do {0}|na entrada do {0}|entre o motor e o {0}|entre motor e {0}", "redutor")
    + "|"
    + _each("before the {0}|between motor and {0}|between the motor and the {0}", _REDUCER)
    + "|"
    + _each("between the motor and {0}|on the {0} input|at the {0} input", _REDUCER),
    "input",
    coupling_position="before_gearbox",
)

_add(
    "limitador de torque|torque limiter|torque limiting|limitar o torque|slip clutch"
    "|protecao contra sobrecarga|overload protection|torque controlado|controlled torque",
    "slip",
    special_need="overload",
)
_add(
    "freio a disco|disco de freio|freio de disco|disc brake|disk brake|brake disc|brake disk",
    "brake",
    special_need="disc_brake",
)
_add("eixo flutuante|floating shaft", "gap", special_need="floating_shaft")
_add(
    "no volante|ao volante|volante do motor|engine flywheel|flywheel mounted|flywheel mount"
    "|to the flywheel|on the flywheel|flywheel coupling",
    special_need="flywheel",
)

for _way in ("vertical", "horizontal"):
    _add(
        _each(
            "montagem {0}|eixo {0}|na {0}|posicao {0}|instalacao {0}|{0} mounting|{0} mount"
            "|{0} shaft|mounted {0}ly|{0}ly mounted|{0} installation|{0}",
            _way,
        ),
        "filler",
        mounting=_way,
    )
for _number in ("610", "671"):
    _add(f"api {_number}|api - {_number}", specification=f"api_{_number}")

_COUPLING = "acoplamento {0}|acoplamento de {0}|acoplamentos de {0}|acoplamento tipo {0}|tipo {0}"
_COUPLING += "|{0} coupling|{0} couplings|{0} type"
for _family, _words in {
    "disc": "laminas|lamina|lamelas|disco|discos|disc|disk|disc pack",
    "grid": "grade|grades|grade elastica|grid",
    "elastomeric": "elastomerico|elastomero|borracha|elastomeric|elastomer|rubber",
    "gear": "engrenagem|engrenagens|gear",
    "rigid": "rigido|rigid",
    "fluid": "hidraulico|hidrodinamico|fluid",
}.items():
    _add(_each(_COUPLING, _words), "coupling", family=_family)
_add("espacador|spacer|drop out", "spacer", {"coupling_style": "close"}, coupling_style="spacer")
_add("close coupled", coupling_style="close")
_add(
    "lubrificacao|lubrificar|graxa|lubrication|lube|grease|greasing|lubricated",
    denied={"no_lubrication": True},
)
_add(
    "livre de lubrificacao|isento de lubrificacao|lubrication free|lube free|grease free",
    no_lubrication=True,
)
_switch(
    "bucha conica|buchas conicas|taper bush|taper bushes|taper bushing|taper bushings"
    "|taper lock|taperlock|tapered bushing",
    "taper_bush",
)
_add("choques pesados|choques fortes|heavy shock|heavy shocks|severe shock", shock="heavy")
_add("choques leves|light shock|light shocks", shock="light")
_LOAD = "carga {0}|carregamento {0}|alimentacao {0}|{0} load|{0} loading|{0} feed"
_add(
    _each(_LOAD, "uniforme|uniform|regular")
    + "|uniformemente carregado|uniformemente carregada|uniformly loaded|uniformly fed",
    denied={"driven_load": "irregular"},
    driven_load="regular",
)
_add(
    _each(_LOAD, "irregular|nao uniforme|desuniforme|non uniform|non - uniform|nonuniform|uneven"),
    driven_load="irregular",
)
_add("dupla acao|duplo efeito|double acting", driven_action="double")
_add("simples acao|simples efeito|single acting", driven_action="single")
_add("24 / 7|24 x 7|24 - 7|around the clock|round the clock|dia e noite", hours_per_day=24)
