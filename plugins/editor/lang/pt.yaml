# Model-written translation.
editor_pages: Páginas
editor_new_page: Nova página
editor_trash: Páginas excluídas
editor_language: Idioma
editor_all_languages: Todos os idiomas
editor_state: Estado
editor_all: Tudo
editor_search: Buscar por nome
editor_outdated: Desatualizado
editor_draft: Rascunho
editor_missing: Em falta
editor_untracked: Não verificado
editor_done: Concluído
editor_words_left: 'Palavras restantes: {number}'
editor_continue: Continuar a traduzir
editor_previous: Anterior
editor_next: Próximo
editor_empty: Não há nada aqui.
editor_strings: Textos do tema
editor_original: Original
editor_translation: Tradução
editor_translate: Traduzir
editor_write: Editar página
editor_added: Novo
editor_changed: Alterado
editor_removed: Removido
editor_to_do: 'Pendentes: {number}'
editor_unsaved: Não salvo
editor_saved: Salvo
editor_save: Salvar
editor_save_next: Salvar e continuar
editor_keep: Manter como está
editor_discard: Descartar alterações
editor_copy: Copiar o original
editor_machine: Tradução automática
editor_glossary: Glossário
editor_uncertain: Estes dois textos correspondem?
editor_confirm: Confirmar
editor_none: Sem tradução
editor_mark_done: Marcar como atualizado
editor_publish: Publicar
editor_conflict: O arquivo foi alterado em outro lugar. Nada foi sobrescrito.
editor_theirs: Versão salva
editor_mine: Sua versão
editor_use: Usar esta versão
editor_title: Título
editor_description: Descrição
editor_date: Data
editor_author: Autor
editor_tags: Etiquetas
editor_hidden: Oculta
editor_headers: Todos os cabeçalhos
editor_text: Texto
editor_preview: Prévia
editor_image: Adicionar imagem
editor_rename: Renomear
editor_delete: Excluir
editor_delete_ask: Excluir esta página? Você poderá restaurá-la depois.
editor_restore: Restaurar
editor_cancel: Cancelar
editor_create: Criar
editor_name: Nome no endereço
editor_name_taken: Este nome já está em uso.
editor_name_invalid: Use letras, números e hifens.
editor_image_invalid: 'Permitidos: {types}, até {size} MB.'
editor_offline: O editor não responde. Seu texto fica guardado neste navegador.
editor_locked: Abra o link que “picoglot edit” mostrou.
