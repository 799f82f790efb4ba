# Model-written. Corrections are welcome.
taxonomy_tag_title: 'Tag: {name}'
taxonomy_author_title: 'Di {name}'
taxonomy_prev: Più recenti
taxonomy_next: Meno recenti
