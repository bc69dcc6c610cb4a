### Machine-made translation of en.ftl.

## Files that cannot be read

not-json = Ce fichier n’est pas au format JSON.
malformed-json = { $detail }
unknown-encoding = Le fichier n’est ni en UTF-8 ni en UTF-16. Réenregistrez-le en UTF-8.
unknown-version = Ceci est la version { $version } du format, et ce Kerfwise lit la version { $known }.
file-too-large = Le fichier dépasse la limite de { $limit } Mo.
file-unreadable = Le fichier n’a pas pu être lu.
too-many-lots = Le projet dépasse la limite de { $limit } lots.
too-many-part-rows = Le projet dépasse la limite de { $limit } lignes de pièces.
too-many-stock-rows = Le lot dépasse la limite de { $limit } lignes de stock.
too-many-bands = Le lot dépasse la limite de { $limit } chants.
more-faults = …et { $count } de plus.

## Bad values

no-lots = Ajoutez au moins un lot.
no-stock = Ajoutez le stock à débiter.
no-parts = Ajoutez les pièces à couper.
size-missing = Saisissez une dimension.
not-a-length = « { $text } » n’est pas une longueur. Essayez 720 ou 2,4 m ou 23 5/8 ou 8' 3".
not-a-number = « { $text } » n’est pas un nombre.
ambiguous-comma = « { $text } » peut se lire de deux façons. Écrivez { $thousands } ou { $decimal }.
negative = Cette valeur ne peut pas être négative.
zero = Cette valeur doit être supérieure à 0.
not-whole = Il faut un nombre entier.
too-long = Cette valeur dépasse la limite de 1 km.
too-large = Cette valeur dépasse la limite de { $limit }.
out-of-range = Cette valeur doit être comprise entre { $least } et { $most }.
not-a-choice = Il faut l’une de ces valeurs : { $choices }.
sheets-only = Ceci ne concerne que les lots de panneaux.
bars-only = Ceci ne concerne que les lots de barres. Pour les panneaux : gauche, droite, haut et bas.
not-a-currency = Il faut un code de trois lettres, comme EUR.
price-missing = Un autre stock de ce lot a un prix. Donnez-en un à celui-ci, ou marquez-le comme acquis.
unknown-band = Le lot a { $count } chant(s), et la numérotation part de 0.
banded-away = Les chants prennent toute cette dimension : il ne reste rien à couper.
trimmed-away = Les affranchissements prennent { $trims } { $unit } : il ne reste rien.
too-many-pieces-per-stock = Une barre ou un panneau dépasserait la limite de { $limit } pièces. L’unité est-elle la bonne ?
too-many-pieces-for-method = { $method } accepte au plus { $limit } pièces par lot, et celui-ci en a { $pieces }. Utilisez auto.
range-reversed = La plage de { $min } à { $max } est inversée. La plus petite longueur où tient chaque pièce est { $shortest }.
range-too-short = C’est trop court pour la pièce la plus longue ({ $part }). Il faut au moins { $shortest }.
range-between-steps = Aucun multiple de { $step } dans la plage ne convient à toutes les pièces. Il faut au moins { $shortest }.
too-wide-for-any-length = Aucune longueur ne convient pour { $part } : le stock fait { $width } de large une fois affranchi.
strips-need-cross-cuts = strips exige des tronçonnages, et une seule phase de délignage n’en a pas. Utilisez auto.

## A supplier's catalogue

needs-own-name = Il faut un nom différent de tous les autres.
parts-in-catalogue = Un matériau de catalogue n’a pas de pièces.
material-missing = Choisissez un matériau pour ces pièces.
not-offered = « { $name } » n’est pas proposé. Choisissez un matériau pour ces pièces.
band-not-offered = Le chant « { $name } » n’est pas proposé avec ce matériau. Choisissez par quoi le remplacer.
material-twice = Deux lots sont du même matériau et compteraient sur le même stock.
not-as-offered = Ceci ne correspond pas au catalogue.

## Cut lists that cannot be read

