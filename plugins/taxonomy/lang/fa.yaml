# Model-written. Corrections are welcome.
taxonomy_tag_title: 'برچسب: {name}'
taxonomy_author_title: 'نوشتهٔ {name}'
taxonomy_prev: جدیدتر
taxonomy_next: قدیمی‌تر
