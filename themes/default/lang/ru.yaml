# Model-written translation of en.yaml, not checked by a native speaker.
skip_to_content: Перейти к содержимому
home: Главная
menu: Меню
menu_more: ещё *
language: Язык
untranslated: нет перевода
dark_mode: Тёмная тема
on_this_page: На этой странице
previous: Назад
next: Далее
page_of: Страница {page} из {pages}
more_pages: Другие страницы
tags: Теги
tag: Тег
author: Автор
draft: Черновик
borrowed: Эта страница ещё не переведена на ваш язык.
outdated: Оригинал изменился после того, как был сделан этот перевод.
original: Читать оригинал ({language})
not_found_title: Страница не найдена
not_found_text: По этому адресу нет страницы.
not_found_hint: Возможно, она перемещена или в адресе опечатка.
go_home: На главную
feed: Лента
copy: Копировать
copied: Скопировано
