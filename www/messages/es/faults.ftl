### Machine-made translation of en/faults.ftl.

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
