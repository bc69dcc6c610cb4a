### Machine-made translation of en/page.ftl.

## The page: toolbar and first screen

product = Kerfwise
new = Neu
jobs = Projekte
import = Import
share = Teilen
save = Sichern
print = Drucken
undo = Zurück
redo = Vor
take-back = Rückgängig
changed-since = Das lässt sich nicht mehr rückgängig machen, da es inzwischen erneut geändert wurde.
dismiss = Ausblenden
default-file-name = Projekt
welcome-title = Was möchten Sie zuschneiden?
welcome-text = Geben Sie Ihre Teile und das erhältliche Rohmaterial ein. Kerfwise sagt Ihnen, was Sie kaufen und wie Sie es zuschneiden.
welcome-private = Alles läuft auf diesem Gerät. Ihr Auftrag verlässt es nie.
start-bars = Stangen und Kantholz
start-bars-text = Längen aus Holz oder Metall schneiden.
start-sheets = Platten und Tafeln
start-sheets-text = Rechtecke aus Platten oder Glas schneiden.
examples = Oder ein Beispiel ansehen
example-house = Das Bauholz eines Hauses
example-house-text = 125 Balken in sieben Gruppen
example-panels = Ein Möbelauftrag
example-panels-text = 66 Plattenteile in acht Größen
start-import = Zuschnittliste einfügen oder importieren
start-typing = Oder selbst eintippen
drop-hint = Aus einer Tabelle, einem CAD-Export oder einer Nachricht. Sie können die Datei überall ablegen.
recent-jobs = Ihre Projekte
all-jobs = Alle { $count } Projekte
the-link = Der Link
damaged-link = Er ist beschädigt oder abgeschnitten. Lassen Sie ihn sich erneut schicken, oder das Projekt als Datei.
one-file-at-a-time = Dateien werden einzeln gelesen. Diese ist { $name }.
open-failed = { $name } konnte nicht geöffnet werden. { $cause }
pasted-text = Der eingefügte Text
unknown-example = Die Beispiele heißen „house“ und „panels“.
language = Sprache
machine-made = Diese Übersetzung ist maschinell erstellt.

## The planner on a supplier's page

welcome-shop = Geben Sie Ihre Teile ein und sehen Sie, was Sie brauchen, was es kostet und wie es zugeschnitten wird.
start-material = Oder ein Material wählen und Teile eintippen
choose = Wählen…
add-material = Material hinzufügen
from-catalogue = Aus dem Katalog
banding-hint = Umleimer finden Sie im Menü ⋯ eines Teils.
sizes-finished = Geben Sie Fertigmaße ein: Die Dicke der Umleimer wird für Sie abgezogen.
sizes-as-cut = Die Teile werden auf die eingegebenen Maße geschnitten, die Umleimer kommen hinzu.
submit = In den Warenkorb
form-needs-plan = Stellen Sie erst die Zuschnittliste fertig: Jedes Teil muss im Plan sein.
