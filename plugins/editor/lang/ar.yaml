# Model-written translation.
editor_pages: الصفحات
editor_new_page: صفحة جديدة
editor_trash: الصفحات المحذوفة
editor_language: اللغة
editor_all_languages: كل اللغات
editor_state: الحالة
editor_all: الكل
editor_search: ابحث بالاسم
editor_outdated: بحاجة إلى تحديث
editor_draft: مسودة
editor_missing: مفقود
editor_untracked: لم يُراجَع
editor_done: مكتمل
editor_words_left: 'الكلمات المتبقية: {number}'
editor_continue: تابع الترجمة
editor_previous: السابق
editor_next: التالي
editor_empty: لا شيء هنا.
editor_strings: نصوص القالب
editor_original: الأصل
editor_translation: الترجمة
editor_translate: ترجم
editor_write: حرّر الصفحة
editor_added: جديد
editor_changed: تغيّر
editor_removed: أُزيل
editor_to_do: 'المتبقي: {number}'
editor_unsaved: غير محفوظ
editor_saved: محفوظ
editor_save: احفظ
editor_save_next: احفظ وتابع
editor_keep: أبقِها كما هي
editor_discard: تجاهل التغييرات
editor_copy: انسخ الأصل
editor_machine: ترجمة آلية
editor_glossary: المسرد
editor_uncertain: هل يقابل أحد النصين الآخر؟
editor_confirm: أكّد
editor_none: لا ترجمة
editor_mark_done: علّمها كمحدَّثة
editor_publish: انشر
editor_conflict: تغيّر الملف في مكان آخر. لم يُكتب فوق أي شيء.
editor_theirs: النسخة المحفوظة
editor_mine: نسختك
editor_use: استخدم هذه النسخة
editor_title: العنوان
editor_description: الوصف
editor_date: التاريخ
editor_author: الكاتب
editor_tags: الوسوم
editor_hidden: مخفية
editor_headers: كل الترويسات
editor_text: النص
editor_preview: معاينة
editor_image: أضف صورة
editor_rename: أعد التسمية
editor_delete: احذف
editor_delete_ask: هل تريد حذف هذه الصفحة؟ يمكنك استعادتها لاحقًا.
editor_restore: استعد
editor_cancel: إلغاء
editor_create: أنشئ
editor_name: الاسم في الرابط
editor_name_taken: هذا الاسم مستخدم.
editor_name_invalid: استخدم الحروف والأرقام والشرطات.
editor_image_invalid: 'المسموح: {types}، حتى {size} ميغابايت.'
editor_offline: المحرر لا يستجيب. نصك محفوظ في هذا المتصفح.
editor_locked: افتح الرابط الذي طبعه الأمر «picoglot edit».
