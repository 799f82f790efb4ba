# Model-written. Corrections are welcome.
taxonomy_tag_title: 'タグ：{name}'
taxonomy_author_title: '著者：{name}'
taxonomy_prev: 新しい記事
taxonomy_next: 古い記事
