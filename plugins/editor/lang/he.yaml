# Model-written translation.
editor_pages: דפים
editor_new_page: דף חדש
editor_trash: דפים שנמחקו
editor_language: שפה
editor_all_languages: כל השפות
editor_state: מצב
editor_all: הכול
editor_search: חיפוש לפי שם
editor_outdated: לא עדכני
editor_draft: טיוטה
editor_missing: חסר
editor_untracked: לא נבדק
editor_done: הושלם
editor_words_left: 'מילים שנותרו: {number}'
editor_continue: המשך התרגום
editor_previous: הקודם
editor_next: הבא
editor_empty: אין כאן כלום.
editor_strings: מחרוזות ערכת העיצוב
editor_original: מקור
editor_translation: תרגום
editor_translate: לתרגם
editor_write: עריכת הדף
editor_added: חדש
editor_changed: השתנה
editor_removed: הוסר
editor_to_do: 'נותרו: {number}'
editor_unsaved: לא נשמר
editor_saved: נשמר
editor_save: שמירה
editor_save_next: שמירה והמשך
editor_keep: להשאיר כפי שהוא
editor_discard: ביטול השינויים
editor_copy: העתקת המקור
editor_machine: תרגום מכונה
editor_glossary: מילון מונחים
editor_uncertain: האם שני הקטעים תואמים?
editor_confirm: אישור
editor_none: אין תרגום
editor_mark_done: סימון כעדכני
editor_publish: פרסום
editor_conflict: הקובץ שונה במקום אחר. דבר לא נדרס.
editor_theirs: הגרסה השמורה
editor_mine: הגרסה שלך
editor_use: שימוש בגרסה זו
editor_title: כותרת
editor_description: תיאור
editor_date: תאריך
editor_author: מחבר
editor_tags: תגיות
editor_hidden: מוסתר
editor_headers: כל המטא־נתונים
editor_text: טקסט
editor_preview: תצוגה מקדימה
editor_image: הוספת תמונה
editor_rename: שינוי שם
editor_delete: מחיקה
editor_delete_ask: למחוק את הדף? אפשר לשחזר אותו אחר כך.
editor_restore: שחזור
editor_cancel: ביטול
editor_create: יצירה
editor_name: השם בכתובת
editor_name_taken: השם הזה תפוס.
editor_name_invalid: יש להשתמש באותיות, בספרות ובמקפים.
editor_image_invalid: 'מותר: {types}, עד {size} מ״ב.'
editor_offline: העורך אינו מגיב. הטקסט שלך נשמר בדפדפן הזה.
editor_locked: יש לפתוח את הקישור שהפקודה „picoglot edit” הדפיסה.
