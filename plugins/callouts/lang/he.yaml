# Model-written translation.
callout_note: הערה
callout_tip: טיפ
callout_important: חשוב
callout_warning: אזהרה
callout_caution: זהירות
callout_info: מידע
callout_details: פרטים
callout_summary: סיכום
callout_example: דוגמה
callout_question: שאלה
callout_quote: ציטוט
callout_success: הצלחה
callout_danger: סכנה
callout_error: שגיאה
