### Machine-made translation of en/workshop.ftl.

## The page: the plan

plan = Plan de coupe
plan-waiting = Le plan s’affiche dès que la commande est remplie.
plan-needs-stock = Choisissez le stock à débiter, et le plan s’affichera.
plan-blocked =
    { $count ->
        [one] Une saisie est à vérifier avant de calculer le plan.
       *[other] { $count } saisies sont à vérifier avant de calculer le plan.
    }
plan-outdated = Le plan ci-dessous correspond à une commande antérieure.
plan-reads-decimals = Ce plan lit « { $text } » comme un nombre à décimales. S’agit-il de milliers ?
go-to-plan = Voir le plan
show-fault = Voir
searching = Recherche…
searching-better = Recherche d’un meilleur plan…
finished = Recherche terminée.
stopped = Recherche arrêtée. Voici le meilleur plan trouvé.
stopped-early = Recherche arrêtée avant d’avoir trouvé un plan.
stop = Arrêter
search-again = Relancer la recherche
worker-replaced = Un processus de recherche s’est arrêté et a été remplacé. Le meilleur plan trouvé est conservé.
workers-failed = La recherche n’a pas pu continuer. Votre commande est intacte. Rechargez la page.
check-failed = Le plan a échoué au contrôle et n’est donc pas affiché. C’est un défaut de Kerfwise. Essayez une autre méthode sous « Avancé ».
shopping-list = Liste d’achats
plan-kept = Ce plan est conservé tel qu’il a été imprimé, exporté, commandé ou emporté à la scie.
plan-anew = Refaire le plan
plan-released = Le plan conservé est abandonné. Un nouveau plan peut différer de ce qui a été imprimé ou coupé.
plan-half-cut = Vous avez commencé à couper un autre plan, et la commande a changé depuis.
back-to-kept = Y revenir
ticks-replaced = Ce plan a remplacé celui que vous aviez commencé à couper.
zoom-help = Schéma. Plus et moins règlent le zoom, 0 affiche tout, et les flèches le déplacent.
zoom-in = Agrandir
zoom-out = Réduire
zoom-fit = Tout afficher
book-offcuts = Mettre à jour votre stock
offcuts-need-names = Nommez chaque matériau pour que ses chutes puissent entrer dans votre stock enregistré.
offcuts-need-own-names = Deux matériaux différents s’appellent « { $name } ». Donnez à chacun son propre nom pour que leurs chutes puissent entrer dans votre stock enregistré.
offcuts-offer =
    { $added ->
        [0] Une fois le débit fait, retirez de vos matériaux enregistrés le stock acquis utilisé.
       *[other] { $taken ->
            [0] Une fois le débit fait, ajoutez ces chutes à vos matériaux enregistrés comme stock acquis.
           *[other] Une fois le débit fait, ajoutez ces chutes à vos matériaux enregistrés, et retirez-en le stock acquis utilisé.
        }
    }
offcuts-booked = Votre stock enregistré est à jour pour ce projet : { $added } en plus, { $taken } en moins.
offcuts-booked-earlier = Votre stock enregistré a été mis à jour pour un plan antérieur de ce projet. Annulez cela pour le mettre à jour avec celui-ci.
offcuts-used-since =
    { $count ->
        [one] Impossible d’annuler : une de ses chutes n’est plus dans votre stock enregistré.
       *[other] Impossible d’annuler : { $count } de ses chutes ne sont plus dans votre stock enregistré.
    }
owned-missing =
    { $count ->
        [one] Un élément acquis utilisé par ce plan n’était pas dans votre stock enregistré et n’a donc pas pu en être retiré.
       *[other] { $count } éléments acquis utilisés par ce plan n’étaient pas dans votre stock enregistré et n’ont donc pas pu en être retirés.
    }

## The page: at the saw, on paper and as files

workshop = Couper pas à pas
workshop-progress = Débit fait : { $finished } sur { $all }
step-place =
    Étape { $step } sur { $steps }{ $copies ->
        [1] {""}
       *[other] {" "}· exemplaire { $copy } sur { $copies }
    }
step-done = Fait
step-back = Retour
next-pattern = Schéma suivant
pattern-finished = Ce schéma est coupé.
plan-finished = Tout est coupé.
tick-pattern =
    { $count ->
        [one] Cocher tout le schéma
       *[other] Cocher les { $count }, comme pour une coupe en paquet
    }
output = Impression, étiquettes et fichiers
print-text = La liste d’achats et les totaux, puis chaque schéma. Pour un PDF, choisissez PDF comme imprimante.
with-steps = Avec les étapes de coupe
print-plan = Imprimer le plan
nothing-to-print = Il n’y a pas de plan pour la commande actuelle.
labels = Étiquettes
labels-text = Une par pièce et par chute, { $count } en tout, dans l’ordre de coupe. Imprimez à 100 % sans marges.
labels-many = Les étiquettes s’impriment par { $most } à la fois.
labels-first = Première étiquette
labels-used = Déjà utilisées
label-sheet = Planche d’étiquettes
print-labels = Imprimer les étiquettes
labels-sent = Les étiquettes ont été envoyées à la fenêtre d’impression.
files = Fichiers
file-xlsx = Listes et coupes, pour un tableur
file-csv = Liste d’achats, pièces et chutes
csv-for-excel = CSV pour Excel
file-plain-csv = Idem avec des virgules, pour les logiciels
file-dxf = Taille réelle, pour la CAO et la FAO
file-svg = Les schémas en image
file-json = Le plan, pour des logiciels
file-text = Le plan, pour un message
plan-file-name = { $job } plan de coupe.{ $ending }
exporting = En cours…
exported = { $name } est téléchargé.
