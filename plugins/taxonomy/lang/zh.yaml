# Model-written. Corrections are welcome.
taxonomy_tag_title: '标签：{name}'
taxonomy_author_title: '作者：{name}'
taxonomy_prev: 较新
taxonomy_next: 较早
