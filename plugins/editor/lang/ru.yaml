# Model-written translation.
editor_pages: Страницы
editor_new_page: Новая страница
editor_trash: Удалённые страницы
editor_language: Язык
editor_all_languages: Все языки
editor_state: Состояние
editor_all: Все
editor_search: Поиск по названию
editor_outdated: Устарело
editor_draft: Черновик
editor_missing: Отсутствует
editor_untracked: Не проверено
editor_done: Готово
editor_words_left: 'Осталось слов: {number}'
editor_continue: Продолжить перевод
editor_previous: Назад
editor_next: Далее
editor_empty: Здесь ничего нет.
editor_strings: Строки темы
editor_original: Оригинал
editor_translation: Перевод
editor_translate: Перевести
editor_write: Править страницу
editor_added: Новое
editor_changed: Изменено
editor_removed: Удалено
editor_to_do: 'Осталось: {number}'
editor_unsaved: Не сохранено
editor_saved: Сохранено
editor_save: Сохранить
editor_save_next: Сохранить и продолжить
editor_keep: Оставить как есть
editor_discard: Отменить изменения
editor_copy: Скопировать оригинал
editor_machine: Машинный перевод
editor_glossary: Глоссарий
editor_uncertain: Эти два текста соответствуют друг другу?
editor_confirm: Подтвердить
editor_none: Нет перевода
editor_mark_done: Отметить как актуальное
editor_publish: Опубликовать
editor_conflict: Файл изменён в другом месте. Ничего не перезаписано.
editor_theirs: Сохранённая версия
editor_mine: Ваша версия
editor_use: Выбрать эту версию
editor_title: Заголовок
editor_description: Описание
editor_date: Дата
editor_author: Автор
editor_tags: Теги
editor_hidden: Скрыта
editor_headers: Все метаданные
editor_text: Текст
editor_preview: Предпросмотр
editor_image: Добавить изображение
editor_rename: Переименовать
editor_delete: Удалить
editor_delete_ask: Удалить эту страницу? Её можно будет восстановить.
editor_restore: Восстановить
editor_cancel: Отмена
editor_create: Создать
editor_name: Имя в адресе
editor_name_taken: Это имя уже занято.
editor_name_invalid: Используйте буквы, цифры и дефисы.
editor_image_invalid: 'Допустимы: {types}, до {size} МБ.'
editor_offline: Редактор не отвечает. Ваш текст сохранён в этом браузере.
editor_locked: Откройте ссылку, которую вывела команда «picoglot edit».
