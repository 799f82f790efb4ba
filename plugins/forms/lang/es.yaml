# Model-written translation.
form_submit: Enviar
form_thanks: Gracias. Su mensaje se ha enviado.
form_invalid: Su mensaje no se ha enviado. Revise los campos siguientes.
form_required: Este campo es obligatorio.
form_email: Escriba una dirección de correo, como nombre@example.org.
form_choice: Elija una de las opciones.
form_too_long: El texto es demasiado largo. Se admiten {limit} caracteres como máximo.
form_too_many: Ha enviado demasiados mensajes. Vuelva a intentarlo dentro de unos minutos.
form_foreign: Su mensaje procede de otro sitio web y no se ha enviado. Revíselo y envíelo desde aquí.
form_trapped: Su mensaje parecía automático y no se ha enviado. Envíelo de nuevo.
form_failed: No se ha podido enviar su mensaje. Su texto sigue aquí; inténtelo de nuevo más tarde.
form_trap: Deje este campo vacío.
