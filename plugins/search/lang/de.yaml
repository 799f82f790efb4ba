# Model-written translation.
search_title: Suche
search_submit: Suchen
search_found: 'Treffer: {total}'
search_none: Keine Treffer. Versuchen Sie es mit anderen oder weniger Wörtern.
search_all: Alle Treffer anzeigen
search_pages: Ergebnisseiten
search_previous: Zurück
search_next: Weiter
search_loading: Suche läuft…
search_failed: Die Suche konnte nicht geladen werden. Bitte versuchen Sie es erneut.
