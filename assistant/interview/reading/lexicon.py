"""The words that say what a number is, whose it is, and whether it is meant."""

from assistant.interview.reading.spelling import words_of

_ONE_END_TO_THE_OTHER = "|".join(
    template.format(one, other)
    for template in ("{} ate {}", "{} pra {}", "{} para {}", "entre {} e {}")
    for one in ("uma ponta", "uma ponta de eixo", "uma ponta do eixo", "uma face", "um eixo")
    for other in ("a outra", "o outro", "outra", "outro")
)
_CUES = {
    # What a number measures.
    "power": "potencia|pot|power|rating|rated power",
    "torque": "torque|conjugado|momento torsor|momento de torcao|binario",
    "peak": "pico|picos|peak|peaks|spikes|torque de pico|peak torque|picos de torque"
    "|pico de torque|torque peaks|torque maximo|max torque|maximum torque|torque max"
    "|torque de partida|conjugado de partida|conjugado maximo|starting torque|breakdown torque"
    "|stall torque|locked rotor torque|tranco|trancos|na partida|no arranque|quando trava|at start"
    "|at startup|on startup|at start up|when it jams|when jammed",
    "brake": "freio|frenagem|brake|braking|torque de frenagem|torque do freio|torque de freio"
    "|brake torque|braking torque",
    "slip": "deslizamento|deslizar|deslize|patinar|patine|escorregar|slip|slips|slip torque"
    "|torque de deslizamento|torque de escorregamento|desarmar",
    "speed": "rotacao|velocidade|rot|giro|speed|gira|girando|turning|turns|spins",
    "shaft": "eixo|eicho|exo|ponta de eixo|ponta do eixo|ponta|shaft|shaft end|furo|bore|bored"
    "|furacao|shaft size|shft|eixo conico",
    "shafts": "eixos|pontas de eixo|pontas|shafts|furos de|furos|bores|shaft sizes"
    "|shaft diameters|diametros|furacoes",
    "diameter": "ø|diametro|diam|dia|diameter|bitola",
    "length": "comprimento|compr|comp|comprimento util|length|long|lg|comprido",
    "gap": "gap|dbse|dbe|dbff|bse|folga|vao|afastamento|distancia|dist|espacamento|espaco|distance"
    "|spacing|separation|apart|shaft gap|shaft separation|shaft spacing|shaft to shaft"
    "|entre eixos|entre os eixos|entre pontas|entre as pontas|entre pontas de eixo"
    "|entre as pontas de eixo|entre as pontas dos eixos|entre pontas de eixos"
    "|entre as pontas de eixos|entre pontas dos eixos|entre eles|entre faces|ponta a ponta"
    "|between shafts|between the shafts|between shaft ends|between the shaft ends|between ends"
    "|between the two shaft ends|between the two shafts|entre os dois eixos|entre as duas pontas"
    "|between them|afastados|separados|um do outro|from each other|face a face|face to face"
    "|end to end|tip to tip|eixo a eixo"
    f"|{_ONE_END_TO_THE_OTHER}|entre exos|entre eichos"
    "|uma ponta a outra|uma ponta de eixo a outra|um eixo ao outro|um eixo pro outro"
    "|one shaft to the other|one shaft end to the other",
    "ratio": "reducao|relacao|relacao de reducao|relacao de transmissao|ratio|gear ratio|reduction",
    "factor": "fs|sf|f . s|s . f|fator de servico|service factor|fator servico|ser f"
    "|fator de seguranca|safety factor",
    "quantity": "quantidade|qtd|qtde|qde|quant|qty|quantity",
    "ambient": "ambiente|amb|ambient|temperatura ambiente|room temperature",
    "temperature": "temperatura|temp|temperature|calor",
    "other": "modelo|model|mod|serie|serial|vazao|flow|pressao|pressure|altura|height|head|high"
    "|largura|width|wide|rotor|impeller|polia|pulley|sheave|rolamento|rolamentos|bearing|bearings"
    "|tubo|tubulacao|pipe|flange|succao|recalque|suction|discharge|tensao|voltagem|voltage|volts"
    "|corrente|current|ano|year|aco|steel|inox|ip|cat|rendimento|eff|efficiency|peso|weight"
    "|capacidade|capacity|agua|water|oleo|oil|fluido|fluid|liquido|liquid|produto|product|gases"
    "|vapor|steam|material|chaveta|rasgo|key|keyway|externo|od|outside diameter|pedido|order"
    "|cnpj|cep|item|lote|prazo|desalinhamento|misalignment|offset|runout|parafuso|bolt|aperto"
    "|tightening|elevacao|rise|umidade|humidity|mancal|mancais|enrolamento|winding|inclinacao"
    "|incline|por semana|per week|a week|por mes|por ano|/ semana|/ sem|/ mes|/ ano|/ week|/ wk"
    "|/ month|/ year|per month|a month|per year|a year|por turno|per shift|helice|blade|curso"
    "|stroke|chao|floor|axial|radial|disco|disc|centro a centro|centers|centres|amps|cos|pf"
    "|aquecedor|heater|cabo|cable|consome|consumo|absorbs|draws|estoque|stock|paper mill"
    "|steel mill|saw mill",
    # Whose it is.
    "driver": "motor|motores|motors|engine|turbina|turbine|acionador|acionadora|acionante|motriz"
    "|driver|drive side|drive end|mtr|moter|motr|um lado|one side|one end",
    "driven": "maquina|equipamento|acionado|acionada|movido|movida|conduzido|machine|driven"
    "|equipment|load side|tambor|drum|head pulley|rolo|rosca|correia|outro lado|other side"
    "|o outro|do outro|the other|tambor motriz",
    "gearbox": "redutor|redutora|caixa de reducao|caixa redutora|gearbox|gear box|reducer"
    "|gear reducer|speed reducer|gear unit|multiplicador",
    "gearmotor": "motorredutor|motoredutor|moto redutor|gearmotor|gear motor|geared motor",
    "input": "entrada|input|eixo rapido|high speed shaft|high speed side|lado de alta",
    "output": "saida|output|out|saindo|sai|final|low speed shaft|low speed side|lado de baixa",
    "coupling": "acoplamento|coupling|acopl",
    "both": "ambos|ambas|os dois|as duas|dos dois|nos dois|dois lados|iguais"
    "|mesmo diametro|cada|both|each",
    "side": "lado|lados|side|sides|end|cubo|hub",
    # How it is meant.
    "max": "max|maxima|maximo|maximum|ate|up to|top|chega a|chegar a|overspeed|sobrevelocidade",
    "min": "min|minima|minimo|minimum|pelo menos|at least|marcha lenta|idle|idles",
    "per_day": "por dia|ao dia|/ dia|/ d|p / dia|no dia|diarias|per day|a day|/ day|daily|day"
    "|each day|todo dia|todos os dias|every day",
    "per_hour": "por hora|/ h|/ hora|/ hr|/ hour|p / hora|p / h|per hour|an hour|hourly|per hr"
    "|a cada hora|every hour|each hour|na hora",
    "runs": "trabalha|trabalhando|trabalho|roda|rodando|opera|operando|operacao|funciona|ligado"
    "|ligada|funcionando|funcionamento|regime|runs|running|run|operates|operating|operation|duty"
    "|works|working|uso|servico|service",
    "demand": "exige|exigido|exigem|pede|pedem|especificacao|norma|usar|use|considerar|considere"
    "|adotar|aplicar|spec|specs|calls for|require|requires|required|apply|must",
    "want": "preciso|precisamos|precisa|quero|queremos|cotar|cotacao|orcar|orcamento|comprar|need"
    "|needs|want|quote|buy",
    "nameplate": "placa|plaqueta|nameplate|name plate|plate",
    "not": "nao|nem|sem|s /|nunca|not|without|w / o|never|isn ' t|isnt|aren ' t|doesn ' t|doesnt"
    "|don ' t|dont|em vez de|ao inves de|no lugar de|instead of|rather than|nada de|non|ignore"
    "|disregard|forget|esquece|esqueca|desconsidere|desconsidera",
    "unsure": "nao sei|nao lembro|nao tenho certeza|don ' t know|dont know|do not know|not sure"
    "|com ou sem|with or without|no idea|sera que|whether|o que e|what is|what ' s",
    "correction": "na verdade|na real|alias|digo|quer dizer|quis dizer|ou melhor|corrigindo|errei"
    "|correcao|corrige|desculpa|desculpe|ops|opa|perdao|me enganei|agora|actually|sorry|i mean"
    "|i meant|correction|oops|make that|make it|scratch that|wait|now|rather"
    "|trocamos por|troquei por|trocar por|trocado por|mudou para|o novo|the new one|changed to"
    "|leia se|should read|o certo e|o correto e|replaced it with|replaced by|upgraded to",
    "change": "mude|mudar|mudei|mudou|altere|alterar|alterei|troque|trocar|trocamos"
    "|aumentar|corrija|subir|baixar|reduzir|troca|muda"
    "|aumentamos|change|changed|update|upgrade|upgrading|increase",
    "former": "antigo|anterior|velho|old|previous|antes era|antes tinha|antigamente|used to"
    "|previously|formerly|outro motor|another motor|other motor|motor reserva|spare motor|escrevi"
    "|wrote",
    "negative": "negativo|negativos|negativa|abaixo de zero|negative|minus|below zero",
    "same": "igual|mesmo|mesma|idem|mesma coisa|same",
    "than": "maior|menor|a mais|a menos|acima|abaixo|larger|bigger|smaller|more|less|above|below",
    # How the pieces join.
    "and": "e|and|&|+",
    "or": "ou|or|talvez|maybe|ou talvez|or maybe",
    "to": "a|to|para|pra|~|as",
    "x": "x|por|by",
    "between": "entre|between",
    "of": "de|do|da|dos|das|of|d",
    "on": "no|na|nos|nas|em|num|numa|pro|on|at|for",
    "with": "com|c /|with|w /|tem|has|having|possui|have",
    "filler": ":|=|(|)|[|]|*|#|'|@|>|o|os|um|uma|uns|umas|the|an|is|are|was|it|its|it ' s|' s|sao"
    "|eh|era|esta|fica|ficam|vai|ser|sera|seria|mede|medem|medindo|deu|measures|measuring|about"
    "|around|approx|approximately|roughly|aprox|aproximadamente|cerca|perto|torno de|mais ou menos"
    "|nominal|rated|so|only|apenas|just|tipo|type|que|that|be|also|tambem|mais|util|size|medida"
    "|usa|uses|using|ha|there|any|nenhum|being|sendo|total|normal|full load|should|deve|we|i"
    "|media|average|igual a|acho que|i think",
    "comma": ",|mas|but|porem",
    "stop": ".|;|!|?|\n",
}
CUES = {phrase: tag for tag, phrases in _CUES.items() for phrase in phrases.split("|")}
CUES["|"] = "comma"

