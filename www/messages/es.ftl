### Machine-made translation of en.ftl.

## Files that cannot be read

not-json = Este no es un archivo JSON.
malformed-json = { $detail }
unknown-encoding = El archivo no está en UTF-8 ni en UTF-16. Guárdelo de nuevo como UTF-8.
unknown-version = Esta es la versión { $version } del formato, y este Kerfwise lee la versión { $known }.
file-too-large = El archivo supera el límite de { $limit } MB.
file-unreadable = No se pudo leer el archivo.
too-many-lots = El trabajo supera el límite de { $limit } lotes.
too-many-part-rows = El trabajo supera el límite de { $limit } filas de piezas.
too-many-stock-rows = El lote supera el límite de { $limit } filas de stock.
too-many-bands = El lote supera el límite de { $limit } cantos.
more-faults = …y { $count } más.

## Bad values

no-lots = Añada al menos un lote.
no-stock = Añada el stock del que cortar.
no-parts = Añada las piezas que hay que cortar.
size-missing = Introduzca una medida.
not-a-length = «{ $text }» no es una longitud. Pruebe con 720; 2,4 m; 23 5/8 u 8' 3".
not-a-number = «{ $text }» no es un número.
ambiguous-comma = «{ $text }» puede significar dos cosas. Escriba { $thousands } o { $decimal }.
negative = El valor no puede ser negativo.
zero = Debe ser mayor que 0.
not-whole = Debe ser un número entero.
too-long = Supera el límite de 1 km.
too-large = Supera el límite de { $limit }.
out-of-range = Debe estar entre { $least } y { $most }.
not-a-choice = Debe ser uno de estos valores: { $choices }.
sheets-only = Esto solo existe en un lote de tableros.
bars-only = Esto solo existe en un lote de barras. Los tableros tienen left, right, top y bottom.
not-a-currency = Debe ser un código de tres letras, como EUR.
price-missing = Otro stock de este lote tiene precio. Ponga precio también a este o márquelo como propio.
unknown-band =
    { $count ->
        [one] El lote tiene { $count } canto, y se cuenta desde 0.
       *[other] El lote tiene { $count } cantos, y se cuentan desde 0.
    }
banded-away = El canto es tan grueso como esta medida, y no queda nada que cortar.
trimmed-away = El refilado quita { $trims } { $unit }, y no queda nada de esta medida.
too-many-pieces-per-stock = Una barra o un tablero superaría el límite de { $limit } piezas. ¿Es correcta la unidad?
too-many-pieces-for-method = { $method } admite como máximo { $limit } piezas por lote, y este tiene { $pieces }. Use auto.
range-reversed = El intervalo de { $min } a { $max } está invertido. El largo mínimo en el que cabe cada pieza es { $shortest }.
range-too-short = Es demasiado corto para la pieza más larga ({ $part }). El largo mínimo que sirve es { $shortest }.
range-between-steps = Ningún múltiplo de { $step } del intervalo sirve para todas las piezas. El largo mínimo que sirve es { $shortest }.
too-wide-for-any-length = { $part } no cabe en ningún largo: el stock mide { $width } de ancho tras el refilado.
strips-need-cross-cuts = strips necesita cortes transversales, y una sola fase de cortes longitudinales no los tiene. Use auto.

## A supplier's catalogue

needs-own-name = Necesita un nombre que no se repita.
parts-in-catalogue = Un material de un catálogo no lleva piezas.
material-missing = Elija un material para estas piezas.
not-offered = «{ $name }» no está disponible. Elija un material para estas piezas.
band-not-offered = El canto «{ $name }» no está disponible con este material. Elija qué usar en su lugar.
material-twice = Dos lotes son del mismo material y contarían con el mismo stock.
not-as-offered = Esto no coincide con el catálogo.

## Cut lists that cannot be read

