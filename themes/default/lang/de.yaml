# Model-written translation of en.yaml, not checked by a native speaker.
skip_to_content: Zum Inhalt springen
home: Startseite
menu: Menü
menu_more: '* weitere'
language: Sprache
untranslated: nicht übersetzt
dark_mode: Dunkles Design
on_this_page: Auf dieser Seite
previous: Zurück
next: Weiter
page_of: Seite {page} von {pages}
more_pages: Weitere Seiten
tags: Schlagwörter
tag: Schlagwort
author: Verfasst von
draft: Entwurf
borrowed: Diese Seite gibt es noch nicht in Ihrer Sprache.
outdated: Das Original wurde seit dieser Übersetzung geändert.
original: Original lesen ({language})
not_found_title: Seite nicht gefunden
not_found_text: Unter dieser Adresse gibt es keine Seite.
not_found_hint: Vielleicht wurde sie verschoben, oder die Adresse enthält einen Tippfehler.
go_home: Zur Startseite
feed: Feed
copy: Kopieren
copied: Kopiert
