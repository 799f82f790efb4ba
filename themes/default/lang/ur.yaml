# Model-written translation of en.yaml, not checked by a native speaker.
skip_to_content: مواد پر جائیں
home: صفحۂ اول
menu: مینیو
menu_more: مزید *
language: زبان
untranslated: ترجمہ موجود نہیں
dark_mode: ڈارک موڈ
on_this_page: اس صفحے پر
previous: پچھلا
next: اگلا
page_of: صفحہ {page} از {pages}
more_pages: مزید صفحات
tags: ٹیگز
tag: ٹیگ
author: مصنف
draft: مسودہ
borrowed: یہ صفحہ ابھی آپ کی زبان میں دستیاب نہیں ہے۔
outdated: اس ترجمے کے بعد اصل متن بدل چکا ہے۔
original: اصل متن پڑھیں ({language})
not_found_title: صفحہ نہیں ملا
not_found_text: اس پتے پر کوئی صفحہ نہیں ہے۔
not_found_hint: ہو سکتا ہے صفحہ منتقل ہو گیا ہو، یا پتے میں غلطی ہو۔
go_home: مرکزی صفحے پر جائیں
feed: فیڈ
copy: کاپی کریں
copied: کاپی ہو گیا
