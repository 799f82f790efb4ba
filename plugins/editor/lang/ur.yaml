# Model-written translation.
editor_pages: صفحات
editor_new_page: نیا صفحہ
editor_trash: حذف شدہ صفحات
editor_language: زبان
editor_all_languages: تمام زبانیں
editor_state: حالت
editor_all: سب
editor_search: نام سے تلاش کریں
editor_outdated: پرانا
editor_draft: مسودہ
editor_missing: غیر موجود
editor_untracked: جانچ باقی
editor_done: مکمل
editor_words_left: 'باقی الفاظ: {number}'
editor_continue: ترجمہ جاری رکھیں
editor_previous: پچھلا
editor_next: اگلا
editor_empty: یہاں کچھ نہیں ہے۔
editor_strings: تھیم کی عبارتیں
editor_original: اصل
editor_translation: ترجمہ
editor_translate: ترجمہ کریں
editor_write: صفحے میں ترمیم
editor_added: نیا
editor_changed: تبدیل شدہ
editor_removed: ہٹایا گیا
editor_to_do: 'باقی: {number}'
editor_unsaved: غیر محفوظ شدہ
editor_saved: محفوظ ہو گیا
editor_save: محفوظ کریں
editor_save_next: محفوظ کر کے آگے بڑھیں
editor_keep: ایسے ہی رہنے دیں
editor_discard: تبدیلیاں رد کریں
editor_copy: اصل نقل کریں
editor_machine: مشینی ترجمہ
editor_glossary: فرہنگ
editor_uncertain: کیا یہ دونوں عبارتیں ایک دوسرے کے مطابق ہیں؟
editor_confirm: تصدیق کریں
editor_none: کوئی ترجمہ نہیں
editor_mark_done: تازہ ترین قرار دیں
editor_publish: شائع کریں
editor_conflict: فائل کہیں اور تبدیل ہوئی ہے۔ کچھ بھی مٹایا نہیں گیا۔
editor_theirs: محفوظ نسخہ
editor_mine: آپ کا نسخہ
editor_use: یہ نسخہ استعمال کریں
editor_title: عنوان
editor_description: تفصیل
editor_date: تاریخ
editor_author: مصنف
editor_tags: ٹیگ
editor_hidden: پوشیدہ
editor_headers: تمام ہیڈر
editor_text: متن
editor_preview: پیش منظر
editor_image: تصویر شامل کریں
editor_rename: نام بدلیں
editor_delete: حذف کریں
editor_delete_ask: یہ صفحہ حذف کریں؟ آپ اسے بعد میں بحال کر سکتے ہیں۔
editor_restore: بحال کریں
editor_cancel: منسوخ کریں
editor_create: بنائیں
editor_name: پتے میں نام
editor_name_taken: یہ نام پہلے سے موجود ہے۔
editor_name_invalid: حروف، ہندسے اور ہائفن استعمال کریں۔
editor_image_invalid: 'اجازت ہے: {types}، {size} ایم بی تک۔'
editor_offline: ایڈیٹر جواب نہیں دے رہا۔ آپ کا متن اس براؤزر میں محفوظ ہے۔
editor_locked: وہ لنک کھولیں جو ”picoglot edit“ نے دکھایا تھا۔
