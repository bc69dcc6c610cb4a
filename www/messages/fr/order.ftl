### Machine-made translation of en/order.ftl.

## The page: the order

order = Commande
job-name = Nom du projet
job-name-hint = Projet sans titre
unit = Unité
currency = Devise
converted = Les dimensions ont été converties. Étaient-elles en { $unit } dès le départ ?
keep-numbers = Garder les nombres
lot-name = Matériau
lot-name-hint = Matériau, par ex. Chêne 18 mm
kind = Type de stock
kind-linear = Barres
kind-sheet = Panneaux
remove-lot = Retirer { $lot }
add-bars = Ajouter des barres
add-sheets = Ajouter des panneaux
parts = Pièces
stock = Stock
cutting = Coupe
column-name = Nom
column-length = Longueur
column-width = Largeur
column-thickness = Épaisseur
column-quantity = Qté
column-cost = Prix
column-rotate = Pivote
column-owned = Acquis
column-reference = Référence
column-note = Note
part-cell = { $column }, pièce { $row }
stock-cell = { $column }, stock { $row }
band-cell = { $column }, chant { $row }
sort-by = Trier par { $column }
more = Plus
remove = Retirer
duplicate = Dupliquer
switch-off = Désactiver
switch-on = Activer
choose-stock = Stock courant et enregistré
ask-stock = Dans quoi allez-vous les débiter ?
common-sizes = Formats courants
metric = Métrique
imperial = Impérial
stock-for-all =
    { $count ->
        [one] Ajouter aussi ce format à l’autre lot sans stock
       *[other] Ajouter aussi ce format aux { $count } autres lots sans stock
    }
my-materials = Vos matériaux
name-material = Nommez le matériau pour l’enregistrer avec son stock, son trait de scie, ses affranchissements et ses prix.
save-material = Enregistrer dans vos matériaux
update-material = Mettre à jour votre matériau enregistré
material-saved = « { $name } » est enregistré avec son stock, son trait de scie, ses affranchissements et ses prix.
owned-changed = Son stock acquis est désormais celui de ce lot : { $added } en plus, { $taken } en moins.
owned-gone =
    { $count ->
        [one] Un élément marqué acquis ne figure pas dans votre stock enregistré de ce matériau. Est-il utilisé, ou pas encore enregistré ?
       *[other] { $count } éléments marqués acquis ne figurent pas dans votre stock enregistré de ce matériau. Sont-ils utilisés, ou pas encore enregistrés ?
    }
add-row-hint = Ajout…
reference-hint = Commande, meuble ou position
note-hint = Imprimée sur son étiquette
optional = facultatif
thousands-or-decimals = « { $text } » est-il en milliers, ou a-t-il trois décimales ?
as-thousands = Milliers : { $number }
as-decimals = Décimales : { $number }
answer-is-for-all =
    { $count ->
        [2] pour les deux nombres
       *[other] pour les { $count } nombres de ce type
    }
size-below-kerf = { $size }, c’est moins que le trait de scie. Le nombre et son unité sont-ils justes ?
size-far-smaller = { $size }, c’est bien moins que les autres dimensions. Le nombre et son unité sont-ils justes ?
size-far-larger = { $size }, c’est bien plus que les autres dimensions. Le nombre et son unité sont-ils justes ?
unlimited = ∞
kerf = Trait de scie
min-offcut = Chute minimale
cut-price = Prix par coupe
cut-length-price = Prix par { $per } coupé
price-per = Prix/{ $per }
max-stages = Phases max.
trim-start = Affranch. début
trim-end = Affranch. fin
trim-left = Affranch. gauche
trim-right = Affranch. droite
trim-top = Affranch. haut
trim-bottom = Affranch. bas
banding = Chants
banding-text = Chants. Ceux du haut et du bas suivent la longueur de la pièce.
subtract-banding = Les cotes sont finies : déduire l’épaisseur des chants
band-number = Chant { $number }
no-band = Aucun
new-band = Nouveau chant
edge-top = Chant haut
edge-bottom = Chant bas
edge-left = Chant gauche
edge-right = Chant droit
first-cut = Première coupe
first-cut-any = Au choix
first-cut-rip = Délignage
first-cut-cross = Tronçonnage
advanced = Avancé
method = Méthode
method-auto = Automatique (recommandé)
method-ffd = First fit décroissant (barres)
method-bfd = Best fit décroissant (barres)
method-rffd = First fit révisé (barres)
method-r-rffd = First fit révisé récursif (barres)
method-ga = Algorithme génétique (barres)
method-enumerate = Énumération exacte (barres)
method-mpga = Algorithme génétique multiphase (panneaux)
time = Secondes max.
seed = Graine
effort = Effort
fewer-patterns = Payer pour moins de schémas : % au-delà du coût minimal
fewer-patterns-hint = Rien
compare = Comparer les méthodes
compare-lot = Lot à comparer
compare-stock = Stock, { $unit }
compare-area = Stock, { $unit }²
compare-time = Durée
compare-seconds = { $seconds } s
compare-waiting = En attente
compare-failed = Elle n’a donné aucun plan.
effort-text = Avec un effort au lieu d’une durée, la même commande et la même graine donnent toujours le même plan.
