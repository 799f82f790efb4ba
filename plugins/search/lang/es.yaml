# Model-written translation.
search_title: Búsqueda
search_submit: Buscar
search_found: 'Resultados: {total}'
search_none: Sin resultados. Prueba con otras palabras o con menos.
search_all: Ver todos los resultados
search_pages: Páginas de resultados
search_previous: Anterior
search_next: Siguiente
search_loading: Buscando…
search_failed: No se pudo cargar la búsqueda. Inténtalo de nuevo.
