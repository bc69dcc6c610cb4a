### Machine-made translation of en/loading.ftl.

## What the scripts say while the planner loads, or cannot

update-ready = Hay una nueva versión de Kerfwise. Sus trabajos quedan como están.
update-now = Actualizar ahora
load-failed = No se pudo cargar el planificador. Compruebe la conexión.
catalogue-failed = No se pudo leer el catálogo de la tienda.
try-again = Reintentar
loading = Cargando el planificador…
browser-too-old = Este navegador no puede ejecutar el planificador. Necesita Chrome o Edge { $chrome }, Firefox { $firefox }, Safari o iOS { $safari }, o una versión posterior, con WebAssembly activado.
superseded = El planificador se ha actualizado. Vuelva a cargar la página para usarlo.
reload = Volver a cargar
withdrawn = Este sitio ya no ofrece Kerfwise, así que esta página no volverá a abrirse. Antes de cerrarla, guarde los trabajos que quiera conservar.
