# Model-written translation of en.yaml, not checked by a native speaker.
skip_to_content: Chuyển đến nội dung
home: Trang chủ
menu: Trình đơn
menu_more: '* mục khác'
language: Ngôn ngữ
untranslated: chưa dịch
dark_mode: Chế độ tối
on_this_page: Trên trang này
previous: Trước
next: Tiếp
page_of: Trang {page} / {pages}
more_pages: Các trang khác
tags: Thẻ
tag: Thẻ
author: Tác giả
draft: Bản nháp
borrowed: Trang này chưa có bằng ngôn ngữ của bạn.
outdated: Bản gốc đã thay đổi kể từ khi có bản dịch này.
original: Đọc bản gốc ({language})
not_found_title: Không tìm thấy trang
not_found_text: Không có trang nào ở địa chỉ này.
not_found_hint: Có thể trang đã được chuyển đi hoặc địa chỉ bị gõ sai.
go_home: Về trang chủ
feed: Nguồn cấp
copy: Sao chép
copied: Đã sao chép
