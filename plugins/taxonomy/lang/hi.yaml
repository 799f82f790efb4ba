# Model-written. Corrections are welcome.
taxonomy_tag_title: 'टैग: {name}'
taxonomy_author_title: 'लेखक: {name}'
taxonomy_prev: नए
taxonomy_next: पुराने
