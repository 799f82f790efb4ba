# Model-written translation.
callout_note: メモ
callout_tip: ヒント
callout_important: 重要
callout_warning: 警告
callout_caution: 注意
callout_info: 情報
callout_details: 詳細
callout_summary: 概要
callout_example: 例
callout_question: 質問
callout_quote: 引用
callout_success: 成功
callout_danger: 危険
callout_error: エラー
