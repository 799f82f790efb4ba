# Model-written translation.
form_submit: Wyślij
form_thanks: Dziękujemy. Wiadomość została wysłana.
form_invalid: Wiadomość nie została wysłana. Sprawdź poniższe pola.
form_required: To pole jest wymagane.
form_email: Wpisz adres e-mail, na przykład nazwa@example.org.
form_choice: Wybierz jedną z opcji.
form_too_long: Tekst jest za długi. Największa dozwolona liczba znaków to {limit}.
form_too_many: Wysłano zbyt wiele wiadomości. Spróbuj ponownie za kilka minut.
form_foreign: Wiadomość pochodzi z innej witryny i nie została wysłana. Sprawdź ją i wyślij stąd.
form_trapped: Wiadomość wyglądała na automatyczną i nie została wysłana. Wyślij ją ponownie.
form_failed: Nie udało się wysłać wiadomości. Twój tekst nadal tu jest, spróbuj ponownie później.
form_trap: Pozostaw to pole puste.
