# Model-written. Corrections are welcome.
taxonomy_tag_title: 'الوسم: {name}'
taxonomy_author_title: 'بقلم {name}'
taxonomy_prev: الأحدث
taxonomy_next: الأقدم
