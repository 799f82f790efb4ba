# Model-written translation of en.yaml, not checked by a native speaker.
skip_to_content: Перейти до вмісту
home: Головна
menu: Меню
menu_more: ще *
language: Мова
untranslated: немає перекладу
dark_mode: Темна тема
on_this_page: На цій сторінці
previous: Назад
next: Далі
page_of: Сторінка {page} з {pages}
more_pages: Інші сторінки
tags: Теги
tag: Тег
author: Автор
draft: Чернетка
borrowed: Ця сторінка ще не доступна вашою мовою.
outdated: Оригінал змінився після того, як було зроблено цей переклад.
original: Читати оригінал ({language})
not_found_title: Сторінку не знайдено
not_found_text: За цією адресою немає сторінки.
not_found_hint: Можливо, її перемістили або в адресі є помилка.
go_home: На головну
feed: Стрічка
copy: Копіювати
copied: Скопійовано
