# Model-written translation.
editor_pages: Strony
editor_new_page: Nowa strona
editor_trash: Usunięte strony
editor_language: Język
editor_all_languages: Wszystkie języki
editor_state: Stan
editor_all: Wszystko
editor_search: Szukaj po nazwie
editor_outdated: Nieaktualne
editor_draft: Szkic
editor_missing: Brak
editor_untracked: Niesprawdzone
editor_done: Gotowe
editor_words_left: 'Pozostało słów: {number}'
editor_continue: Tłumacz dalej
editor_previous: Wstecz
editor_next: Dalej
editor_empty: Nic tu nie ma.
editor_strings: Teksty motywu
editor_original: Oryginał
editor_translation: Tłumaczenie
editor_translate: Tłumacz
editor_write: Edytuj stronę
editor_added: Nowe
editor_changed: Zmienione
editor_removed: Usunięte
editor_to_do: 'Do zrobienia: {number}'
editor_unsaved: Niezapisane
editor_saved: Zapisano
editor_save: Zapisz
editor_save_next: Zapisz i przejdź dalej
editor_keep: Zostaw bez zmian
editor_discard: Odrzuć zmiany
editor_copy: Kopiuj oryginał
editor_machine: Tłumaczenie maszynowe
editor_glossary: Glosariusz
editor_uncertain: Czy te dwa teksty sobie odpowiadają?
editor_confirm: Potwierdź
editor_none: Brak tłumaczenia
editor_mark_done: Oznacz jako aktualne
editor_publish: Opublikuj
editor_conflict: Plik zmieniono w innym miejscu. Niczego nie nadpisano.
editor_theirs: Zapisana wersja
editor_mine: Twoja wersja
editor_use: Użyj tej wersji
editor_title: Tytuł
editor_description: Opis
editor_date: Data
editor_author: Autor
editor_tags: Tagi
editor_hidden: Ukryta
editor_headers: Wszystkie nagłówki
editor_text: Tekst
editor_preview: Podgląd
editor_image: Dodaj obraz
editor_rename: Zmień nazwę
editor_delete: Usuń
editor_delete_ask: Usunąć tę stronę? Można ją później przywrócić.
editor_restore: Przywróć
editor_cancel: Anuluj
editor_create: Utwórz
editor_name: Nazwa w adresie
editor_name_taken: Ta nazwa jest zajęta.
editor_name_invalid: Użyj liter, cyfr i łączników.
editor_image_invalid: 'Dozwolone: {types}, do {size} MB.'
editor_offline: Edytor nie odpowiada. Tekst pozostaje w tej przeglądarce.
editor_locked: Otwórz link wyświetlony przez „picoglot edit”.
