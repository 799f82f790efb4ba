# Model-written. Corrections are welcome.
taxonomy_tag_title: 'תגית: {name}'
taxonomy_author_title: 'מאת {name}'
taxonomy_prev: חדשים יותר
taxonomy_next: ישנים יותר
