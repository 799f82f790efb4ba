# A site overrides any of these in language/<code>.yml.
form_submit: Send
form_thanks: Thank you. Your message has been sent.
form_invalid: Your message has not been sent. Please check the fields below.
form_required: This field is required.
form_email: Enter an email address, such as name@example.org.
form_choice: Choose one of the options.
form_too_long: This text is too long. It may have up to {limit} characters.
form_too_many: You have sent too many messages. Please try again in a few minutes.
form_foreign: Your message came from another website and has not been sent. Please check it and send it from here.
form_trapped: Your message looked automated and has not been sent. Please send it again.
form_failed: Your message could not be sent. Your text is still here, so please try again later.
form_trap: Leave this field empty.