not-a-list = Kerfwise ne lit pas ce type de liste de débit. Il lit les formats CSV, TSV, XLSX, XLS et ODS, les lignes saisies et ses propres fichiers de projet.
markup-file = Malgré son nom, ce fichier est une page web ou du XML. Ouvrez-le dans un tableur et enregistrez-le en XLSX ou CSV.
damaged-workbook = Ce classeur est endommagé, protégé par mot de passe, ou n’est pas en XLSX, XLS ou ODS. Réenregistrez-le en XLSX ou CSV.
unpacks-too-large = Décompressé, ce fichier dépasse la limite de { $limit } Mo.
unknown-sheet = Il n’y a pas de feuille « { $sheet } ». Le classeur contient : { $names }.
unknown-label = « { $label } » n’est pas un encodage. Essayez windows-1252, windows-1250 ou shift_jis.
open-quote = Ligne { $row } : une cellule commence par un " jamais refermé, et déborde donc sur les lignes suivantes. Refermez-le ou retirez-le.
nothing-read = Aucune ligne avec une dimension n’a été trouvée.
question-decimal = Ligne { $row } : « { $text } » est-il en milliers, ou a-t-il trois décimales ?
question-pair = Ligne { $row } : « { $text } » est-il une longueur et une quantité, ou une longueur et une largeur ?

## How a cut list was read

meaning-unused = Non utilisée
meaning-inches = Pouces de la longueur
meaning-size = Longueur × largeur
meaning-quantity = Quantité
meaning-type = Type
meaning-enabled = Activé
no-material = Sans matériau
pieces =
    { $count ->
        [one] { $count } pièce
       *[other] { $count } pièces
    }
stock-rows =
    { $count ->
        [one] { $count } ligne de stock
       *[other] { $count } lignes de stock
    }
row-number = Ligne { $row }
sheet-row-number = { $sheet }, ligne { $row }
skipped-title = Elle est au-dessus de l’en-tête.
skipped-heading = C’est un titre, qui annonce les lignes suivantes.
skipped-unit = Elle donne l’unité.
skipped-material = C’est un titre, pris comme matériau des lignes suivantes.
skipped-comment = C’est un commentaire.
skipped-total = C’est un total.
skipped-type = « { $kind } » ne se débite pas dans le stock.
skipped-disabled = Elle est désactivée.
skipped-none = Sa quantité est 0.
skipped-no-size = Elle n’a pas de dimension.
skipped-no-length = Elle n’a pas de longueur.
skipped-no-width = Elle n’a pas de largeur, alors que son matériau est en panneaux.
skipped-quantity = « { $text } » n’est pas une quantité.
skipped-date = Une dimension est la date { $text }. Les tableurs changent en dates les fractions comme 3/4 : saisissez 0,75, ou du texte.
skipped-formula = Une de ses formules a été enregistrée sans sa valeur. Ouvrez le fichier dans un tableur et réenregistrez-le.
skipped-slipped = Ses cellules ne sont pas alignées sur l’en-tête. Manque-t-il une cellule, ou une virgule est-elle hors guillemets ?
hidden-sheet = La feuille masquée « { $sheet } » n’a pas été lue.
sheet-left-out = La feuille « { $sheet } » est ignorée.
note-lines = Ce sont des lignes saisies. Vérifiez comment chaque nombre a été lu.
note-no-header = Aucun en-tête n’a été reconnu : les colonnes ont été devinées d’après leurs cellules.
note-no-quantity = Aucune colonne ne donne de quantité : chaque ligne compte pour une pièce.
note-no-length = Aucune colonne n’a été reconnue comme la longueur.
note-rival = La colonne { $number }, « { $column } », n’est pas utilisée, car une précédente a le même sens. Est-ce la bonne, ou une seconde liste ?
note-maybe-material = « { $column } » n’est pas utilisée. Si c’est le matériau, indiquez-le, sinon ses lignes partageront le même stock.
note-filled-down = Quand « { $column } » est vide, la valeur de la ligne du dessus est reprise.
note-tiny = Toutes les pièces seraient minuscules. Les dimensions sont-elles en pouces, en centimètres ou en mètres ?
note-blank-quantity =
    { $count ->
        [one] { $count } ligne n’a pas de quantité et compte pour une pièce.
       *[other] { $count } lignes n’ont pas de quantité et comptent chacune pour une pièce.
    }
note-unit-assumed = La liste n’indique pas d’unité. Unité supposée : { $unit }.
note-banding = Le chant « { $text } » n’a pas été compris et est ignoré. Écrivez-le sous la forme 2L 1W.
stock-for-no-lot =
    { $count ->
        [one] { $count } ligne de stock est ignorée : aucun lot de son type ne s’appelle « { $material } ».
       *[other] { $count } lignes de stock sont ignorées : aucun lot de leur type ne s’appelle « { $material } ».
    }
stock-for-many-lots = Le stock avec une quantité est ignoré, car il ne précise pas à quel lot il est destiné. Donnez-lui le matériau du lot.

## The plan

bars =
    { $count ->
        [one] { $count } barre
       *[other] { $count } barres
    }
sheets =
    { $count ->
        [one] { $count } panneau
       *[other] { $count } panneaux
    }
