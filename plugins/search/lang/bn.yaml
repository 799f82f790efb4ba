# Model-written translation.
search_title: অনুসন্ধান
search_submit: খুঁজুন
search_found: 'ফলাফল: {total}'
search_none: কোনো ফলাফল নেই। অন্য বা কম শব্দ দিয়ে চেষ্টা করুন।
search_all: সব ফলাফল দেখুন
search_pages: ফলাফলের পৃষ্ঠা
search_previous: আগের
search_next: পরের
search_loading: খোঁজা হচ্ছে…
search_failed: অনুসন্ধান লোড করা যায়নি। আবার চেষ্টা করুন।
