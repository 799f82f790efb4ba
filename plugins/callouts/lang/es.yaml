# Model-written translation.
callout_note: Nota
callout_tip: Consejo
callout_important: Importante
callout_warning: Advertencia
callout_caution: Precaución
callout_info: Información
callout_details: Detalles
callout_summary: Resumen
callout_example: Ejemplo
callout_question: Pregunta
callout_quote: Cita
callout_success: Éxito
callout_danger: Peligro
callout_error: Error