buy = Achetez { $stock }
buy-both = Achetez { $bars } et { $sheets }
buy-nothing = Rien à acheter
stock-short = Le stock ne suffit pas
nothing-cut = Rien ne peut être coupé
percent = { $number } %
list = { $others } et { $last }
figure-cost = Coût
figure-cost-partial = Coût de ce qui est chiffré
figure-yield = Rendement
figure-yield-bars = Rendement des barres
figure-yield-sheets = Rendement des panneaux
figure-pieces = Pièces
figure-patterns = Schémas
figure-cuts = Coupes
figure-trims = Affranchissements
verdict-proven = Optimum prouvé
verdict-cheapest-stock = Coût de matière minimal prouvé
verdict-most-cut = Aucun plan ne débite plus de longueur ou de surface
verdict-within = À { $percent } % au plus de l’optimum
verdict-unknown = Le meilleur trouvé
shortfall =
    { $count ->
        [one] { $count } pièce ne peut pas être coupée
       *[other] { $count } pièces ne peuvent pas être coupées
    }
lot-number = Lot { $number }
lot-subtitle = Rendement { $percent } % · { $verdict }
owned-stock = déjà acquis
pattern-number = Schéma { $number }
pattern-of = { $count } de { $stock }
pattern-of-owned = { $count } de { $stock }, stock acquis
diagram-of =
    { $count ->
        [one] { $stock }, débit en { $count } pièce
       *[other] { $stock }, débit en { $count } pièces
    }
key-copies = { $text } ({ $count }×)
piece-at = { $part } en x { $x }, y { $y }
piece-turned-at = { $part } en x { $x }, y { $y }, pièce pivotée
offcut = Chute
offcuts = Chutes
grain = Fil
top = en haut
bottom = en bas
left = à gauche
right = à droite
all-edges = tous les côtés
finished-size = cote finie { $size }
charge-band = Chant · { $band }
charge-cuts = Coupes, affranchissements compris
charge-cut-length = Longueur de coupe, affranchissements compris
unplaced = { $part } : il en manque { $count }. { $reason }
reason-ran-out = Le stock est épuisé.
reason-fits-no-stock = La pièce ne tient dans aucun stock.
reason-size = La pièce ne tient dans aucun stock : le plus grand donne { $usable }.
reason-trim = La pièce ne tient dans aucun stock : les affranchissements laissent { $usable }.
reason-grain = La pièce ne tient dans aucun stock dans le sens du fil. Elle tiendrait dans { $usable } si elle pouvait pivoter.

## Cut steps

steps-of = { $pattern } : étapes de coupe
step-take-stock = Prenez { $count } de { $stock }.
step-take-panel = Prenez le sous-panneau { $number } ({ $size }).
step-no-cut = Aucune coupe n’est nécessaire.
step-trim =
    { $count ->
        [one] Affranchissez de { $size } la rive { $edges }.
        [4] Affranchissez de { $size } les quatre rives.
       *[other] Affranchissez de { $size } les rives { $edges }.
    }
step-trim-ends = Affranchissez de { $size } aux deux bouts.
step-trim-start = Affranchissez de { $size } au début.
step-trim-end = Affranchissez de { $size } à la fin.
step-cut =
    { $count ->
        [one] Coupez à { $size }.
       *[other] Coupez à { $size }, { $count } fois.
    }
step-rip =
    { $count ->
        [one] Délignez à { $size }.
       *[other] Délignez à { $size }, { $count } fois.
    }
step-cross =
    { $count ->
        [one] Tronçonnez à { $size }.
       *[other] Tronçonnez à { $size }, { $count } fois.
    }
step-gives = Vous obtenez { $list }.
step-leaves = Il reste { $what }.
step-panel = le sous-panneau { $number }
step-panels = les sous-panneaux { $first } à { $last }
step-offcut = une chute de { $size }

## Tables

column-item = Article
column-pattern = Schéma
column-cut = Coupe
column-mark = Repère
column-sizes = Dimensions
column-x = x
column-y = y
column-rotated = Pivotée
column-take = Prendre
column-action = Action
column-fence = Butée
column-gives = Donne
column-leaves = Reste
column-per = Mesuré en
xlsx-failed = Le plan ne tient pas dans un classeur : utilisez le CSV. { $cause }

## Advice on the stock length

advice-order = Commandez en { $lengths }
advice-proven = Aucune longueur de la plage ne consomme moins
advice-unproven = Le meilleur choix trouvé
advice-material = Matière
advice-others = Les meilleures longueurs suivantes :
square-metres = { $number } m²
square-feet = { $number } ft²
metres = { $number } m
feet = { $number } ft

## The command

