# Model-written. Corrections are welcome.
taxonomy_tag_title: 'Метка: {name}'
taxonomy_author_title: 'Автор: {name}'
taxonomy_prev: Более новые
taxonomy_next: Более старые
