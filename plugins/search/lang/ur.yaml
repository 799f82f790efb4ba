# Model-written translation.
search_title: تلاش
search_submit: تلاش کریں
search_found: 'نتائج: {total}'
search_none: کوئی نتیجہ نہیں ملا۔ دوسرے یا کم الفاظ آزمائیں۔
search_all: تمام نتائج دکھائیں
search_pages: نتائج کے صفحات
search_previous: پچھلا
search_next: اگلا
search_loading: تلاش جاری ہے…
search_failed: تلاش لوڈ نہیں ہو سکی۔ دوبارہ کوشش کریں۔
