### Machine-made translation of en/storage.ftl.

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

## Kept plans and their ticks

plan-refused = Un plan conservé avec ce projet a échoué aux contrôles de Kerfwise et n’est pas affiché. Un nouveau plan peut différer de ce qui a été imprimé ou coupé. L’ancien reste stocké tant que vous ne le supprimez pas.
refusal-reason = Ce que le contrôle a trouvé (en anglais)
save-refused-plan = L’enregistrer dans un fichier
delete-refused-plan = Le supprimer
refused-plan-file = { $job } ancien plan
refused-plan-deleted = L’ancien plan est supprimé.
step-partly-done = Coupes déjà faites : { $made } sur ces { $all }.

## A lost connection to the database

storage-lost = Le stockage de ce navigateur ne répond plus : vos projets ne peuvent être ni conservés ni lus pour l’instant. Kerfwise continue d’essayer, et recharger la page suffit en général.
reload-page = Recharger la page
reload-would-lose = Vos dernières modifications seraient perdues au rechargement. Gardez-les d’abord dans un fichier, puis rechargez depuis le navigateur.

## Backups

storage-expires = Vos projets et matériaux ne sont stockés que dans ce navigateur, qui peut les effacer après sept jours sans visite. Gardez une sauvegarde. Sur l’écran d’accueil ou dans le Dock, Kerfwise est épargné : ajoutez-le depuis le menu Partager du navigateur, et restaurez-y la sauvegarde.
storage-evictable = Vos projets et matériaux ne sont stockés que dans ce navigateur, qui peut les effacer si le disque est presque plein ou à la fermeture d’une fenêtre privée. Gardez une sauvegarde, et refaites-en une de temps en temps dans « Projets ».
backup = Sauvegarde
backup-text = Un seul fichier contient tous vos projets, plans, étapes cochées, matériaux, chutes et réglages. Le restaurer complète ce qui est ici, sans rien perdre.
back-up = Tout sauvegarder
restore-backup = Restaurer une sauvegarde
backup-file = Sauvegarde Kerfwise { $date }
backup-may-be-partial = Cette sauvegarde contient ce que connaît cet onglet. Les projets que le stockage du navigateur n’a pas fournis y manquent : gardez vos sauvegardes précédentes.
backup-restored = Restauré depuis la sauvegarde : { $list }.
restored-jobs =
    { $count ->
        [one] { $count } projet
       *[other] { $count } projets
    }
restored-materials =
    { $count ->
        [one] { $count } matériau
       *[other] { $count } matériaux
    }
restored-settings = vos réglages
backup-has-nothing-new = Tout le contenu de cette sauvegarde est déjà ici.
both-versions-kept =
    { $count ->
        [one] Un élément différait de la version présente ici. Les deux sont conservées, et la plus ancienne porte sa date dans son nom.
       *[other] { $count } éléments différaient des versions présentes ici. Toutes sont conservées, et les plus anciennes portent leur date dans leur nom.
    }
version-of = { $name } (version du { $date })
settings-not-restored = Ce navigateur n’a pas conservé les réglages.
damaged-backup = La sauvegarde est endommagée ou tronquée : rien n’a été restauré ({ $detail }).
backup-not-here = C’est une sauvegarde, qui ne se restaure que sur la page de Kerfwise elle-même.
backup-needs-storage = Une sauvegarde ne peut pas être restaurée tant que le stockage du navigateur ne répond pas. Rechargez d’abord la page.
