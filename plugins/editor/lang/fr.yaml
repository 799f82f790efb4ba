# Model-written translation.
editor_pages: Pages
editor_new_page: Nouvelle page
editor_trash: Pages supprimées
editor_language: Langue
editor_all_languages: Toutes les langues
editor_state: État
editor_all: Tout
editor_search: Chercher par nom
editor_outdated: À mettre à jour
editor_draft: Brouillon
editor_missing: Manquant
editor_untracked: Non vérifié
editor_done: Terminé
editor_words_left: 'Mots restants : {number}'
editor_continue: Continuer à traduire
editor_previous: Précédent
editor_next: Suivant
editor_empty: Il n’y a rien ici.
editor_strings: Textes du thème
editor_original: Original
editor_translation: Traduction
editor_translate: Traduire
editor_write: Modifier la page
editor_added: Nouveau
editor_changed: Modifié
editor_removed: Retiré
editor_to_do: 'À faire : {number}'
editor_unsaved: Non enregistré
editor_saved: Enregistré
editor_save: Enregistrer
editor_save_next: Enregistrer et continuer
editor_keep: Garder tel quel
editor_discard: Abandonner les modifications
editor_copy: Copier l’original
editor_machine: Traduction automatique
editor_glossary: Glossaire
editor_uncertain: Ces deux textes vont-ils ensemble ?
editor_confirm: Confirmer
editor_none: Aucune traduction
editor_mark_done: Marquer comme à jour
editor_publish: Publier
editor_conflict: Le fichier a été modifié ailleurs. Rien n’a été écrasé.
editor_theirs: Version enregistrée
editor_mine: Votre version
editor_use: Utiliser cette version
editor_title: Titre
editor_description: Description
editor_date: Date
editor_author: Auteur
editor_tags: Étiquettes
editor_hidden: Masquée
editor_headers: Tous les en-têtes
editor_text: Texte
editor_preview: Aperçu
editor_image: Ajouter une image
editor_rename: Renommer
editor_delete: Supprimer
editor_delete_ask: Supprimer cette page ? Vous pourrez la restaurer.
editor_restore: Restaurer
editor_cancel: Annuler
editor_create: Créer
editor_name: Nom dans l’adresse
editor_name_taken: Ce nom est déjà pris.
editor_name_invalid: Utilisez des lettres, des chiffres et des tirets.
editor_image_invalid: 'Formats acceptés : {types}, jusqu’à {size} Mo.'
editor_offline: L’éditeur ne répond pas. Votre texte est conservé dans ce navigateur.
editor_locked: Ouvrez le lien affiché par « picoglot edit ».
