# Model-written translation of en.yaml, not checked by a native speaker.
skip_to_content: 跳至內文
home: 首頁
menu: 選單
menu_more: 還有 * 項
language: 語言
untranslated: 未翻譯
dark_mode: 深色模式
on_this_page: 本頁內容
previous: 上一頁
next: 下一頁
page_of: 第 {page} 頁，共 {pages} 頁
more_pages: 更多頁面
tags: 標籤
tag: 標籤
author: 作者
draft: 草稿
borrowed: 此頁面尚未翻譯成您的語言。
outdated: 原文在本譯文完成後已有更新。
original: 閱讀原文（{language}）
not_found_title: 找不到頁面
not_found_text: 此網址沒有頁面。
not_found_hint: 頁面可能已移動，或網址輸入有誤。
go_home: 返回首頁
feed: 訂閱
copy: 複製
copied: 已複製
