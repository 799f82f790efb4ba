# Model-written. Corrections are welcome.
taxonomy_tag_title: 'Tag: {name}'
taxonomy_author_title: 'Oleh {name}'
taxonomy_prev: Lebih baru
taxonomy_next: Lebih lama
