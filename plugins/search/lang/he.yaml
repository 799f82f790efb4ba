# Model-written translation.
search_title: חיפוש
search_submit: חיפוש
search_found: 'תוצאות: {total}'
search_none: לא נמצאו תוצאות. נסו מילים אחרות או פחות מילים.
search_all: הצגת כל התוצאות
search_pages: דפי התוצאות
search_previous: הקודם
search_next: הבא
search_loading: מחפשים…
search_failed: לא ניתן היה לטעון את החיפוש. נסו שוב.
