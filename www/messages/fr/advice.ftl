### Machine-made translation of en/advice.ftl.

## Advice on the stock length

advice-order = Commandez en { $lengths }
advice-instead = Si vous commandiez { $lengths }
advice-keep = Gardez la longueur actuelle
advice-keep-why = La meilleure longueur de la plage ne ferait rien économiser.
advice-nothing = Rien à commander
advice-nothing-why = Votre propre stock suffit pour toutes les pièces.
advice-proven = Aucune longueur de la plage ne consomme moins
advice-unproven = Le meilleur choix trouvé
advice-material = Matière
advice-present = Le stock actuel consomme { $material }.
advice-totals = Cela coûte { $total } en tout. Le stock actuel consomme { $material } et coûte { $present }.
advice-others = Les meilleures longueurs suivantes :
square-metres = { $number } m²
square-feet = { $number } ft²
metres = { $number } m
feet = { $number } ft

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
adviser-owned = Dans votre propre stock, prenez { $list }.
adviser-afresh = Avec un effort fixe ou une autre méthode, la nouvelle longueur est recalculée de zéro, et ce plan peut consommer davantage.
adviser-over-one = C’est { $percent } % de moins qu’avec la meilleure longueur unique.
adviser-at-end = C’est une limite de la plage. Si d’autres longueurs sont disponibles, élargissez-la.
adviser-priced = Les montants sont au prix du premier stock acheté, au prorata de la matière.
adviser-present-short = Le stock actuel ne permet pas de débiter ce lot : aucune comparaison n’est possible.
adviser-adopt =
    { $count ->
        [one] Utiliser cette longueur
       *[other] Utiliser ces longueurs
    }
