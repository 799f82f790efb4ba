# Model-written translation of en.yaml, not checked by a native speaker.
skip_to_content: Przejdź do treści
home: Strona główna
menu: Menu
menu_more: jeszcze *
language: Język
untranslated: brak tłumaczenia
dark_mode: Tryb ciemny
on_this_page: Na tej stronie
previous: Poprzednia
next: Następna
page_of: Strona {page} z {pages}
more_pages: Inne strony
tags: Tagi
tag: Tag
author: Autor
draft: Szkic
borrowed: Ta strona nie jest jeszcze dostępna w Twoim języku.
outdated: Oryginał zmienił się od czasu powstania tego tłumaczenia.
original: Przeczytaj oryginał ({language})
not_found_title: Nie znaleziono strony
not_found_text: Pod tym adresem nie ma żadnej strony.
not_found_hint: Być może została przeniesiona albo w adresie jest literówka.
go_home: Przejdź do strony głównej
feed: Kanał
copy: Kopiuj
copied: Skopiowano
