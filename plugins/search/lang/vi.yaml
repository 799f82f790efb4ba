# Model-written translation.
search_title: Tìm kiếm
search_submit: Tìm
search_found: 'Kết quả: {total}'
search_none: Không có kết quả. Hãy thử từ khác hoặc ít từ hơn.
search_all: Xem tất cả kết quả
search_pages: Các trang kết quả
search_previous: Trước
search_next: Sau
search_loading: Đang tìm…
search_failed: Không tải được chức năng tìm kiếm. Vui lòng thử lại.