ROLES = frozenset(
    {"power", "torque", "peak", "brake", "slip", "speed", "shaft", "shafts", "diameter", "length"}
    | {"gap", "ratio", "factor", "quantity", "ambient", "temperature", "other"}
)
SIDES = frozenset({"driver", "driven", "gearbox", "gearmotor", "input", "output", "coupling"})
GLUE = frozenset({"filler", "of", "on", "with", "to", "-", "is"})
BREAKS = frozenset({"comma", "stop"})
CHATTER = GLUE | BREAKS | {"correction", "not", "unsure", "runs", "max", "and", "between", "or"}

EVERYDAY_WORDS = words_of(
    "conversa|conversor|converter|compra|compras|comprimido|cumprimento|cumprimentos|pressa|presa"
    "|pensa|presta|empresa|estreita|inteira|serta|certa|terra|forma|torno|porta|conta|pronta|ponto"
    "|planta|plant|plana|plano|planner|motivo|monitor|mother|shift|short|sheet|spend|speak|power"
    "|lower|tower|drive|drives|drier|river|never|other|order|older|filter|fixer|cruiser|folha"
    "|estaria|estrela|gerente|general|operador|generate|elevate|compress|convey|transporte"
    "|mistura|alimentar|misturar|triturar|transportar|lavar|secar|inverter|inverso|inverno|reduce"
    "|reduzir|sentido|entrega|entrar|saude|distante|instance|tensor|sensor|breaker|break|broke"
    "|winter|wonder|winner|plane|platform|presso|please|screw|green|string|strong|acionar|which"
    "|passa|desgaste"
)
"""Correctly spelt words that lie one letter away from a word of the trade."""
