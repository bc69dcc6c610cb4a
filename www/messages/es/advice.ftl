### Machine-made translation of en/advice.ftl.

## Advice on the stock length

advice-order = Pida { $lengths }
advice-instead = Si pidiera { $lengths }
advice-keep = Mantenga el largo actual
advice-keep-why = El mejor largo del intervalo no supondría ningún ahorro.
advice-nothing = No hay nada que pedir
advice-nothing-why = Con el material propio se cortan todas las piezas.
advice-proven = Ningún largo del intervalo gasta menos
advice-unproven = El mejor encontrado
advice-material = Material
advice-present = Con el stock actual se gastan { $material }.
advice-totals = Cuesta { $total } en total. Con el stock actual se gastan { $material } y cuesta { $present }.
advice-others = Los siguientes mejores largos:
square-metres = { $number } m²
square-feet = { $number } ft²
metres = { $number } m
feet = { $number } ft

## The page: the best stock length

advise = Buscar el mejor largo para pedir
adviser-title = El mejor largo para { $lot }
close = Cerrar
adviser-min = Desde, { $unit }
adviser-max = Hasta, { $unit }
adviser-step = En pasos de, { $unit }
adviser-sizes = N.º máx. de largos
advise-method-auto = Automático
advise-method-strips = Tiras equilibradas
advise-method-search = Bisección por superficie
adviser-needs-lot = Complete primero este lote: sus piezas y una fila de stock.
adviser-chart = Material según el largo del stock. El mínimo es { $best }.
adviser-axis = Largo del stock, { $unit }
adviser-legend-tried = Probado
adviser-legend-best = Mejor
adviser-legend-present = Stock actual
adviser-point = Plan mostrado
adviser-not-best = Gasta un { $percent } % más que el mejor
adviser-stock = A comprar
adviser-saves = Ahorro
adviser-takes-more = Consumo extra
adviser-saves-money = Ahorro en dinero
adviser-costs-more = Coste extra
adviser-difference = { $amount } ({ $percent } %)
adviser-same = Con el stock actual se gasta lo mismo.
adviser-purchases = Compre { $list }.
adviser-owned = Del material propio, use { $list }.
adviser-afresh = Con un esfuerzo fijo u otro método, el nuevo largo se planifica desde cero, y ese plan puede gastar más.
adviser-over-one = Es un { $percent } % menos que con el mejor largo único.
adviser-at-end = Este es un extremo del intervalo. Si hay otros largos disponibles, pruebe con uno más amplio.
adviser-priced = Los importes se calculan al precio del primer stock comprado, en proporción al material.
adviser-present-short = Con el stock actual no se puede cortar este lote, así que no hay con qué comparar.
adviser-adopt =
    { $count ->
        [one] Usar este largo
       *[other] Usar estos largos
    }