unknown-format = Kerfwise ne peut pas écrire ce type de fichier. Ses formats sont text, json, svg, csv, dxf et xlsx. Pour un PDF, imprimez depuis la page.
table-needs-csv = --table ne sert que pour le CSV. Un classeur contient tous les tableaux.
xlsx-needs-file = Un classeur ne peut pas s’afficher dans un terminal. Indiquez un fichier avec -o.
settle-decimal = Indiquez le séparateur décimal avec --decimal point ou --decimal comma.
settle-columns = Indiquez les colonnes avec --column, par exemple --column 3=length.
settle-pair = Précisez-le avec --kind linear ou --kind sheet.
skipped-line = { $place } ignorée (« { $text } ») : { $reason }
note-encoding = Le texte n’indique pas son encodage et a été lu en { $encoding }. Si les noms semblent faux, utilisez --encoding.
note-needs-stock = Le projet n’a pas encore de stock pour certaines pièces. Ajoutez-le au projet, ou utilisez --stock.
note-needs-kerf = Le projet n’a pas encore de trait de scie. Ajoutez-le au projet, ou utilisez --kerf.
check-passed = Le plan est conforme au projet.
check-passed-partial = Le plan est conforme au projet, mais omet des pièces.

## The page: toolbar and first screen

product = Kerfwise
new = Créer
jobs = Projets
import = Importer
share = Partager
save = Enreg.
print = Impr.
undo = Annuler
redo = Rétablir
take-back = Annuler cela
changed-since = Impossible d’annuler : il y a eu d’autres modifications depuis.
dismiss = Fermer
default-file-name = projet
welcome-title = Qu’avez-vous à couper ?
welcome-text = Listez vos pièces et le stock disponible. Kerfwise vous dit quoi acheter et comment le débiter.
welcome-private = Tout se passe sur cet appareil. Votre commande n’en sort jamais.
start-bars = Barres et bois
start-bars-text = Débitez des longueurs de bois ou de métal.
start-sheets = Panneaux et plaques
start-sheets-text = Débitez des rectangles dans des panneaux ou du verre.
examples = Ou voyez un exemple
example-house = La charpente d’une maison
example-house-text = 125 poutres en sept lots
example-panels = Une commande de meubles
example-panels-text = 66 panneaux en huit formats
start-import = Collez ou importez une liste de débit
start-typing = Ou saisissez-en une
drop-hint = Depuis un tableur, un export CAO ou un message. Vous pouvez déposer le fichier n’importe où.
recent-jobs = Vos projets
all-jobs = Les { $count } projets
the-link = Le lien
damaged-link = Il est endommagé ou tronqué. Redemandez-le, ou demandez le projet sous forme de fichier.
one-file-at-a-time = Les fichiers sont lus un par un. Celui-ci est { $name }.
open-failed = { $name } : ouverture impossible. { $cause }
pasted-text = Le texte collé
unknown-example = Les exemples sont « house » et « panels ».
language = Langue
machine-made = Cette traduction est automatique.
update-ready = Une nouvelle version de Kerfwise est prête. Vos projets restent tels quels.
update-now = Mettre à jour
load-failed = L’outil de débit n’a pas pu être chargé. Vérifiez la connexion.
catalogue-failed = Le catalogue de la boutique n’a pas pu être lu.
try-again = Réessayer

## The planner on a supplier's page

welcome-shop = Listez vos pièces, et voyez quoi acheter, à quel prix et comment le débiter.
start-material = Ou choisissez un matériau et saisissez vos pièces
choose = Choisir…
add-material = Ajouter un matériau
from-catalogue = Du catalogue
banding-hint = Pour les chants, ouvrez le menu ⋯ d’une pièce.
sizes-finished = Saisissez les cotes finies : l’épaisseur des chants est déduite pour vous.
sizes-as-cut = Les pièces sont coupées aux cotes saisies, et les chants s’y ajoutent.
submit = Ajouter au panier
form-needs-plan = Terminez d’abord la liste de débit : toutes les pièces doivent figurer dans le plan.

## The page: stored jobs and links

