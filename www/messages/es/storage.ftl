### Machine-made translation of en/storage.ftl.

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

## Kept plans and their ticks

plan-refused = Un plan guardado con este trabajo no superó las comprobaciones de Kerfwise y no se muestra. Un plan nuevo puede no coincidir con lo impreso o cortado. El anterior sigue guardado hasta que lo elimine.
refusal-reason = Qué encontró la comprobación (en inglés)
save-refused-plan = Guardarlo como archivo
delete-refused-plan = Eliminarlo
refused-plan-file = { $job } plan anterior
refused-plan-deleted = Se ha eliminado el plan anterior.
step-partly-done = Cortes ya hechos: { $made } de estos { $all }.

## A lost connection to the database

storage-lost = El almacenamiento de este navegador ha dejado de responder, así que por ahora sus trabajos no se pueden guardar ni leer. Kerfwise sigue intentándolo, y recargar la página suele resolverlo.
reload-page = Recargar la página
reload-would-lose = Sus últimos cambios se perderían al recargar. Guárdelos primero como archivo, y recargue después desde el navegador.

## Backups

storage-expires = Sus trabajos y materiales solo están en este navegador, que puede borrarlos tras siete días sin una visita. Conserve una copia de seguridad. En la pantalla de inicio o en el Dock, Kerfwise queda a salvo: añádalo desde el menú Compartir del navegador y restaure allí la copia.
storage-evictable = Sus trabajos y materiales solo están en este navegador, que puede borrarlos si el disco está casi lleno o al cerrar una ventana privada. Conserve una copia de seguridad, y haga otra de vez en cuando en «Trabajos».
backup = Copia de seguridad
backup-text = Un solo archivo contiene todos sus trabajos, planes, pasos marcados, materiales, retales y ajustes. Al restaurarlo se añade a lo que hay aquí, y no se pierde nada.
back-up = Hacer copia de todo
restore-backup = Restaurar una copia
backup-file = Copia de Kerfwise { $date }
backup-may-be-partial = Esta copia contiene lo que conoce esta pestaña. Faltan los trabajos que el almacenamiento del navegador no ha entregado, así que conserve sus copias anteriores.
backup-restored = Restaurado de la copia: { $list }.
restored-jobs =
    { $count ->
        [one] { $count } trabajo
       *[other] { $count } trabajos
    }
restored-materials =
    { $count ->
        [one] { $count } material
       *[other] { $count } materiales
    }
restored-settings = sus ajustes
backup-has-nothing-new = Todo lo de esta copia ya está aquí.
both-versions-kept =
    { $count ->
        [one] Uno difería de la versión de aquí. Se conservan ambas, y la anterior lleva su fecha en el nombre.
       *[other] { $count } diferían de las versiones de aquí. Se conservan todas, y las anteriores llevan su fecha en el nombre.
    }
version-of = { $name } (versión del { $date })
settings-not-restored = Este navegador no ha guardado los ajustes.
damaged-backup = La copia está dañada o incompleta, así que no se ha restaurado nada ({ $detail }).
backup-not-here = Es una copia de seguridad, que solo se puede restaurar en la propia página de Kerfwise.
backup-needs-storage = No se puede restaurar una copia hasta que el almacenamiento del navegador vuelva a responder. Recargue primero la página.
