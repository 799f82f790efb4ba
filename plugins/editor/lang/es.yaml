# Model-written translation.
editor_pages: Páginas
editor_new_page: Nueva página
editor_trash: Páginas eliminadas
editor_language: Idioma
editor_all_languages: Todos los idiomas
editor_state: Estado
editor_all: Todo
editor_search: Buscar por nombre
editor_outdated: Desactualizado
editor_draft: Borrador
editor_missing: Falta
editor_untracked: Sin revisar
editor_done: Terminado
editor_words_left: 'Palabras pendientes: {number}'
editor_continue: Seguir traduciendo
editor_previous: Anterior
editor_next: Siguiente
editor_empty: Aquí no hay nada.
editor_strings: Textos del tema
editor_original: Original
editor_translation: Traducción
editor_translate: Traducir
editor_write: Editar página
editor_added: Nuevo
editor_changed: Modificado
editor_removed: Eliminado
editor_to_do: 'Pendientes: {number}'
editor_unsaved: Sin guardar
editor_saved: Guardado
editor_save: Guardar
editor_save_next: Guardar y seguir
editor_keep: Dejar como está
editor_discard: Descartar cambios
editor_copy: Copiar el original
editor_machine: Traducción automática
editor_glossary: Glosario
editor_uncertain: ¿Se corresponden estos dos textos?
editor_confirm: Confirmar
editor_none: Sin traducción
editor_mark_done: Marcar como actualizado
editor_publish: Publicar
editor_conflict: El archivo se modificó en otro lugar. No se sobrescribió nada.
editor_theirs: Versión guardada
editor_mine: Tu versión
editor_use: Usar esta versión
editor_title: Título
editor_description: Descripción
editor_date: Fecha
editor_author: Autor
editor_tags: Etiquetas
editor_hidden: Oculta
editor_headers: Todas las cabeceras
editor_text: Texto
editor_preview: Vista previa
editor_image: Añadir imagen
editor_rename: Renombrar
editor_delete: Eliminar
editor_delete_ask: ¿Eliminar esta página? Podrás restaurarla después.
editor_restore: Restaurar
editor_cancel: Cancelar
editor_create: Crear
editor_name: Nombre en la dirección
editor_name_taken: Este nombre ya está en uso.
editor_name_invalid: Usa letras, cifras y guiones.
editor_image_invalid: 'Se admiten: {types}, hasta {size} MB.'
editor_offline: El editor no responde. Tu texto se conserva en este navegador.
editor_locked: Abre el enlace que mostró «picoglot edit».
