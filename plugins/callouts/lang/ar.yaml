# Model-written translation.
callout_note: ملاحظة
callout_tip: نصيحة
callout_important: مهم
callout_warning: تحذير
callout_caution: تنبيه
callout_info: معلومة
callout_details: التفاصيل
callout_summary: ملخص
callout_example: مثال
callout_question: سؤال
callout_quote: اقتباس
callout_success: نجاح
callout_danger: خطر
callout_error: خطأ
