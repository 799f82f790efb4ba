# Model-written. Corrections are welcome.
taxonomy_tag_title: 'Tag: {name}'
taxonomy_author_title: 'Autor: {name}'
taxonomy_prev: Nowsze
taxonomy_next: Starsze
