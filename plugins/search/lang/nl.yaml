# Model-written translation.
search_title: Zoeken
search_submit: Zoeken
search_found: 'Resultaten: {total}'
search_none: Geen resultaten. Probeer andere of minder woorden.
search_all: Alle resultaten tonen
search_pages: Resultaatpagina’s
search_previous: Vorige
search_next: Volgende
search_loading: Bezig met zoeken…
search_failed: De zoekfunctie kon niet worden geladen. Probeer het opnieuw.