jobs-text = Les projets sont conservés dans ce navigateur au fil de la saisie. Pour en garder un ailleurs, ouvrez-le et choisissez « Enreg. ».
no-jobs = Aucun projet pour l’instant. Chacun est conservé ici au fil de la saisie.
rename-job = Renommer { $name }
copy-job = Copier { $name }
delete = Supprimer { $name }
copy-of = { $name } (copie)
deleted = « { $name } » est supprimé.
changed-in-two-tabs = Ceci a aussi été modifié dans un autre onglet. Les deux versions sont conservées : celle-ci est désormais une copie.
storage-blocked = Ce navigateur ne laisse rien stocker à Kerfwise : vos projets seront perdus à la fermeture de la page. Choisissez « Enreg. » pour en garder un dans un fichier.
storage-full = Le stockage de ce navigateur est plein : vos dernières modifications ne sont pas conservées. Choisissez « Enreg. » pour les garder dans un fichier, ou supprimez d’anciens projets.
share-title = Partager ce projet
share-text = Le lien contient tout le projet dans son état actuel, et rien n’est envoyé en ligne. Quiconque l’ouvre obtient sa propre copie.
share-plan = Avec ce plan précis, par exemple pour une tablette près de la scie
share-link = Lien
share-long = Le lien compte { $count } caractères, et certaines messageries tronquent les liens longs. Un fichier enregistré est plus sûr.
copy-link = Copier
copied = Copié.
copy-failed = Le navigateur a refusé la copie. Sélectionnez le lien et copiez-le vous-même.

## The page: importing

import-title = Importer une liste de débit
paste-label = Liste de débit
paste-hint =
    Collez des lignes d’un tableur, ou saisissez par exemple
    4 x 720 x 560 côtés
    2400 x 6
    3 @ 23 5/8"
file-types = Ou un fichier : CSV, TSV, XLSX, XLS, ODS, texte ou projet enregistré.
choose-file = Choisir un fichier
choose-other-file = Autre fichier
reading = Lecture…
clerk-failed = L’opération a échoué. Le fichier est peut-être endommagé ou trop gros, ou une partie de Kerfwise n’a pas été chargée : vérifiez la connexion et rechargez la page.
name-columns = Indiquez ci-dessous quelle colonne est la longueur.
answer-thousands = Milliers : { $number }
answer-decimals = Décimales : { $number }
answer-quantity = Longueur et quantité
answer-width = Longueur et largeur
encoding = Encodage
decimal-mark = Séparateur décimal
decimal-point = Point
decimal-comma = Virgule
columns = Colonnes
column-number = Colonne { $number }
rows-are = Nature des lignes
leave-out = Ignorer
skipped-rows =
    { $count ->
        [one] { $count } ligne est ignorée
       *[other] { $count } lignes sont ignorées
    }
skipped-faults =
    { $count ->
        [one] { $count } illisible
       *[other] { $count } illisibles
    }
import-now = Importer
import-add = Ajouter à ce projet
import-as-new = Comme nouveau projet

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
file-dxf = Taille réelle, pour la CAO et la FAO
file-svg = Les schémas en image
file-json = Le plan, pour des logiciels
file-text = Le plan, pour un message
plan-file-name = { $job } plan de coupe.{ $ending }
exporting = En cours…
exported = { $name } est téléchargé.

## The page: the best stock length

advise = Trouver la meilleure longueur à commander
adviser-title = La meilleure longueur pour { $lot }
close = Fermer
adviser-min = De, { $unit }
adviser-max = À, { $unit }
adviser-step = Par pas de, { $unit }
adviser-sizes = Nb max. de longueurs
advise-method-auto = Automatique
advise-method-strips = Bandes équilibrées
advise-method-search = Dichotomie sur la surface
adviser-needs-lot = Remplissez d’abord ce lot : ses pièces et une ligne de stock.
adviser-chart = Matière consommée selon la longueur du stock. Minimum : { $best }.
adviser-axis = Longueur du stock, { $unit }
adviser-legend-tried = Essais
adviser-legend-best = Meilleure
adviser-legend-present = Stock actuel
adviser-point = Plan affiché
adviser-not-best = Consomme { $percent } % de plus que la meilleure
adviser-stock = À acheter
adviser-saves = Matière économisée
adviser-takes-more = Matière en plus
adviser-saves-money = Économie
adviser-costs-more = Surcoût
adviser-difference = { $amount } ({ $percent } %)
adviser-same = Le stock actuel consomme tout autant.
adviser-purchases = Achetez { $list }.
adviser-owned = Le conseil suppose que tout est acheté : le stock déjà acquis du plan actuel compte donc ici comme acheté.
adviser-over-one = C’est { $percent } % de moins qu’avec la meilleure longueur unique.
adviser-at-end = C’est une limite de la plage. Si d’autres longueurs sont disponibles, élargissez-la.
adviser-priced = Les montants sont au prix du premier stock acheté, au prorata de la matière.
adviser-present-short = Le stock actuel ne permet pas de débiter ce lot : aucune comparaison n’est possible.
adviser-adopt =
    { $count ->
        [one] Utiliser cette longueur
       *[other] Utiliser ces longueurs
    }
