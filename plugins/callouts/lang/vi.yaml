# Model-written translation.
callout_note: Ghi chú
callout_tip: Mẹo
callout_important: Quan trọng
callout_warning: Cảnh báo
callout_caution: Thận trọng
callout_info: Thông tin
callout_details: Chi tiết
callout_summary: Tóm tắt
callout_example: Ví dụ
callout_question: Câu hỏi
callout_quote: Trích dẫn
callout_success: Thành công
callout_danger: Nguy hiểm
callout_error: Lỗi
