# Model-written. Corrections are welcome.
taxonomy_tag_title: '標籤：{name}'
taxonomy_author_title: '作者：{name}'
taxonomy_prev: 較新
taxonomy_next: 較舊
