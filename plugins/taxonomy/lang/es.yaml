# Model-written. Corrections are welcome.
taxonomy_tag_title: 'Etiqueta: {name}'
taxonomy_author_title: 'Por {name}'
taxonomy_prev: Más recientes
taxonomy_next: Más antiguos
