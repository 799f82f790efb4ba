# Model-written translation.
form_submit: Envoyer
form_thanks: Merci. Votre message a été envoyé.
form_invalid: Votre message n’a pas été envoyé. Veuillez vérifier les champs ci-dessous.
form_required: Ce champ est obligatoire.
form_email: Saisissez une adresse e-mail, par exemple nom@example.org.
form_choice: Choisissez l’une des options.
form_too_long: Ce texte est trop long. Il peut compter {limit} caractères au plus.
form_too_many: Vous avez envoyé trop de messages. Veuillez réessayer dans quelques minutes.
form_foreign: Votre message provient d’un autre site et n’a pas été envoyé. Veuillez le vérifier et l’envoyer d’ici.
form_trapped: Votre message semblait automatique et n’a pas été envoyé. Veuillez le renvoyer.
form_failed: Votre message n’a pas pu être envoyé. Votre texte est conservé ici, veuillez réessayer plus tard.
form_trap: Laissez ce champ vide.
