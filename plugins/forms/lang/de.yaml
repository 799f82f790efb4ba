# Model-written translation.
form_submit: Senden
form_thanks: Vielen Dank. Ihre Nachricht wurde gesendet.
form_invalid: Ihre Nachricht wurde nicht gesendet. Bitte prüfen Sie die Felder unten.
form_required: Dieses Feld ist ein Pflichtfeld.
form_email: Geben Sie eine E-Mail-Adresse ein, etwa name@example.org.
form_choice: Wählen Sie eine der Möglichkeiten.
form_too_long: Der Text ist zu lang. Erlaubt sind höchstens {limit} Zeichen.
form_too_many: Sie haben zu viele Nachrichten gesendet. Bitte versuchen Sie es in einigen Minuten erneut.
form_foreign: Ihre Nachricht kam von einer anderen Website und wurde nicht gesendet. Bitte prüfen Sie sie und senden Sie sie von hier.
form_trapped: Ihre Nachricht wirkte automatisch erzeugt und wurde nicht gesendet. Bitte senden Sie sie noch einmal.
form_failed: Ihre Nachricht konnte nicht gesendet werden. Ihr Text ist noch da; bitte versuchen Sie es später erneut.
form_trap: Lassen Sie dieses Feld leer.
