# Model-written translation of en.yaml, not checked by a native speaker.
skip_to_content: Vai al contenuto
home: Home
menu: Menu
menu_more: ancora *
language: Lingua
untranslated: non tradotta
dark_mode: Tema scuro
on_this_page: In questa pagina
previous: Precedente
next: Successiva
page_of: Pagina {page} di {pages}
more_pages: Altre pagine
tags: Tag
tag: Tag
author: Scritto da
draft: Bozza
borrowed: Questa pagina non è ancora disponibile nella tua lingua.
outdated: L’originale è cambiato dopo questa traduzione.
original: Leggi l’originale ({language})
not_found_title: Pagina non trovata
not_found_text: Non c’è nessuna pagina a questo indirizzo.
not_found_hint: Forse è stata spostata, oppure l’indirizzo contiene un errore.
go_home: Vai alla pagina iniziale
feed: Feed
copy: Copia
copied: Copiato
