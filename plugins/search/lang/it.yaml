# Model-written translation.
search_title: Ricerca
search_submit: Cerca
search_found: 'Risultati: {total}'
search_none: Nessun risultato. Prova con altre parole o con meno parole.
search_all: Mostra tutti i risultati
search_pages: Pagine dei risultati
search_previous: Precedente
search_next: Successiva
search_loading: Ricerca in corso…
search_failed: Impossibile caricare la ricerca. Riprova.
