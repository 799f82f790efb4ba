# Model-written translation.
search_title: البحث
search_submit: ابحث
search_found: 'عدد النتائج: {total}'
search_none: لا توجد نتائج. جرّب كلمات أخرى أو كلمات أقل.
search_all: عرض كل النتائج
search_pages: صفحات النتائج
search_previous: السابق
search_next: التالي
search_loading: جارٍ البحث…
search_failed: تعذّر تحميل البحث. حاول مرة أخرى.
