# Model-written translation.
callout_note: দ্রষ্টব্য
callout_tip: পরামর্শ
callout_important: গুরুত্বপূর্ণ
callout_warning: সতর্কতা
callout_caution: সাবধান
callout_info: তথ্য
callout_details: বিস্তারিত
callout_summary: সারসংক্ষেপ
callout_example: উদাহরণ
callout_question: প্রশ্ন
callout_quote: উদ্ধৃতি
callout_success: সফল
callout_danger: বিপদ
callout_error: ত্রুটি
