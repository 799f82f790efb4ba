# Model-written translation of en.yaml, not checked by a native speaker.
skip_to_content: Saltar al contenido
home: Inicio
menu: Menú
menu_more: '* más'
language: Idioma
untranslated: sin traducir
dark_mode: Modo oscuro
on_this_page: En esta página
previous: Anterior
next: Siguiente
page_of: Página {page} de {pages}
more_pages: Más páginas
tags: Etiquetas
tag: Etiqueta
author: Escrito por
draft: Borrador
borrowed: Esta página aún no está disponible en tu idioma.
outdated: El original ha cambiado desde que se hizo esta traducción.
original: Leer el original ({language})
not_found_title: Página no encontrada
not_found_text: No hay ninguna página en esta dirección.
not_found_hint: Puede que se haya movido o que la dirección tenga un error.
go_home: Ir a la página de inicio
feed: Feed
copy: Copiar
copied: Copiado
