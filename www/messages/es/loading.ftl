### Machine-made translation of en/loading.ftl.

## What the scripts say while the planner loads, or cannot

update-ready = Hay una nueva versión de Kerfwise. Sus trabajos quedan como están.
update-now = Actualizar ahora
load-failed = No se pudo cargar el planificador. Compruebe la conexión.
catalogue-failed = No se pudo leer el catálogo de la tienda.
try-again = Reintentar
