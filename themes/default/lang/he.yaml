# Model-written translation of en.yaml, not checked by a native speaker.
skip_to_content: דילוג לתוכן
home: דף הבית
menu: תפריט
menu_more: עוד *
language: שפה
untranslated: לא תורגם
dark_mode: מצב כהה
on_this_page: בדף הזה
previous: הקודם
next: הבא
page_of: עמוד {page} מתוך {pages}
more_pages: דפים נוספים
tags: תגיות
tag: תגית
author: מאת
draft: טיוטה
borrowed: הדף הזה עדיין לא זמין בשפה שלך.
outdated: המקור השתנה מאז שהתרגום הזה נעשה.
original: לקריאת המקור ({language})
not_found_title: הדף לא נמצא
not_found_text: אין דף בכתובת הזאת.
not_found_hint: ייתכן שהדף הועבר, או שיש בכתובת שגיאת הקלדה.
go_home: לדף הבית
feed: פיד
copy: העתקה
copied: הועתק
