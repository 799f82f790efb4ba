# Model-written translation.
callout_note: نوٹ
callout_tip: مشورہ
callout_important: اہم
callout_warning: انتباہ
callout_caution: احتیاط
callout_info: معلومات
callout_details: تفصیلات
callout_summary: خلاصہ
callout_example: مثال
callout_question: سوال
callout_quote: اقتباس
callout_success: کامیابی
callout_danger: خطرہ
callout_error: خرابی
