### Machine-made translation of en/page.ftl.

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
