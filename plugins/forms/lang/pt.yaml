# Model-written translation.
form_submit: Enviar
form_thanks: Obrigado. A sua mensagem foi enviada.
form_invalid: A sua mensagem não foi enviada. Verifique os campos abaixo.
form_required: Este campo é obrigatório.
form_email: Indique um endereço de e-mail, como nome@example.org.
form_choice: Escolha uma das opções.
form_too_long: O texto é muito longo. São permitidos no máximo {limit} caracteres.
form_too_many: Foram enviadas muitas mensagens. Tente novamente daqui a alguns minutos.
form_foreign: A sua mensagem veio de outro site e não foi enviada. Verifique-a e envie-a a partir daqui.
form_trapped: A sua mensagem pareceu automática e não foi enviada. Envie-a novamente.
form_failed: Não foi possível enviar a sua mensagem. O seu texto continua aqui; tente novamente mais tarde.
form_trap: Deixe este campo vazio.
