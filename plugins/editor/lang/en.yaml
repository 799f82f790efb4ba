# A site overrides any of these in language/<code>.yml.
editor_pages: Pages
editor_new_page: New page
editor_trash: Deleted pages
editor_language: Language
editor_all_languages: All languages
editor_state: State
editor_all: All
editor_search: Search by name
editor_outdated: Outdated
editor_draft: Draft
editor_missing: Missing
editor_untracked: Not checked
editor_done: Done
editor_words_left: 'Words left: {number}'
editor_continue: Continue translating
editor_previous: Previous
editor_next: Next
editor_empty: Nothing here.
editor_strings: Theme strings
editor_original: Original
editor_translation: Translation
editor_translate: Translate
editor_write: Edit page
editor_added: New
editor_changed: Changed
editor_removed: Removed
editor_to_do: 'To do: {number}'
editor_unsaved: Not saved
editor_saved: Saved
editor_save: Save
editor_save_next: Save and go on
editor_keep: Keep as it is
editor_discard: Discard changes
editor_copy: Copy the original
editor_machine: Machine translation
editor_glossary: Glossary
editor_uncertain: Do these two belong together?
editor_confirm: Confirm
editor_none: No translation
editor_mark_done: Mark as up to date
editor_publish: Publish
editor_conflict: The file was changed elsewhere. Nothing was overwritten.
editor_theirs: Saved version
editor_mine: Your version
editor_use: Use this version
editor_title: Title
editor_description: Description
editor_date: Date
editor_author: Author
editor_tags: Tags
editor_hidden: Hidden
editor_headers: All headers
editor_text: Text
editor_preview: Preview
editor_image: Add image
editor_rename: Rename
editor_delete: Delete
editor_delete_ask: Delete this page? You can restore it later.
editor_restore: Restore
editor_cancel: Cancel
editor_create: Create
editor_name: Name in the address
editor_name_taken: This name is taken.
editor_name_invalid: Use letters, digits and hyphens.
editor_image_invalid: 'Allowed: {types}, up to {size} MB.'
editor_offline: The editor does not answer. Your text is kept in this browser.
editor_locked: Open the link that “picoglot edit” printed.
