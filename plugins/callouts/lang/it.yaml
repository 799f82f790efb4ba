# Model-written translation.
callout_note: Nota
callout_tip: Suggerimento
callout_important: Importante
callout_warning: Avviso
callout_caution: Attenzione
callout_info: Informazione
callout_details: Dettagli
callout_summary: Riepilogo
callout_example: Esempio
callout_question: Domanda
callout_quote: Citazione
callout_success: Successo
callout_danger: Pericolo
callout_error: Errore