not-a-list = Este no es un despiece que Kerfwise pueda leer. Lee CSV, TSV, XLSX, XLS, ODS, líneas escritas y sus propios archivos de trabajo.
markup-file = Es una página web o XML, diga lo que diga su nombre. Abra el archivo en una hoja de cálculo y guárdelo como XLSX o CSV.
damaged-workbook = Este libro está dañado, tiene contraseña o no es XLSX, XLS ni ODS. Guárdelo de nuevo como XLSX o CSV.
unpacks-too-large = Descomprimido, supera el límite de { $limit } MB.
unknown-sheet = No existe la hoja «{ $sheet }». El libro contiene: { $names }.
unknown-label = «{ $label }» no es una codificación. Pruebe con windows-1252, windows-1250 o shift_jis.
open-quote = Fila { $row }: una celda empieza con " y no cierra las comillas, así que sigue en las filas siguientes. Ciérrelas o quítelas.
nothing-read = No se encontró ninguna fila con medidas.
question-decimal = Fila { $row }: ¿«{ $text }» lleva separador de miles o tiene tres decimales?
question-pair = Fila { $row }: ¿«{ $text }» es largo y cantidad, o largo y ancho?

## How a cut list was read

meaning-unused = No se usa
meaning-inches = Pulgadas del largo
meaning-size = Largo × ancho
meaning-quantity = Cantidad
meaning-type = Tipo
meaning-enabled = Activo
no-material = Sin material
pieces =
    { $count ->
        [one] { $count } pieza
       *[other] { $count } piezas
    }
stock-rows =
    { $count ->
        [one] { $count } fila de stock
       *[other] { $count } filas de stock
    }
row-number = Fila { $row }
sheet-row-number = { $sheet }, fila { $row }
skipped-title = Está encima del encabezado.
skipped-heading = Es un título e indica qué son las filas de debajo.
skipped-unit = Indica la unidad.
skipped-material = Es un título, tomado como el material de las filas de debajo.
skipped-comment = Es un comentario.
skipped-total = Es un total.
skipped-type = «{ $kind }» no se corta del stock.
skipped-disabled = Está desactivada.
skipped-none = Su cantidad es 0.
skipped-no-size = No tiene medidas.
skipped-no-length = No tiene largo.
skipped-no-width = No tiene ancho, y su material se corta de tableros.
skipped-quantity = «{ $text }» no es una cantidad.
skipped-date = Una medida es la fecha { $text }. Las hojas de cálculo convierten en fechas las fracciones como 3/4: escríbala como 0,75 o como texto.
skipped-formula = Tiene una fórmula guardada sin su valor. Abra el archivo en una hoja de cálculo y guárdelo de nuevo.
skipped-slipped = Sus celdas no cuadran con el encabezado. ¿Falta una celda o hay una coma sin entrecomillar?
hidden-sheet = La hoja oculta «{ $sheet }» no se ha leído.
sheet-left-out = Se omite la hoja «{ $sheet }».
note-lines = Son líneas escritas a mano. Compruebe cómo se ha interpretado cada número.
note-no-header = No se reconoció ningún encabezado, así que las columnas se dedujeron de sus celdas.
note-no-quantity = Ninguna columna indica la cantidad, así que cada fila es una pieza.
note-no-length = No se reconoció ninguna columna como el largo.
note-rival = La columna { $number }, «{ $column }», no se usa, porque otra anterior significa lo mismo. ¿Es la correcta o es una segunda lista?
note-maybe-material = «{ $column }» no se usa. Si es el material, indíquelo; si no lo hace, sus filas compartirán stock.
note-filled-down = Donde «{ $column }» no tiene valor, se toma el de la fila anterior.
note-tiny = Todas las piezas serían diminutas. ¿Están las medidas en pulgadas, centímetros o metros?
note-blank-quantity =
    { $count ->
        [one] { $count } fila no tiene cantidad y cuenta como una pieza.
       *[other] { $count } filas no tienen cantidad y cuentan como una pieza cada una.
    }
note-unit-assumed = La lista no indica la unidad, así que se supone { $unit }.
note-banding = El canteado «{ $text }» no se ha entendido y se omite. Escríbalo como 2L 1W.
stock-for-no-lot =
    { $count ->
        [one] Se omite { $count } fila de stock: ningún lote de su tipo se llama «{ $material }».
       *[other] Se omiten { $count } filas de stock: ningún lote de su tipo se llama «{ $material }».
    }
stock-for-many-lots = Se omite el stock con cantidad, porque no indica para cuál de los lotes es. Póngale el material del lote.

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
xlsx-failed = El plan no cabe en un libro, así que use CSV. { $cause }

