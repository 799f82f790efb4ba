# Model-written translation.
callout_note: یادداشت
callout_tip: نکته
callout_important: مهم
callout_warning: هشدار
callout_caution: احتیاط
callout_info: اطلاعات
callout_details: جزئیات
callout_summary: خلاصه
callout_example: مثال
callout_question: پرسش
callout_quote: نقل‌قول
callout_success: موفقیت
callout_danger: خطر
callout_error: خطا
