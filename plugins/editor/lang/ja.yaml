# Model-written translation.
editor_pages: ページ
editor_new_page: 新規ページ
editor_trash: 削除したページ
editor_language: 言語
editor_all_languages: すべての言語
editor_state: 状態
editor_all: すべて
editor_search: 名前で検索
editor_outdated: 要更新
editor_draft: 下書き
editor_missing: 未訳
editor_untracked: 未確認
editor_done: 完了
editor_words_left: '残りの語数: {number}'
editor_continue: 翻訳を続ける
editor_previous: 前へ
editor_next: 次へ
editor_empty: 何もありません。
editor_strings: テーマの文字列
editor_original: 原文
editor_translation: 訳文
editor_translate: 翻訳
editor_write: ページを編集
editor_added: 新規
editor_changed: 変更あり
editor_removed: 削除済み
editor_to_do: '残り: {number}'
editor_unsaved: 未保存
editor_saved: 保存済み
editor_save: 保存
editor_save_next: 保存して次へ
editor_keep: このままにする
editor_discard: 変更を破棄
editor_copy: 原文をコピー
editor_machine: 機械翻訳
editor_glossary: 用語集
editor_uncertain: この 2 つは対応していますか？
editor_confirm: 確定
editor_none: 訳文なし
editor_mark_done: 最新としてマーク
editor_publish: 公開
editor_conflict: ファイルは別の場所で変更されました。上書きはしていません。
editor_theirs: 保存済みの版
editor_mine: あなたの版
editor_use: この版を使う
editor_title: タイトル
editor_description: 説明
editor_date: 日付
editor_author: 著者
editor_tags: タグ
editor_hidden: 非表示
editor_headers: すべてのヘッダー
editor_text: 本文
editor_preview: プレビュー
editor_image: 画像を追加
editor_rename: 名前を変更
editor_delete: 削除
editor_delete_ask: このページを削除しますか？後で復元できます。
editor_restore: 復元
editor_cancel: キャンセル
editor_create: 作成
editor_name: アドレスに使う名前
editor_name_taken: この名前はすでに使われています。
editor_name_invalid: 文字、数字、ハイフンを使ってください。
editor_image_invalid: '使用できる形式: {types}（{size} MB まで）'
editor_offline: エディターが応答しません。入力内容はこのブラウザーに残っています。
editor_locked: 「picoglot edit」が表示したリンクを開いてください。
