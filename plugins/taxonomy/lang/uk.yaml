# Model-written. Corrections are welcome.
taxonomy_tag_title: 'Мітка: {name}'
taxonomy_author_title: 'Автор: {name}'
taxonomy_prev: Новіші
taxonomy_next: Старіші