## Advice on the stock length

advice-order = Pida { $lengths }
advice-proven = Ningún largo del intervalo gasta menos
advice-unproven = El mejor encontrado
advice-material = Material
advice-others = Los siguientes mejores largos:
square-metres = { $number } m²
square-feet = { $number } ft²
metres = { $number } m
feet = { $number } ft

## The command

unknown-format = Kerfwise no puede escribir ese tipo de archivo. Sus formatos son text, json, svg, csv, dxf y xlsx. Para PDF, imprima desde la página.
table-needs-csv = --table es solo para CSV. Un libro contiene todas las tablas.
xlsx-needs-file = Un libro no se puede mostrar en un terminal. Indique un archivo con -o.
settle-decimal = Indique el separador decimal con --decimal point o --decimal comma.
settle-columns = Indique las columnas con --column, como en --column 3=length.
settle-pair = Indíquelo con --kind linear o --kind sheet.
skipped-line = { $place } omitida («{ $text }»): { $reason }
note-encoding = El texto no indica su codificación y se ha leído como { $encoding }. Si los nombres se ven mal, use --encoding.
note-needs-stock = El trabajo aún no tiene stock para algunas piezas. Añádalo al trabajo o use --stock.
note-needs-kerf = El trabajo aún no tiene ancho de corte. Añádalo al trabajo o use --kerf.
check-passed = El plan es correcto para el trabajo.
check-passed-partial = El plan es correcto para el trabajo, pero deja piezas fuera.

## The page: toolbar and first screen

product = Kerfwise
new = Nuevo
jobs = Trabajos
import = Importar
share = Enviar
save = Guardar
print = Imprimir
undo = Deshacer
redo = Rehacer
take-back = Deshacer
changed-since = Ya no se puede deshacer, porque ha vuelto a cambiar desde entonces.
dismiss = Descartar
default-file-name = trabajo
welcome-title = ¿Qué necesita cortar?
welcome-text = Anote sus piezas y el stock disponible. Kerfwise le dice qué comprar y cómo cortarlo.
welcome-private = Todo funciona en este dispositivo. Su pedido nunca sale de él.
start-bars = Barras y listones
start-bars-text = Corte largos de madera o metal.
start-sheets = Tableros y paneles
start-sheets-text = Corte rectángulos de tablero o vidrio.
examples = O vea un ejemplo
example-house = La madera de una casa
example-house-text = 125 vigas en siete lotes
example-panels = Un pedido de muebles
example-panels-text = 66 paneles de ocho medidas
start-import = Pegue o importe un despiece
start-typing = O escriba uno
drop-hint = De una hoja de cálculo, una exportación de CAD o un mensaje. Puede soltar el archivo en cualquier sitio.
recent-jobs = Sus trabajos
all-jobs = Los { $count } trabajos
the-link = El enlace
damaged-link = Está dañado o incompleto. Pídalo de nuevo, o pida el trabajo como archivo.
one-file-at-a-time = Los archivos se leen de uno en uno. Este es { $name }.
open-failed = { $name } no se pudo abrir. { $cause }
pasted-text = El texto pegado
unknown-example = Los ejemplos son «house» y «panels».
language = Idioma
machine-made = Esta traducción es automática.
update-ready = Hay una nueva versión de Kerfwise. Sus trabajos quedan como están.
update-now = Actualizar ahora
load-failed = No se pudo cargar el planificador. Compruebe la conexión.
catalogue-failed = No se pudo leer el catálogo de la tienda.
try-again = Reintentar

## The planner on a supplier's page

welcome-shop = Anote sus piezas y vea qué comprar, cuánto cuesta y cómo se corta.
start-material = O elija un material y escriba sus piezas
choose = Elegir…
add-material = Añadir un material
from-catalogue = Del catálogo
banding-hint = Para el canteado, abra el menú ⋯ de una pieza.
sizes-finished = Introduzca las medidas finales: el grosor del canto se descuenta automáticamente.
sizes-as-cut = Las piezas se cortan a las medidas que introduzca, y el canto se suma a ellas.
submit = Añadir al carrito
form-needs-plan = Termine primero el despiece: todas las piezas deben estar en el plan.

