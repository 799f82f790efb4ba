# Model-written translation.
form_submit: Gönder
form_thanks: Teşekkürler. Mesajınız gönderildi.
form_invalid: Mesajınız gönderilmedi. Lütfen aşağıdaki alanları kontrol edin.
form_required: Bu alan zorunludur.
form_email: Bir e-posta adresi girin, örneğin ad@example.org.
form_choice: Seçeneklerden birini seçin.
form_too_long: Metin çok uzun. En fazla {limit} karakter girilebilir.
form_too_many: Çok fazla mesaj gönderdiniz. Lütfen birkaç dakika sonra yeniden deneyin.
form_foreign: Mesajınız başka bir siteden geldiği için gönderilmedi. Lütfen kontrol edip buradan gönderin.
form_trapped: Mesajınız otomatik göründüğü için gönderilmedi. Lütfen yeniden gönderin.
form_failed: Mesajınız gönderilemedi. Metniniz hâlâ burada, lütfen daha sonra yeniden deneyin.
form_trap: Bu alanı boş bırakın.
