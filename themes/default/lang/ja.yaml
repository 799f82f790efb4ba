# Model-written translation of en.yaml, not checked by a native speaker.
skip_to_content: 本文へスキップ
home: ホーム
menu: メニュー
menu_more: ほか*件
language: 言語
untranslated: 未翻訳
dark_mode: ダークモード
on_this_page: このページの内容
previous: 前へ
next: 次へ
page_of: '{page} / {pages}ページ'
more_pages: ほかのページ
tags: タグ
tag: タグ
author: 著者
draft: 下書き
borrowed: このページはまだ翻訳されていません。
outdated: この翻訳の後に原文が更新されています。
original: 原文を読む（{language}）
not_found_title: ページが見つかりません
not_found_text: このアドレスにページはありません。
not_found_hint: ページが移動したか、アドレスが間違っている可能性があります。
go_home: ホームへ戻る
feed: フィード
copy: コピー
copied: コピーしました
