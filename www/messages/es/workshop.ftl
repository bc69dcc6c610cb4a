### Machine-made translation of en/workshop.ftl.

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
plan-reads-decimals = Este plan lee «{ $text }» como un número con decimales. ¿Se refería a miles?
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
offcuts-need-own-names = Dos materiales distintos se llaman «{ $name }». Dé a cada uno su propio nombre y sus retales podrán pasar a su stock guardado.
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
csv-for-excel = CSV para Excel
file-plain-csv = Lo mismo con comas, para programas
file-dxf = Tamaño real, para CAD y CAM
file-svg = Los diagramas como imagen
file-json = El plan, para programas
file-text = El plan, para un mensaje
plan-file-name = { $job } plan de corte.{ $ending }
exporting = Procesando…
exported = Se ha descargado { $name }.
