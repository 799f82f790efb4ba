# Model-written translation.
editor_pages: Сторінки
editor_new_page: Нова сторінка
editor_trash: Видалені сторінки
editor_language: Мова
editor_all_languages: Усі мови
editor_state: Стан
editor_all: Усі
editor_search: Пошук за назвою
editor_outdated: Застаріло
editor_draft: Чернетка
editor_missing: Відсутнє
editor_untracked: Не перевірено
editor_done: Готово
editor_words_left: 'Залишилося слів: {number}'
editor_continue: Продовжити переклад
editor_previous: Назад
editor_next: Далі
editor_empty: Тут нічого немає.
editor_strings: Рядки теми
editor_original: Оригінал
editor_translation: Переклад
editor_translate: Перекласти
editor_write: Редагувати сторінку
editor_added: Нове
editor_changed: Змінено
editor_removed: Вилучено
editor_to_do: 'Залишилося: {number}'
editor_unsaved: Не збережено
editor_saved: Збережено
editor_save: Зберегти
editor_save_next: Зберегти й продовжити
editor_keep: Залишити як є
editor_discard: Відкинути зміни
editor_copy: Скопіювати оригінал
editor_machine: Машинний переклад
editor_glossary: Глосарій
editor_uncertain: Чи відповідають ці два тексти один одному?
editor_confirm: Підтвердити
editor_none: Немає перекладу
editor_mark_done: Позначити як актуальне
editor_publish: Опублікувати
editor_conflict: Файл змінено в іншому місці. Нічого не перезаписано.
editor_theirs: Збережена версія
editor_mine: Ваша версія
editor_use: Вибрати цю версію
editor_title: Заголовок
editor_description: Опис
editor_date: Дата
editor_author: Автор
editor_tags: Теги
editor_hidden: Прихована
editor_headers: Усі метадані
editor_text: Текст
editor_preview: Перегляд
editor_image: Додати зображення
editor_rename: Перейменувати
editor_delete: Видалити
editor_delete_ask: Видалити цю сторінку? Її можна буде відновити.
editor_restore: Відновити
editor_cancel: Скасувати
editor_create: Створити
editor_name: Назва в адресі
editor_name_taken: Ця назва вже зайнята.
editor_name_invalid: Використовуйте літери, цифри та дефіси.
editor_image_invalid: 'Дозволено: {types}, до {size} МБ.'
editor_offline: Редактор не відповідає. Ваш текст збережено в цьому браузері.
editor_locked: Відкрийте посилання, яке вивела команда «picoglot edit».
