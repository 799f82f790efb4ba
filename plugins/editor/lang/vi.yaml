# Model-written translation.
editor_pages: Trang
editor_new_page: Trang mới
editor_trash: Trang đã xóa
editor_language: Ngôn ngữ
editor_all_languages: Mọi ngôn ngữ
editor_state: Trạng thái
editor_all: Tất cả
editor_search: Tìm theo tên
editor_outdated: Lỗi thời
editor_draft: Bản nháp
editor_missing: Còn thiếu
editor_untracked: Chưa kiểm tra
editor_done: Xong
editor_words_left: 'Số từ còn lại: {number}'
editor_continue: Dịch tiếp
editor_previous: Trước
editor_next: Tiếp
editor_empty: Không có gì ở đây.
editor_strings: Chuỗi của giao diện
editor_original: Bản gốc
editor_translation: Bản dịch
editor_translate: Dịch
editor_write: Sửa trang
editor_added: Mới
editor_changed: Đã đổi
editor_removed: Đã bỏ
editor_to_do: 'Còn lại: {number}'
editor_unsaved: Chưa lưu
editor_saved: Đã lưu
editor_save: Lưu
editor_save_next: Lưu và tiếp tục
editor_keep: Giữ nguyên
editor_discard: Bỏ thay đổi
editor_copy: Chép bản gốc
editor_machine: Dịch máy
editor_glossary: Bảng thuật ngữ
editor_uncertain: Hai đoạn này có tương ứng không?
editor_confirm: Xác nhận
editor_none: Không có bản dịch
editor_mark_done: Đánh dấu đã cập nhật
editor_publish: Xuất bản
editor_conflict: Tệp đã được sửa ở nơi khác. Không có gì bị ghi đè.
editor_theirs: Bản đã lưu
editor_mine: Bản của bạn
editor_use: Dùng bản này
editor_title: Tiêu đề
editor_description: Mô tả
editor_date: Ngày
editor_author: Tác giả
editor_tags: Thẻ
editor_hidden: Ẩn
editor_headers: Toàn bộ siêu dữ liệu
editor_text: Nội dung
editor_preview: Xem trước
editor_image: Thêm ảnh
editor_rename: Đổi tên
editor_delete: Xóa
editor_delete_ask: Xóa trang này? Bạn có thể khôi phục sau.
editor_restore: Khôi phục
editor_cancel: Hủy
editor_create: Tạo
editor_name: Tên trong địa chỉ
editor_name_taken: Tên này đã được dùng.
editor_name_invalid: Hãy dùng chữ cái, chữ số và dấu gạch nối.
editor_image_invalid: 'Cho phép: {types}, tối đa {size} MB.'
editor_offline: Trình soạn thảo không phản hồi. Văn bản vẫn được giữ trong trình duyệt này.
editor_locked: Hãy mở liên kết mà “picoglot edit” đã in ra.
