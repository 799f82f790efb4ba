# Model-written. Corrections are welcome.
taxonomy_tag_title: 'Tag: {name}'
taxonomy_author_title: 'Door {name}'
taxonomy_prev: Nieuwer
taxonomy_next: Ouder
