# Model-written translation.
editor_pages: Pagina’s
editor_new_page: Nieuwe pagina
editor_trash: Verwijderde pagina’s
editor_language: Taal
editor_all_languages: Alle talen
editor_state: Status
editor_all: Alles
editor_search: Zoeken op naam
editor_outdated: Verouderd
editor_draft: Concept
editor_missing: Ontbreekt
editor_untracked: Niet nagekeken
editor_done: Klaar
editor_words_left: 'Resterende woorden: {number}'
editor_continue: Verder vertalen
editor_previous: Vorige
editor_next: Volgende
editor_empty: Hier staat niets.
editor_strings: Teksten van het thema
editor_original: Origineel
editor_translation: Vertaling
editor_translate: Vertalen
editor_write: Pagina bewerken
editor_added: Nieuw
editor_changed: Gewijzigd
editor_removed: Verwijderd
editor_to_do: 'Te doen: {number}'
editor_unsaved: Niet opgeslagen
editor_saved: Opgeslagen
editor_save: Opslaan
editor_save_next: Opslaan en verder
editor_keep: Zo laten
editor_discard: Wijzigingen verwerpen
editor_copy: Origineel kopiëren
editor_machine: Machinevertaling
editor_glossary: Woordenlijst
editor_uncertain: Horen deze twee bij elkaar?
editor_confirm: Bevestigen
editor_none: Geen vertaling
editor_mark_done: Markeren als actueel
editor_publish: Publiceren
editor_conflict: Het bestand is elders gewijzigd. Er is niets overschreven.
editor_theirs: Opgeslagen versie
editor_mine: Jouw versie
editor_use: Deze versie gebruiken
editor_title: Titel
editor_description: Beschrijving
editor_date: Datum
editor_author: Auteur
editor_tags: Tags
editor_hidden: Verborgen
editor_headers: Alle kopregels
editor_text: Tekst
editor_preview: Voorbeeld
editor_image: Afbeelding toevoegen
editor_rename: Hernoemen
editor_delete: Verwijderen
editor_delete_ask: Deze pagina verwijderen? Je kunt haar later herstellen.
editor_restore: Herstellen
editor_cancel: Annuleren
editor_create: Aanmaken
editor_name: Naam in het adres
editor_name_taken: Deze naam is al in gebruik.
editor_name_invalid: Gebruik letters, cijfers en koppeltekens.
editor_image_invalid: 'Toegestaan: {types}, tot {size} MB.'
editor_offline: De editor reageert niet. Je tekst blijft in deze browser bewaard.
editor_locked: Open de link die ‘picoglot edit’ toonde.
