# Model-written translation.
search_title: 搜尋
search_submit: 搜尋
search_found: '找到 {total} 筆結果'
search_none: 沒有結果。請改用其他關鍵字或減少關鍵字。
search_all: 顯示所有結果
search_pages: 搜尋結果分頁
search_previous: 上一頁
search_next: 下一頁
search_loading: 搜尋中…
search_failed: 無法載入搜尋，請再試一次。
