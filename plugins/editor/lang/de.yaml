# Model-written translation.
editor_pages: Seiten
editor_new_page: Neue Seite
editor_trash: Gelöschte Seiten
editor_language: Sprache
editor_all_languages: Alle Sprachen
editor_state: Status
editor_all: Alle
editor_search: Nach Namen suchen
editor_outdated: Veraltet
editor_draft: Entwurf
editor_missing: Fehlt
editor_untracked: Ungeprüft
editor_done: Fertig
editor_words_left: 'Offene Wörter: {number}'
editor_continue: Weiter übersetzen
editor_previous: Zurück
editor_next: Weiter
editor_empty: Hier ist nichts.
editor_strings: Texte des Themes
editor_original: Original
editor_translation: Übersetzung
editor_translate: Übersetzen
editor_write: Seite bearbeiten
editor_added: Neu
editor_changed: Geändert
editor_removed: Entfernt
editor_to_do: 'Offen: {number}'
editor_unsaved: Nicht gespeichert
editor_saved: Gespeichert
editor_save: Speichern
editor_save_next: Speichern und weiter
editor_keep: So lassen
editor_discard: Änderungen verwerfen
editor_copy: Original kopieren
editor_machine: Maschinelle Übersetzung
editor_glossary: Glossar
editor_uncertain: Gehören diese beiden zusammen?
editor_confirm: Bestätigen
editor_none: Keine Übersetzung
editor_mark_done: Als aktuell markieren
editor_publish: Veröffentlichen
editor_conflict: Die Datei wurde anderswo geändert. Nichts wurde überschrieben.
editor_theirs: Gespeicherte Fassung
editor_mine: Ihre Fassung
editor_use: Diese Fassung verwenden
editor_title: Titel
editor_description: Beschreibung
editor_date: Datum
editor_author: Autor
editor_tags: Schlagwörter
editor_hidden: Versteckt
editor_headers: Alle Kopfzeilen
editor_text: Text
editor_preview: Vorschau
editor_image: Bild hinzufügen
editor_rename: Umbenennen
editor_delete: Löschen
editor_delete_ask: Diese Seite löschen? Sie können sie später wiederherstellen.
editor_restore: Wiederherstellen
editor_cancel: Abbrechen
editor_create: Erstellen
editor_name: Name in der Adresse
editor_name_taken: Dieser Name ist vergeben.
editor_name_invalid: Verwenden Sie Buchstaben, Ziffern und Bindestriche.
editor_image_invalid: 'Erlaubt: {types}, bis {size} MB.'
editor_offline: Der Editor antwortet nicht. Ihr Text bleibt in diesem Browser erhalten.
editor_locked: Öffnen Sie den Link, den „picoglot edit“ ausgegeben hat.
