### Machine-made translation of en/import.ftl.

## Cut lists that cannot be read

not-a-list = Esto no es un despiece que Kerfwise pueda leer. Lee CSV, TSV, XLSX, XLS, ODS, Markdown, HTML, líneas escritas y sus propios archivos de trabajo.
uncalculated = Fila { $row }: las fórmulas de este libro nunca se calcularon, así que faltan sus medidas y cantidades. Ábralo en una hoja de cálculo y guárdelo de nuevo.
damaged-workbook = Este libro está dañado, tiene contraseña o no es XLSX, XLS ni ODS. Guárdelo de nuevo como XLSX o CSV.
unpacks-too-large = Descomprimido, supera el límite de { $limit } MB.
unknown-sheet = No existe la hoja «{ $sheet }». El libro contiene: { $names }.
unknown-label = «{ $label }» no es una codificación. Pruebe con windows-1252, windows-1250 o shift_jis.
open-quote = Fila { $row }: una celda empieza con " y no cierra las comillas, así que sigue en las filas siguientes. Ciérrelas o quítelas.
nothing-read = No se encontró ninguna fila con medidas.
question-decimal = Fila { $row }: ¿«{ $text }» lleva separador de miles o tiene tres decimales?
question-pair = Fila { $row }: ¿«{ $text }» es largo y cantidad, o largo y ancho?
question-column = ¿Qué hay en la columna { $number } ({ $examples })? La lista se puede leer de dos maneras.
question-unit = La lista no indica la unidad y su medida mayor es { $longest }. ¿En qué unidad está?
question-stock = ¿Las filas desde la { $row } son piezas que cortar o el stock del que cortarlas?
question-repeat = La lista desde la fila { $row } tiene casi las mismas medidas que la anterior. ¿Repite esas piezas o añade más?
question-table = La tabla desde la fila { $row } tiene medidas, pero su encabezado no lo dice. ¿Sus filas son piezas que cortar?
question-vertical = Fila { $row }: ¿una veta vertical sigue el largo o el ancho?
question-assembly = «{ $name }» se fabrica { $count } veces. ¿Las cantidades de debajo son para uno o para todos?
settle-with = Elija con { $options }.

## How a cut list was read

meaning-unused = No se usa
meaning-inches = Pulgadas del largo
meaning-size = Medida, como 720 × 560
meaning-long-edges = Cantos largos
meaning-short-edges = Cantos cortos
guessed = supuesto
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
skipped-outside = Está fuera de las tablas.
skipped-assembly = No tiene medida y nombra el conjunto al que pertenecen las filas de debajo.
skipped-aside = Está bajo «{ $heading }», así que no es una pieza que cortar.
skipped-hardware = Es un herraje.
skipped-priced = Tiene precio, así que es algo que comprar.
skipped-leftover = Es un retal que deja este plan.
skipped-error = Una celda contiene el error { $text } de la hoja de cálculo.
skipped-several = Tiene varias medidas en una celda. Ponga cada pieza en su propia fila.
skipped-slipped = Sus celdas no cuadran con el encabezado. ¿Falta una celda o hay una coma sin entrecomillar?
hidden-sheet = La hoja oculta «{ $sheet }» no se ha leído.
sheet-left-out = Se omite la hoja «{ $sheet }».
list-left-out = La tabla desde la fila { $row } se omite, porque no parecen piezas que cortar.
note-faults =
    { $count ->
        [one] { $count } fila no se pudo leer y falta en el trabajo.
       *[other] { $count } filas no se pudieron leer y faltan en el trabajo.
    }
note-repeated = La tabla desde la fila { $row } tiene las mismas piezas que las anteriores, así que se cuentan una vez.
note-guessed = Algunas columnas se dedujeron de sus celdas, porque sus encabezados no dicen qué son.
note-boxes = Las tres medidas vienen en cualquier orden: la mayor es el largo y la menor el grosor.
note-prose-thicknesses = La fila { $row } menciona varios grosores, pero las piezas no dicen cuál es el suyo. Compartirán el stock si no las separa.
note-unit-shown = La lista no indica la unidad, pero sus medidas parecen estar en { $unit }.
note-lines = Son líneas escritas a mano. Compruebe cómo se ha interpretado cada número.
note-no-header = No se reconoció ningún encabezado, así que las columnas se dedujeron de sus celdas.
note-no-quantity = Ninguna columna indica la cantidad, así que cada fila es una pieza.
note-no-length = No se reconoció ninguna columna como el largo.
note-maybe-material = «{ $column }» no se usa. Si es el material, indíquelo; si no lo hace, sus filas compartirán stock.
note-filled-down = Donde «{ $column }» no tiene valor, se toma el de la fila anterior.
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
file-types = O un archivo: CSV, TSV, XLSX, XLS, ODS, Markdown, HTML, texto o un trabajo guardado.
choose-file = Elegir un archivo
choose-other-file = Otro archivo
reading = Leyendo…
clerk-failed = No se pudo hacer. Puede que el archivo esté dañado o sea demasiado grande, o que una parte de Kerfwise no se haya cargado: compruebe la conexión y recargue la página.
name-columns = Indique abajo qué columna es el largo.
answer-thousands = Miles: { $number }
answer-decimals = Decimales: { $number }
answer-quantity = Largo y cantidad
answer-width = Largo y ancho
answer-unit = Medidas en { $unit }
answer-along-length = A lo largo
answer-along-width = A lo ancho
answer-each = Para uno: multiplicarlas
answer-total = Para todos: dejarlas
answer-more =
    { $count ->
        [one] y { $count } material más
       *[other] y { $count } materiales más
    }
import-materials =
    { $count ->
        [one] { $count } material
       *[other] { $count } materiales
    }
keep-all = Incluir todos
keep-none = No incluir ninguno
keep-material = Importar { $name }
material-name-of = Nombre para { $name }
merge-label = Unir { $name } con otro material
merge-none = Unir…
merge-apart = Mantener aparte
merge-into = Con { $name }
more-notices =
    { $count ->
        [one] { $count } aviso más
       *[other] { $count } avisos más
    }
choices-remembered = Se han aplicado sus elecciones del último archivo con estos encabezados.
choices-forget = Olvidarlas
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
