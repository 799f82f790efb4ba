# Model-written translation.
search_title: 検索
search_submit: 検索
search_found: '検索結果：{total}件'
search_none: 見つかりませんでした。別の言葉にするか、語数を減らしてください。
search_all: すべての結果を表示
search_pages: 検索結果のページ
search_previous: 前へ
search_next: 次へ
search_loading: 検索中…
search_failed: 検索を読み込めませんでした。もう一度お試しください。
