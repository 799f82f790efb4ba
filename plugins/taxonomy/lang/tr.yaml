# Model-written. Corrections are welcome.
taxonomy_tag_title: 'Etiket: {name}'
taxonomy_author_title: 'Yazar: {name}'
taxonomy_prev: Daha yeni
taxonomy_next: Daha eski
