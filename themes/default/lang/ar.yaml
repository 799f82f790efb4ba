# Model-written translation of en.yaml, not checked by a native speaker.
skip_to_content: انتقل إلى المحتوى
home: الرئيسية
menu: القائمة
menu_more: 'صفحات أخرى: *'
language: اللغة
untranslated: غير مترجمة
dark_mode: الوضع الداكن
on_this_page: في هذه الصفحة
previous: السابق
next: التالي
page_of: الصفحة {page} من {pages}
more_pages: صفحات أخرى
tags: الوسوم
tag: وسم
author: الكاتب
draft: مسودة
borrowed: هذه الصفحة غير متاحة بلغتك بعد.
outdated: تغيّر النص الأصلي بعد إعداد هذه الترجمة.
original: اقرأ الأصل ({language})
not_found_title: الصفحة غير موجودة
not_found_text: لا توجد صفحة على هذا العنوان.
not_found_hint: ربما نُقلت الصفحة، أو أن في العنوان خطأً.
go_home: اذهب إلى الصفحة الرئيسية
feed: الخلاصة
copy: نسخ
copied: تم النسخ
