"""The things around a drive that have torques, powers, speeds and sizes of their own."""

from assistant.interview.reading.spelling import word_set

OTHER_THINGS = {
    "torque": word_set(
        "parafuso parafusos porca porcas prisioneiro prisioneiros aperto apertar apertei apertado "
        "apertados apertamos torquimetro rigidez bolt bolts screw screws setscrew setscrews "
        "capscrews nut nuts fastener fasteners tighten tightened tightening torqued wrench "
        "stiffness"
    ),
    "power": word_set(
        "inversor vfd vsd inverter starter softstarter soft transformador trafo transformer "
        "resistencia aquecedor aquecimento heater painel panel disjuntor breaker contator "
        "contactor lampada iluminacao lighting demanda subestacao substation "
        "perdas losses bobina coil"
    ),
    "rpm": word_set(
        "polia polias pulley sheave critica critical rolamento rolamentos bearing bearings "
        "ressonancia resonance escorregamento balanceado balanceamento balanced"
    ),
    "length": word_set(
        "polia pulley sheave rolamento rolamentos bearing bearings retentor selo seal gaxeta raio "
        "radius circunferencia circumference perimetro parede wall tubo pipe mangueira hose calco "
        "shim shims pinhao sprocket chanfro chamfer tolerancia tolerance interferencia "
        "interference batimento empeno vibracao vibration chapa chumbador chaveta keyway ressalto "
        "rebaixo"
    ),
    "poles": word_set(
        "disjuntor contator tomada plugue chave seccionadora cabo breaker contactor plug socket "
        "switch disconnect relay rele"
    ),
    "ratio": word_set(
        "polia polias pulley pulleys sheave sheaves compressao compression turndown mix mistura "
        "pressure pressao multiplicador increaser taper conicidade escala scale"
    )
    | {"eixo conico"},
    "h": word_set("parado parada desligado desligada descansa down idle off stopped downtime"),
    "pieces": word_set(
        "quebrou quebraram quebramos estourou estouraram trocamos troquei perdemos compramos "
        "comprei produz produzimos makes produces broke broken failed replaced bought through lost"
    ),
}
"""By the kind of unit that the thing's own number has."""

STARTERS = word_set("inversor vfd vsd inverter starter softstarter soft painel panel disjuntor")
"""Lists name these right after the motor's power: "30 cv inversor"."""

PLANTS = word_set("caldeira boiler usina chiller")
"""Their power may be heat, or may stand for that of a machine in them."""

CAPACITY = word_set(
    "aguenta suporta admite capacidade limite rated rating handles withstands takes good capacity "
    "limit"
)
WISHES = word_set("qual quais algum que which what that any looking")
SIZE_WORDS = word_set(
    "tamanho dimensao dimensoes medidas espessura grossura valor dados medicao dimension "
    "dimensions sizes measurement measurements thickness details extremidade final fim"
)
PLACES = word_set(
    "sala local galpao ambiente camara verao inverno clima sol sombra livre fabrica area externa "
    "regiao room shop outside outdoors indoors summer winter weather climate site warehouse"
)
"""A temperature beside one of these is the surroundings'."""

ANGLES = word_set(
    "angulo inclinado inclinada curva cotovelo angle angled tilted inclined elbow slope"
)
TIMES_OF_DAY = word_set("dia noite tarde night noon most worst")

ALL_WORDS = frozenset().union(*OTHER_THINGS.values(), CAPACITY, SIZE_WORDS, PLACES)
