taxonomy_tag_title: 'Tag: {name}'
taxonomy_author_title: 'By {name}'
taxonomy_prev: Newer
taxonomy_next: Older