## The page: stored jobs and links

jobs-text = Los trabajos se guardan en este navegador mientras escribe. Para conservar uno en otro sitio, ábralo y elija «Guardar».
no-jobs = Aún no hay trabajos. Cada uno se guarda aquí mientras lo escribe.
rename-job = Renombrar { $name }
copy-job = Copiar { $name }
delete = Eliminar { $name }
copy-of = { $name } (copia)
deleted = Se ha eliminado «{ $name }».
changed-in-two-tabs = Esto también se cambió en otra pestaña. Se conservan ambas versiones: esta es ahora una copia.
storage-blocked = Este navegador no deja que Kerfwise guarde nada, así que sus trabajos solo duran hasta que cierre la página. Elija «Guardar» para conservar uno como archivo.
storage-full = El almacenamiento de este navegador está lleno, así que sus últimos cambios no se han guardado. Elija «Guardar» para conservarlos como archivo, o elimine trabajos antiguos.
share-title = Enviar este trabajo
share-text = El enlace contiene todo el trabajo tal como está ahora, y no se sube nada. Quien lo abra tendrá su propia copia.
share-plan = Con este mismo plan, por ejemplo para una tableta junto a la sierra
share-link = Enlace
share-long = El enlace tiene { $count } caracteres, y algunos programas de correo y chat recortan los largos. Un archivo guardado es más seguro.
copy-link = Copiar
copied = Copiado.
copy-failed = El navegador no permitió copiarlo. Seleccione el enlace y cópielo usted.

## The page: importing

import-title = Importar un despiece
paste-label = Despiece
paste-hint =
    Pegue filas de una hoja de cálculo, o escriba líneas como
    4 x 720 x 560 laterales
    2400 x 6
    3 @ 23 5/8"
file-types = O un archivo: CSV, TSV, XLSX, XLS, ODS, texto o un trabajo guardado.
choose-file = Elegir un archivo
choose-other-file = Otro archivo
reading = Leyendo…
clerk-failed = No se pudo hacer. Puede que el archivo esté dañado o sea demasiado grande, o que una parte de Kerfwise no se haya cargado: compruebe la conexión y recargue la página.
name-columns = Indique abajo qué columna es el largo.
answer-thousands = Miles: { $number }
answer-decimals = Decimales: { $number }
answer-quantity = Largo y cantidad
answer-width = Largo y ancho
encoding = Codificación
decimal-mark = Separador decimal
decimal-point = Punto
decimal-comma = Coma
columns = Columnas
column-number = Columna { $number }
rows-are = Qué son las filas
leave-out = Omitir
skipped-rows =
    { $count ->
        [one] Se omite { $count } fila
       *[other] Se omiten { $count } filas
    }
skipped-faults = { $count } sin poder leerse
import-now = Importar
import-add = Añadir a este trabajo
import-as-new = Como trabajo nuevo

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

## The page: the plan

plan = Plan de corte
plan-waiting = El plan aparecerá en cuanto complete el pedido.
plan-needs-stock = Elija el stock del que cortar y aparecerá el plan.
plan-blocked =
    { $count ->
        [one] Hay que revisar un dato antes de planificar este pedido.
       *[other] Hay que revisar { $count } datos antes de planificar este pedido.
    }
