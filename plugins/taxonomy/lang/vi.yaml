# Model-written. Corrections are welcome.
taxonomy_tag_title: 'Thẻ: {name}'
taxonomy_author_title: 'Tác giả: {name}'
taxonomy_prev: Mới hơn
taxonomy_next: Cũ hơn
