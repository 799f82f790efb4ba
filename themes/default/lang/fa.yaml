# Model-written translation of en.yaml, not checked by a native speaker.
skip_to_content: پرش به محتوا
home: خانه
menu: منو
menu_more: '* مورد دیگر'
language: زبان
untranslated: ترجمه‌نشده
dark_mode: حالت تیره
on_this_page: در این صفحه
previous: قبلی
next: بعدی
page_of: صفحهٔ {page} از {pages}
more_pages: صفحه‌های دیگر
tags: برچسب‌ها
tag: برچسب
author: نویسنده
draft: پیش‌نویس
borrowed: این صفحه هنوز به زبان شما در دسترس نیست.
outdated: متن اصلی پس از این ترجمه تغییر کرده است.
original: خواندن متن اصلی ({language})
not_found_title: صفحه پیدا نشد
not_found_text: صفحه‌ای با این نشانی وجود ندارد.
not_found_hint: شاید جابه‌جا شده باشد، یا نشانی اشتباه تایپی داشته باشد.
go_home: رفتن به صفحهٔ اصلی
feed: خوراک
copy: کپی
copied: کپی شد