plan-outdated = El plan de abajo es de una versión anterior del pedido.
go-to-plan = Ver el plan
show-fault = Mostrar
searching = Buscando…
searching-better = Buscando un plan mejor…
finished = Búsqueda terminada.
stopped = Búsqueda detenida. Este es el mejor plan encontrado.
stopped-early = Búsqueda detenida antes de encontrar un plan.
stop = Detener
search-again = Buscar de nuevo
worker-replaced = Un proceso de búsqueda se detuvo y se ha sustituido. Se conserva el mejor plan hasta ahora.
workers-failed = No se pudo mantener la búsqueda en marcha. Su pedido está a salvo. Recargue la página.
check-failed = El plan no superó la comprobación, así que no se muestra. Es un fallo de Kerfwise. Pruebe otro método en «Avanzado».
shopping-list = Lista de compra
plan-kept = Este plan se conserva tal como se imprimió, exportó, pidió o llevó a la sierra.
plan-anew = Planificar de nuevo
plan-released = Se ha descartado el plan conservado. Puede que uno nuevo no coincida con lo impreso o cortado.
plan-half-cut = Ha empezado a cortar otro plan, y el pedido ha cambiado desde entonces.
back-to-kept = Volver a ese plan
ticks-replaced = Este plan ha sustituido al que había empezado a cortar.
zoom-help = Diagrama. Más y menos cambian el zoom, 0 lo muestra todo y las flechas lo desplazan.
zoom-in = Acercar
zoom-out = Alejar
zoom-fit = Ver todo
book-offcuts = Actualizar su stock
offcuts-need-names = Ponga nombre a cada material y sus retales podrán pasar a su stock guardado.
offcuts-offer =
    { $added ->
        [0] Tras el corte, descuente de sus materiales guardados el stock propio usado.
       *[other] { $taken ->
            [0] Tras el corte, añada estos retales a sus materiales guardados como stock propio.
           *[other] Tras el corte, añada estos retales a sus materiales guardados y descuente el stock propio usado.
        }
    }
offcuts-booked = Su stock guardado se ha actualizado para este trabajo. Entradas: { $added }; salidas: { $taken }.
offcuts-booked-earlier = Su stock guardado se actualizó para un plan anterior de este trabajo. Deshaga ese cambio para actualizarlo con este.
offcuts-used-since =
    { $count ->
        [one] No se puede deshacer: uno de los retales ya no está en su stock guardado.
       *[other] No se puede deshacer: { $count } de los retales ya no están en su stock guardado.
    }
owned-missing =
    { $count ->
        [one] Una unidad propia que usa este plan no estaba en su stock guardado, así que no se pudo descontar.
       *[other] { $count } unidades propias que usa este plan no estaban en su stock guardado, así que no se pudieron descontar.
    }

## The page: at the saw, on paper and as files

workshop = Cortar paso a paso
workshop-progress = Cortado: { $finished } de { $all }
step-place =
    Paso { $step } de { $steps }{ $copies ->
        [1] {""}
       *[other] {" "}· número { $copy } de { $copies }
    }
step-done = Hecho
step-back = Atrás
next-pattern = Siguiente patrón
pattern-finished = Este patrón está cortado.
plan-finished = Todo está cortado.
tick-pattern =
    { $count ->
        [one] Marcar todo el patrón
       *[other] Marcar las { $count } unidades, como al cortar en paquete
    }
output = Impresión, etiquetas y archivos
print-text = La lista de compra y los totales, y luego cada patrón. Para un PDF, elíjalo como impresora.
with-steps = Con los pasos de corte
print-plan = Imprimir el plan
nothing-to-print = No hay plan para el pedido tal como está.
labels = Etiquetas
labels-text = Una por pieza y retal, { $count } en total, en orden de corte. Imprima al 100 % y sin márgenes.
labels-many = Se imprimen { $most } etiquetas cada vez.
labels-first = Desde la etiqueta
labels-used = Ya usadas
label-sheet = Hoja de etiquetas
print-labels = Imprimir etiquetas
labels-sent = Las etiquetas se han enviado al diálogo de impresión.
files = Archivos
file-xlsx = Listas y cortes, para una hoja de cálculo
file-csv = Lista de compra, piezas y retales
file-dxf = Tamaño real, para CAD y CAM
file-svg = Los diagramas como imagen
file-json = El plan, para programas
file-text = El plan, para un mensaje
plan-file-name = { $job } plan de corte.{ $ending }
exporting = Procesando…
exported = Se ha descargado { $name }.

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
adviser-owned = La recomendación supone comprarlo todo, así que el stock propio del plan actual cuenta aquí como comprado.
adviser-over-one = Es un { $percent } % menos que con el mejor largo único.
adviser-at-end = Este es un extremo del intervalo. Si hay otros largos disponibles, pruebe con uno más amplio.
adviser-priced = Los importes se calculan al precio del primer stock comprado, en proporción al material.
adviser-present-short = Con el stock actual no se puede cortar este lote, así que no hay con qué comparar.
adviser-adopt =
    { $count ->
        [one] Usar este largo
       *[other] Usar estos largos
    }
