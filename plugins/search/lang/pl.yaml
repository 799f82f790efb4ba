# Model-written translation.
search_title: Wyszukiwanie
search_submit: Szukaj
search_found: 'Wyniki: {total}'
search_none: Brak wyników. Wpisz inne słowa lub mniej słów.
search_all: Pokaż wszystkie wyniki
search_pages: Strony wyników
search_previous: Poprzednia
search_next: Następna
search_loading: Trwa wyszukiwanie…
search_failed: Nie udało się wczytać wyszukiwarki. Spróbuj ponownie.
