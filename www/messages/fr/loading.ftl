### Machine-made translation of en/loading.ftl.

## What the scripts say while the planner loads, or cannot

update-ready = Une nouvelle version de Kerfwise est prête. Vos projets restent tels quels.
update-now = Mettre à jour
load-failed = L’outil de débit n’a pas pu être chargé. Vérifiez la connexion.
catalogue-failed = Le catalogue de la boutique n’a pas pu être lu.
try-again = Réessayer
