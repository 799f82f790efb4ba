# Model-written. Corrections are welcome.
taxonomy_tag_title: '태그: {name}'
taxonomy_author_title: '글쓴이: {name}'
taxonomy_prev: 최신 글
taxonomy_next: 이전 글
