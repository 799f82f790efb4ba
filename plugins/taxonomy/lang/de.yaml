# Model-written. Corrections are welcome.
taxonomy_tag_title: 'Schlagwort: {name}'
taxonomy_author_title: 'Von {name}'
taxonomy_prev: Neuere
taxonomy_next: Ältere
