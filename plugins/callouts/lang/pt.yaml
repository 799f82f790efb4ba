# Model-written translation.
callout_note: Nota
callout_tip: Dica
callout_important: Importante
callout_warning: Aviso
callout_caution: Cuidado
callout_info: Informação
callout_details: Detalhes
callout_summary: Resumo
callout_example: Exemplo
callout_question: Pergunta
callout_quote: Citação
callout_success: Sucesso
callout_danger: Perigo
callout_error: Erro
