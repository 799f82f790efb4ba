# Model-written translation.
search_title: Recherche
search_submit: Rechercher
search_found: 'Résultats : {total}'
search_none: Aucun résultat. Essayez avec d’autres mots ou moins de mots.
search_all: Afficher tous les résultats
search_pages: Pages de résultats
search_previous: Précédent
search_next: Suivant
search_loading: Recherche en cours…
search_failed: La recherche n’a pas pu être chargée. Veuillez réessayer.
