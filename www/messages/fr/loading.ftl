### Machine-made translation of en/loading.ftl.

## What the scripts say while the planner loads, or cannot

update-ready = Une nouvelle version de Kerfwise est prête. Vos projets restent tels quels.
update-now = Mettre à jour
load-failed = L’outil de débit n’a pas pu être chargé. Vérifiez la connexion.
catalogue-failed = Le catalogue de la boutique n’a pas pu être lu.
try-again = Réessayer
loading = Chargement de l’outil de débit…
browser-too-old = Ce navigateur ne peut pas exécuter l’outil de débit. Il faut Chrome ou Edge { $chrome }, Firefox { $firefox }, Safari ou iOS { $safari }, ou une version plus récente, avec WebAssembly activé.
superseded = L’outil de débit a été mis à jour. Rechargez la page pour l’utiliser.
reload = Recharger la page
withdrawn = Ce site ne propose plus Kerfwise, et cette page ne s’ouvrira donc plus. Avant de la fermer, enregistrez les projets que vous voulez garder.
