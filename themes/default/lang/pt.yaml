# Model-written translation of en.yaml, not checked by a native speaker.
skip_to_content: Ir para o conteúdo
home: Início
menu: Menu
menu_more: mais *
language: Idioma
untranslated: sem tradução
dark_mode: Modo escuro
on_this_page: Nesta página
previous: Anterior
next: Próxima
page_of: Página {page} de {pages}
more_pages: Mais páginas
tags: Etiquetas
tag: Etiqueta
author: Escrito por
draft: Rascunho
borrowed: Esta página ainda não está disponível no seu idioma.
outdated: O original mudou desde que esta tradução foi feita.
original: Ler o original ({language})
not_found_title: Página não encontrada
not_found_text: Não há nenhuma página neste endereço.
not_found_hint: Talvez tenha sido movida, ou o endereço tenha um erro.
go_home: Ir para a página inicial
feed: Feed
copy: Copiar
copied: Copiado
