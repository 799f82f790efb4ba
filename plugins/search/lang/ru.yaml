# Model-written translation.
search_title: Поиск
search_submit: Найти
search_found: 'Результатов: {total}'
search_none: Ничего не найдено. Попробуйте другие слова или сократите запрос.
search_all: Показать все результаты
search_pages: Страницы результатов
search_previous: Назад
search_next: Далее
search_loading: Идёт поиск…
search_failed: Не удалось загрузить поиск. Попробуйте ещё раз.
