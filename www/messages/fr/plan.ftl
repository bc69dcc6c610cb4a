### Machine-made translation of en/plan.ftl.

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
column-table = Tableau
term-buy = à acheter
term-banding = chant
term-cutting = coupe
term-not-cut = non coupée
term-yes = oui
term-no = non
term-stock = stock
term-rest = reste
term-offcut = chute
term-waste = déchet
term-part = pièce { $mark }
term-panel = sous-panneau { $number }
term-rip = délignage
term-cross = tronçonnage
term-trim-top = affranchir en haut
term-trim-bottom = affranchir en bas
term-trim-left = affranchir à gauche
term-trim-right = affranchir à droite
term-trim-start = affranchir au début
term-trim-end = affranchir à la fin
xlsx-failed = Le plan ne tient pas dans un classeur : utilisez le CSV. { $cause }
