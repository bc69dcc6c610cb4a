### Machine-made translation of en/import.ftl.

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
