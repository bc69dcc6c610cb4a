### Machine-made translation of en/page.ftl.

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
