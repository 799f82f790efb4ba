# Model-written translation.
form_submit: Invia
form_thanks: Grazie. Il messaggio è stato inviato.
form_invalid: Il messaggio non è stato inviato. Controlla i campi qui sotto.
form_required: Questo campo è obbligatorio.
form_email: Inserisci un indirizzo email, ad esempio nome@example.org.
form_choice: Scegli una delle opzioni.
form_too_long: Il testo è troppo lungo. Sono ammessi al massimo {limit} caratteri.
form_too_many: Hai inviato troppi messaggi. Riprova tra qualche minuto.
form_foreign: Il messaggio proviene da un altro sito e non è stato inviato. Controllalo e invialo da qui.
form_trapped: Il messaggio sembrava automatico e non è stato inviato. Invialo di nuovo.
form_failed: Non è stato possibile inviare il messaggio. Il testo è ancora qui, riprova più tardi.
form_trap: Lascia vuoto questo campo.
