# Model-written translation.
search_title: Пошук
search_submit: Знайти
search_found: 'Результатів: {total}'
search_none: Нічого не знайдено. Спробуйте інші слова або скоротіть запит.
search_all: Показати всі результати
search_pages: Сторінки результатів
search_previous: Назад
search_next: Далі
search_loading: Триває пошук…
search_failed: Не вдалося завантажити пошук. Спробуйте ще раз.
