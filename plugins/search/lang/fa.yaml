# Model-written translation.
search_title: جستجو
search_submit: جستجو
search_found: 'تعداد نتایج: {total}'
search_none: نتیجه‌ای پیدا نشد. واژه‌های دیگر یا کمتری را امتحان کنید.
search_all: نمایش همهٔ نتایج
search_pages: صفحه‌های نتایج
search_previous: قبلی
search_next: بعدی
search_loading: در حال جستجو…
search_failed: جستجو بارگیری نشد. لطفاً دوباره تلاش کنید.
