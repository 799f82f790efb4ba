# Model-written translation.
editor_pages: Pagine
editor_new_page: Nuova pagina
editor_trash: Pagine eliminate
editor_language: Lingua
editor_all_languages: Tutte le lingue
editor_state: Stato
editor_all: Tutto
editor_search: Cerca per nome
editor_outdated: Da aggiornare
editor_draft: Bozza
editor_missing: Mancante
editor_untracked: Non verificato
editor_done: Completato
editor_words_left: 'Parole rimanenti: {number}'
editor_continue: Continua a tradurre
editor_previous: Precedente
editor_next: Successivo
editor_empty: Qui non c’è nulla.
editor_strings: Testi del tema
editor_original: Originale
editor_translation: Traduzione
editor_translate: Traduci
editor_write: Modifica pagina
editor_added: Nuovo
editor_changed: Modificato
editor_removed: Rimosso
editor_to_do: 'Da fare: {number}'
editor_unsaved: Non salvato
editor_saved: Salvato
editor_save: Salva
editor_save_next: Salva e continua
editor_keep: Lascia così
editor_discard: Scarta le modifiche
editor_copy: Copia l’originale
editor_machine: Traduzione automatica
editor_glossary: Glossario
editor_uncertain: Questi due testi corrispondono?
editor_confirm: Conferma
editor_none: Nessuna traduzione
editor_mark_done: Segna come aggiornato
editor_publish: Pubblica
editor_conflict: Il file è stato modificato altrove. Nulla è stato sovrascritto.
editor_theirs: Versione salvata
editor_mine: La tua versione
editor_use: Usa questa versione
editor_title: Titolo
editor_description: Descrizione
editor_date: Data
editor_author: Autore
editor_tags: Tag
editor_hidden: Nascosta
editor_headers: Tutte le intestazioni
editor_text: Testo
editor_preview: Anteprima
editor_image: Aggiungi immagine
editor_rename: Rinomina
editor_delete: Elimina
editor_delete_ask: Eliminare questa pagina? Potrai ripristinarla in seguito.
editor_restore: Ripristina
editor_cancel: Annulla
editor_create: Crea
editor_name: Nome nell’indirizzo
editor_name_taken: Questo nome è già in uso.
editor_name_invalid: Usa lettere, cifre e trattini.
editor_image_invalid: 'Ammessi: {types}, fino a {size} MB.'
editor_offline: L’editor non risponde. Il testo resta in questo browser.
editor_locked: Apri il link mostrato da «picoglot edit».
