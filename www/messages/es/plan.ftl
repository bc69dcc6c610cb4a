### Machine-made translation of en/plan.ftl.

## The plan

bars =
    { $count ->
        [one] { $count } barra
       *[other] { $count } barras
    }
sheets =
    { $count ->
        [one] { $count } tablero
       *[other] { $count } tableros
    }
buy = Compre { $stock }
buy-both = Compre { $bars } y { $sheets }
buy-nothing = Nada que comprar
stock-short = El stock no alcanza
nothing-cut = No se puede cortar nada
percent = { $number } %
list = { $others } y { $last }
figure-cost = Coste
figure-cost-partial = Coste de lo que tiene precio
figure-yield = Aprovechamiento
figure-yield-bars = Aprovechamiento de barras
figure-yield-sheets = Aprovechamiento de tableros
figure-pieces = Piezas
figure-patterns = Patrones
figure-cuts = Cortes
figure-trims = Refilados
verdict-proven = Óptimo demostrado
verdict-cheapest-stock = Coste de material mínimo demostrado
verdict-most-cut = Ningún plan corta más longitud o superficie
verdict-within = Como máximo a un { $percent } % del óptimo
verdict-unknown = El mejor encontrado
shortfall =
    { $count ->
        [one] No se puede cortar { $count } pieza
       *[other] No se pueden cortar { $count } piezas
    }
lot-number = Lote { $number }
lot-subtitle = Aprovechamiento { $percent } % · { $verdict }
owned-stock = propio
pattern-number = Patrón { $number }
pattern-of = { $count } de { $stock }
pattern-of-owned = { $count } de { $stock }, stock propio
diagram-of =
    { $count ->
        [one] { $stock }, de donde sale { $count } pieza
       *[other] { $stock }, de donde salen { $count } piezas
    }
key-copies = { $text } ({ $count }×)
piece-at = { $part } en x { $x }, y { $y }
piece-turned-at = { $part } en x { $x }, y { $y }, girada
offcut = Retal
offcuts = Retales
grain = Veta
top = arriba
bottom = abajo
left = a la izquierda
right = a la derecha
all-edges = todos los lados
finished-size = medida final { $size }
charge-band = Canto · { $band }
charge-cuts = Cortes, con refilados
charge-cut-length = Longitud de corte, con refilados
unplaced = { $part }: { $count } sin cortar. { $reason }
reason-ran-out = Se agotó el stock.
reason-fits-no-stock = No cabe en ningún stock.
reason-size = No cabe en ningún stock: el mayor da { $usable }.
reason-trim = No cabe en ningún stock: el refilado deja { $usable }.
reason-grain = No cabe en ningún stock en el sentido de la veta. Cabría en { $usable } si pudiera girar.

## Cut steps

steps-of = { $pattern }: pasos de corte
step-take-stock = Tome { $count } de { $stock }.
step-take-panel = Tome el panel { $number } ({ $size }).
step-no-cut = No necesita ningún corte.
step-trim =
    { $count ->
        [one] Refile { $size } { $edges }.
        [4] Refile { $size } en los cuatro lados.
       *[other] Refile { $size } { $edges }.
    }
step-trim-ends = Refile { $size } en ambos extremos.
step-trim-start = Refile { $size } al inicio.
step-trim-end = Refile { $size } al final.
step-cut =
    { $count ->
        [one] Corte a { $size }.
       *[other] Corte a { $size }, { $count } veces.
    }
step-rip =
    { $count ->
        [one] Corte longitudinal a { $size }.
       *[other] Corte longitudinal a { $size }, { $count } veces.
    }
step-cross =
    { $count ->
        [one] Corte transversal a { $size }.
       *[other] Corte transversal a { $size }, { $count } veces.
    }
step-gives = Obtiene { $list }.
step-leaves = Queda { $what }.
step-panel = el panel { $number }
step-panels = los paneles { $first } a { $last }
step-offcut = un retal de { $size }

## Tables

column-item = Artículo
column-pattern = Patrón
column-cut = Corte
column-mark = Marca
column-sizes = Medidas
column-x = x
column-y = y
column-rotated = Girada
column-take = Tomar
column-action = Acción
column-fence = Tope
column-gives = Obtiene
column-leaves = Queda
column-per = Medido en
column-table = Tabla
term-buy = comprar
term-banding = canto
term-cutting = corte
term-not-cut = sin cortar
term-yes = sí
term-no = no
term-stock = stock
term-rest = resto
term-offcut = retal
term-waste = desperdicio
term-part = pieza { $mark }
term-panel = panel { $number }
term-rip = corte longitudinal
term-cross = corte transversal
term-trim-top = refilar arriba
term-trim-bottom = refilar abajo
term-trim-left = refilar a la izquierda
term-trim-right = refilar a la derecha
term-trim-start = refilar el inicio
term-trim-end = refilar el final
xlsx-failed = El plan no cabe en un libro, así que use CSV. { $cause }
