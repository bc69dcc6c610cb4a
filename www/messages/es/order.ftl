### Machine-made translation of en/order.ftl.

## The page: the order

order = Pedido
job-name = Nombre del trabajo
job-name-hint = Trabajo sin título
unit = Unidad
currency = Moneda
converted = Se han convertido las medidas. ¿Ya estaban en { $unit } desde el principio?
keep-numbers = Mantener los números
lot-name = Material
lot-name-hint = Material, p. ej. Roble 18 mm
kind = Tipo de stock
kind-linear = Barras
kind-sheet = Tableros
remove-lot = Quitar { $lot }
add-bars = Añadir barras
add-sheets = Añadir tableros
parts = Piezas
stock = Stock
cutting = Corte
column-name = Nombre
column-length = Largo
column-width = Ancho
column-thickness = Grosor
column-quantity = Cant.
column-cost = Precio
column-rotate = Girar
column-owned = Propio
column-reference = Referencia
column-note = Nota
part-cell = { $column }, pieza { $row }
stock-cell = { $column }, stock { $row }
band-cell = { $column }, canto { $row }
sort-by = Ordenar por { $column }
more = Más
remove = Quitar
duplicate = Duplicar
switch-off = Desactivar
switch-on = Activar
choose-stock = Stock habitual y guardado
ask-stock = ¿De qué va a cortar estas piezas?
common-sizes = Medidas habituales
metric = Métricas
imperial = Imperiales
stock-for-all =
    { $count ->
        [one] Añadir la medida también al otro lote sin stock
       *[other] Añadir la medida también a los otros { $count } lotes sin stock
    }
my-materials = Sus materiales
name-material = Ponga nombre al material y podrá guardarlo con su stock, ancho de corte, refilados y precios.
save-material = Guardar en sus materiales
update-material = Actualizar su material guardado
material-saved = Se ha guardado «{ $name }» con su stock, ancho de corte, refilados y precios.
owned-changed = Su stock propio es ahora el de este lote. Entradas: { $added }; salidas: { $taken }.
owned-gone =
    { $count ->
        [one] Una unidad propia de aquí no está en su stock guardado de este material. ¿Ya se usó o aún no se ha guardado?
       *[other] { $count } unidades propias de aquí no están en su stock guardado de este material. ¿Ya se usaron o aún no se han guardado?
    }
add-row-hint = Añadir…
reference-hint = Pedido, mueble o posición
note-hint = Se imprime en su etiqueta
optional = opcional
thousands-or-decimals = ¿«{ $text }» lleva separador de miles o tiene tres decimales?
as-thousands = Miles: { $number }
as-decimals = Decimales: { $number }
answer-is-for-all =
    { $count ->
        [2] para ambos números
       *[other] para los { $count } números de este tipo
    }
size-below-kerf = { $size } es menos que el ancho de corte. ¿Son correctos el número y su unidad?
size-far-smaller = { $size } es mucho menor que las demás medidas. ¿Son correctos el número y su unidad?
size-far-larger = { $size } es mucho mayor que las demás medidas. ¿Son correctos el número y su unidad?
unlimited = libre
kerf = Ancho de corte
min-offcut = Retal mínimo
cut-price = Precio por corte
cut-length-price = Precio/{ $per } cortado
price-per = Precio/{ $per }
max-stages = Máximo de fases
trim-start = Refilado inicial
trim-end = Refilado final
trim-left = Refilado izquierdo
trim-right = Refilado derecho
trim-top = Refilado superior
trim-bottom = Refilado inferior
banding = Cantos
banding-text = Cantos. El superior y el inferior siguen el largo de la pieza.
subtract-banding = Las medidas son finales: descontar el grosor del canto
band-number = Canto { $number }
no-band = Ninguno
new-band = Un canto nuevo
edge-top = Canto superior
edge-bottom = Canto inferior
edge-left = Canto izquierdo
edge-right = Canto derecho
first-cut = Primer corte
first-cut-any = Cualquiera
first-cut-rip = Longitudinal
first-cut-cross = Transversal
advanced = Avanzado
method = Método
method-auto = Automático (recomendado)
method-ffd = Primer ajuste decreciente (barras)
method-bfd = Mejor ajuste decreciente (barras)
method-rffd = Primer ajuste revisado (barras)
method-r-rffd = Primer ajuste revisado recursivo (barras)
method-ga = Algoritmo genético (barras)
method-enumerate = Enumeración exacta (barras)
method-mpga = Algoritmo genético multifase (tableros)
time = Máx. de segundos
seed = Semilla
effort = Esfuerzo
fewer-patterns = Pagar por menos patrones: % sobre el coste mínimo
fewer-patterns-hint = Nada
compare = Comparar métodos
compare-lot = Lote para comparar
compare-stock = Stock, { $unit }
compare-area = Stock, { $unit }²
compare-time = Tiempo
compare-seconds = { $seconds } s
compare-waiting = En espera
compare-failed = No dio ningún plan.
effort-text = Con un esfuerzo en lugar de un tiempo, el mismo pedido y la misma semilla dan siempre el mismo plan.
