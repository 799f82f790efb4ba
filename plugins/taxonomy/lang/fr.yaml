# Model-written. Corrections are welcome.
taxonomy_tag_title: 'Étiquette : {name}'
taxonomy_author_title: 'Par {name}'
taxonomy_prev: Plus récents
taxonomy_next: Plus anciens
