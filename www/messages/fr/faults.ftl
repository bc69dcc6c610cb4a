### Machine-made translation of en/faults.ftl.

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
