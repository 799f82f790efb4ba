# Model-written. Corrections are welcome.
taxonomy_tag_title: 'ٹیگ: {name}'
taxonomy_author_title: 'مصنف: {name}'
taxonomy_prev: نئی تحریریں
taxonomy_next: پرانی تحریریں
