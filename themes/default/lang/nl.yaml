# Model-written translation of en.yaml, not checked by a native speaker.
skip_to_content: Naar de inhoud
home: Home
menu: Menu
menu_more: nog *
language: Taal
untranslated: niet vertaald
dark_mode: Donkere modus
on_this_page: Op deze pagina
previous: Vorige
next: Volgende
page_of: Pagina {page} van {pages}
more_pages: Meer pagina’s
tags: Tags
tag: Tag
author: Auteur
draft: Concept
borrowed: Deze pagina is nog niet beschikbaar in je taal.
outdated: Het origineel is gewijzigd sinds deze vertaling is gemaakt.
original: Lees het origineel ({language})
not_found_title: Pagina niet gevonden
not_found_text: Op dit adres staat geen pagina.
not_found_hint: Misschien is de pagina verplaatst of staat er een typefout in het adres.
go_home: Naar de startpagina
feed: Feed
copy: Kopiëren
copied: Gekopieerd
