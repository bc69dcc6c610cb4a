### Machine-made translation of en/import.ftl.

## Cut lists that cannot be read

not-a-list = Ce n’est pas une liste de débit que Kerfwise sait lire. Il lit CSV, TSV, XLSX, XLS, ODS, Markdown, HTML, des lignes saisies et ses propres fichiers de projet.
uncalculated = Ligne { $row } : les formules de ce classeur n’ont jamais été calculées, ses dimensions et quantités sont donc inconnues. Ouvrez-le dans un tableur et enregistrez-le de nouveau.
damaged-workbook = Ce classeur est endommagé, protégé par mot de passe, ou n’est pas en XLSX, XLS ou ODS. Réenregistrez-le en XLSX ou CSV.
unpacks-too-large = Décompressé, ce fichier dépasse la limite de { $limit } Mo.
unknown-sheet = Il n’y a pas de feuille « { $sheet } ». Le classeur contient : { $names }.
unknown-label = « { $label } » n’est pas un encodage. Essayez windows-1252, windows-1250 ou shift_jis.
open-quote = Ligne { $row } : une cellule commence par un " jamais refermé, et déborde donc sur les lignes suivantes. Refermez-le ou retirez-le.
nothing-read = Aucune ligne avec une dimension n’a été trouvée.
question-decimal = Ligne { $row } : « { $text } » est-il en milliers, ou a-t-il trois décimales ?
question-pair = Ligne { $row } : « { $text } » est-il une longueur et une quantité, ou une longueur et une largeur ?
question-column = Que contient la colonne { $number } ({ $examples }) ? La liste peut se lire de deux façons.
question-unit = La liste n’indique pas d’unité et sa plus grande dimension est { $longest }. Quelle est l’unité ?
question-stock = Les lignes à partir de la ligne { $row } sont-elles des pièces à débiter ou le stock où les débiter ?
question-repeat = La liste à partir de la ligne { $row } a presque les mêmes dimensions que la précédente. Répète-t-elle ces pièces ou en ajoute-t-elle ?
question-table = Le tableau à partir de la ligne { $row } contient des dimensions, mais son en-tête ne le dit pas. Ses lignes sont-elles des pièces à débiter ?
question-vertical = Ligne { $row } : un fil vertical suit-il la longueur ou la largeur ?
question-assembly = « { $name } » est fabriqué { $count } fois. Les quantités en dessous valent-elles pour un seul ou pour tous ?
settle-with = Choisissez avec { $options }.

## How a cut list was read

meaning-unused = Non utilisée
meaning-inches = Pouces de la longueur
meaning-size = Dimensions, comme 720 × 560
meaning-long-edges = Nombre de chants longs
meaning-short-edges = Nombre de chants courts
guessed = deviné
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
skipped-outside = Elle est en dehors des tableaux.
skipped-assembly = Elle n’a pas de dimension et nomme l’ensemble auquel appartiennent les lignes suivantes.
skipped-aside = Elle est sous « { $heading } » et n’est donc pas une pièce à débiter.
skipped-hardware = C’est de la quincaillerie.
skipped-priced = Elle a un prix, c’est donc un achat.
skipped-leftover = C’est une chute que laisse ce plan.
skipped-error = Une cellule contient l’erreur { $text } du tableur.
skipped-several = Elle a plusieurs dimensions dans une cellule. Donnez à chaque pièce sa propre ligne.
skipped-slipped = Ses cellules ne sont pas alignées sur l’en-tête. Manque-t-il une cellule, ou une virgule est-elle hors guillemets ?
hidden-sheet = La feuille masquée « { $sheet } » n’a pas été lue.
sheet-left-out = La feuille « { $sheet } » est ignorée.
list-left-out = Le tableau à partir de la ligne { $row } est écarté, car il ne ressemble pas à des pièces à débiter.
note-faults =
    { $count ->
        [one] { $count } ligne n’a pas pu être lue et manque dans le projet.
       *[other] { $count } lignes n’ont pas pu être lues et manquent dans le projet.
    }
note-repeated = Le tableau à partir de la ligne { $row } a les mêmes pièces que les précédents, elles ne comptent donc qu’une fois.
note-guessed = Certaines colonnes ont été devinées d’après leurs cellules, car leur en-tête ne dit pas ce qu’elles sont.
note-boxes = Les trois dimensions sont dans n’importe quel ordre : la plus grande est la longueur et la plus petite l’épaisseur.
note-prose-thicknesses = La ligne { $row } cite plusieurs épaisseurs, mais les pièces ne disent pas laquelle est la leur. Elles partageront le stock si vous ne les séparez pas.
note-unit-shown = La liste n’indique pas d’unité, mais ses dimensions semblent être en { $unit }.
note-lines = Ce sont des lignes saisies. Vérifiez comment chaque nombre a été lu.
note-no-header = Aucun en-tête n’a été reconnu : les colonnes ont été devinées d’après leurs cellules.
note-no-quantity = Aucune colonne ne donne de quantité : chaque ligne compte pour une pièce.
note-no-length = Aucune colonne n’a été reconnue comme la longueur.
note-maybe-material = « { $column } » n’est pas utilisée. Si c’est le matériau, indiquez-le, sinon ses lignes partageront le même stock.
note-filled-down = Quand « { $column } » est vide, la valeur de la ligne du dessus est reprise.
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

## The page: importing

import-title = Importer une liste de débit
paste-label = Liste de débit
paste-hint =
    Collez des lignes d’un tableur, ou saisissez par exemple
    4 x 720 x 560 côtés
    2400 x 6
    3 @ 23 5/8"
file-types = Ou un fichier : CSV, TSV, XLSX, XLS, ODS, Markdown, HTML, texte ou un projet enregistré.
choose-file = Choisir un fichier
choose-other-file = Autre fichier
reading = Lecture…
clerk-failed = L’opération a échoué. Le fichier est peut-être endommagé ou trop gros, ou une partie de Kerfwise n’a pas été chargée : vérifiez la connexion et rechargez la page.
name-columns = Indiquez ci-dessous quelle colonne est la longueur.
answer-thousands = Milliers : { $number }
answer-decimals = Décimales : { $number }
answer-quantity = Longueur et quantité
answer-width = Longueur et largeur
answer-unit = Dimensions en { $unit }
answer-along-length = Dans la longueur
answer-along-width = Dans la largeur
answer-each = Pour un seul : les multiplier
answer-total = Pour tous : les garder
answer-more =
    { $count ->
        [one] et { $count } autre matériau
       *[other] et { $count } autres matériaux
    }
import-materials =
    { $count ->
        [one] { $count } matériau
       *[other] { $count } matériaux
    }
keep-all = Tout garder
keep-none = Ne rien garder
keep-material = Importer { $name }
material-name-of = Nom pour { $name }
merge-label = Fusionner { $name } avec un autre matériau
merge-none = Fusionner…
merge-apart = Garder à part
merge-into = Avec { $name }
more-notices =
    { $count ->
        [one] { $count } autre remarque
       *[other] { $count } autres remarques
    }
choices-remembered = Vos choix pour le dernier fichier ayant ces en-têtes sont appliqués.
choices-forget = Les oublier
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
