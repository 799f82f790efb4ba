# Model-written translation.
editor_pages: صفحه‌ها
editor_new_page: صفحهٔ جدید
editor_trash: صفحه‌های حذف‌شده
editor_language: زبان
editor_all_languages: همهٔ زبان‌ها
editor_state: وضعیت
editor_all: همه
editor_search: جست‌وجو با نام
editor_outdated: قدیمی
editor_draft: پیش‌نویس
editor_missing: ناموجود
editor_untracked: بررسی‌نشده
editor_done: انجام‌شده
editor_words_left: 'واژه‌های باقی‌مانده: {number}'
editor_continue: ادامهٔ ترجمه
editor_previous: قبلی
editor_next: بعدی
editor_empty: اینجا چیزی نیست.
editor_strings: متن‌های پوسته
editor_original: متن اصلی
editor_translation: ترجمه
editor_translate: ترجمه کردن
editor_write: ویرایش صفحه
editor_added: جدید
editor_changed: تغییرکرده
editor_removed: حذف‌شده
editor_to_do: 'باقی‌مانده: {number}'
editor_unsaved: ذخیره‌نشده
editor_saved: ذخیره شد
editor_save: ذخیره
editor_save_next: ذخیره و ادامه
editor_keep: همین‌طور بماند
editor_discard: دور انداختن تغییرها
editor_copy: کپی متن اصلی
editor_machine: ترجمهٔ ماشینی
editor_glossary: واژه‌نامه
editor_uncertain: آیا این دو متن با هم متناظرند؟
editor_confirm: تأیید
editor_none: بدون ترجمه
editor_mark_done: علامت‌گذاری به‌عنوان به‌روز
editor_publish: انتشار
editor_conflict: فایل در جای دیگری تغییر کرده است. چیزی بازنویسی نشد.
editor_theirs: نسخهٔ ذخیره‌شده
editor_mine: نسخهٔ شما
editor_use: استفاده از این نسخه
editor_title: عنوان
editor_description: توضیح
editor_date: تاریخ
editor_author: نویسنده
editor_tags: برچسب‌ها
editor_hidden: پنهان
editor_headers: همهٔ سرایندها
editor_text: متن
editor_preview: پیش‌نمایش
editor_image: افزودن تصویر
editor_rename: تغییر نام
editor_delete: حذف
editor_delete_ask: این صفحه حذف شود؟ بعداً می‌توانید آن را بازگردانید.
editor_restore: بازگردانی
editor_cancel: لغو
editor_create: ایجاد
editor_name: نام در نشانی
editor_name_taken: این نام قبلاً گرفته شده است.
editor_name_invalid: از حرف، رقم و خط تیره استفاده کنید.
editor_image_invalid: 'مجاز: {types}، تا {size} مگابایت.'
editor_offline: ویرایشگر پاسخ نمی‌دهد. متن شما در این مرورگر می‌ماند.
editor_locked: پیوندی را که «picoglot edit» چاپ کرد باز کنید.
