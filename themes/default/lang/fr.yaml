# Model-written translation of en.yaml, not checked by a native speaker.
skip_to_content: Aller au contenu
home: Accueil
menu: Menu
menu_more: '* de plus'
language: Langue
untranslated: non traduite
dark_mode: Mode sombre
on_this_page: Sur cette page
previous: Précédent
next: Suivant
page_of: Page {page} sur {pages}
more_pages: Autres pages
tags: Étiquettes
tag: Étiquette
author: Écrit par
draft: Brouillon
borrowed: Cette page n’est pas encore disponible dans votre langue.
outdated: L’original a changé depuis cette traduction.
original: Lire l’original ({language})
not_found_title: Page introuvable
not_found_text: Il n’y a pas de page à cette adresse.
not_found_hint: Elle a peut-être été déplacée, ou l’adresse contient une faute de frappe.
go_home: Aller à l’accueil
feed: Flux
copy: Copier
copied: Copié
