# Model-written translation.
search_title: 搜索
search_submit: 搜索
search_found: '找到 {total} 个结果'
search_none: 没有结果。请换用其他关键词或减少关键词。
search_all: 显示全部结果
search_pages: 搜索结果分页
search_previous: 上一页
search_next: 下一页
search_loading: 正在搜索…
search_failed: 无法加载搜索，请重试。
