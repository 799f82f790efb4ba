# Model-written. Corrections are welcome.
taxonomy_tag_title: 'ট্যাগ: {name}'
taxonomy_author_title: 'লেখক: {name}'
taxonomy_prev: নতুন
taxonomy_next: পুরোনো
