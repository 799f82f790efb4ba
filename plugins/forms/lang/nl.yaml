# Model-written translation.
form_submit: Verzenden
form_thanks: Bedankt. Uw bericht is verzonden.
form_invalid: Uw bericht is niet verzonden. Controleer de velden hieronder.
form_required: Dit veld is verplicht.
form_email: Vul een e-mailadres in, zoals naam@example.org.
form_choice: Kies een van de opties.
form_too_long: Deze tekst is te lang. Er zijn maximaal {limit} tekens toegestaan.
form_too_many: U hebt te veel berichten verzonden. Probeer het over enkele minuten opnieuw.
form_foreign: Uw bericht kwam van een andere website en is niet verzonden. Controleer het en verzend het vanaf hier.
form_trapped: Uw bericht leek automatisch aangemaakt en is niet verzonden. Verzend het opnieuw.
form_failed: Uw bericht kon niet worden verzonden. Uw tekst staat er nog, dus probeer het later opnieuw.
form_trap: Laat dit veld leeg.
