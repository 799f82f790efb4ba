# Model-written translation.
search_title: Pesquisa
search_submit: Pesquisar
search_found: 'Resultados: {total}'
search_none: Nenhum resultado. Tente outras palavras ou menos palavras.
search_all: Ver todos os resultados
search_pages: Páginas de resultados
search_previous: Anterior
search_next: Seguinte
search_loading: Pesquisa em andamento…
search_failed: Não foi possível carregar a pesquisa. Tente novamente.
