# Model-written translation of en.yaml, not checked by a native speaker.
skip_to_content: 跳到正文
home: 首页
menu: 菜单
menu_more: 还有 * 项
language: 语言
untranslated: 未翻译
dark_mode: 深色模式
on_this_page: 本页内容
previous: 上一页
next: 下一页
page_of: 第 {page} 页，共 {pages} 页
more_pages: 更多页面
tags: 标签
tag: 标签
author: 作者
draft: 草稿
borrowed: 此页面尚未翻译成您的语言。
outdated: 原文在本译文完成后已有更新。
original: 阅读原文（{language}）
not_found_title: 找不到页面
not_found_text: 此地址没有页面。
not_found_hint: 页面可能已移动，或地址输入有误。
go_home: 返回首页
feed: 订阅
copy: 复制
copied: 已复制
