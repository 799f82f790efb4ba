# Model-written translation.
form_submit: Gửi
form_thanks: Cảm ơn bạn. Tin nhắn của bạn đã được gửi.
form_invalid: Tin nhắn của bạn chưa được gửi. Vui lòng kiểm tra các trường bên dưới.
form_required: Trường này là bắt buộc.
form_email: Nhập địa chỉ email, ví dụ ten@example.org.
form_choice: Hãy chọn một trong các tùy chọn.
form_too_long: Nội dung quá dài. Tối đa {limit} ký tự.
form_too_many: Bạn đã gửi quá nhiều tin nhắn. Vui lòng thử lại sau vài phút.
form_foreign: Tin nhắn của bạn đến từ một trang web khác nên chưa được gửi. Vui lòng kiểm tra và gửi từ đây.
form_trapped: Tin nhắn của bạn có vẻ được gửi tự động nên chưa được gửi. Vui lòng gửi lại.
form_failed: Không thể gửi tin nhắn của bạn. Nội dung vẫn còn ở đây, vui lòng thử lại sau.
form_trap: Để trống trường này.
