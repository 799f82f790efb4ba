# Model-written translation.
callout_note: 備註
callout_tip: 提示
callout_important: 重要
callout_warning: 警告
callout_caution: 注意
callout_info: 資訊
callout_details: 詳細資訊
callout_summary: 摘要
callout_example: 範例
callout_question: 問題
callout_quote: 引用
callout_success: 成功
callout_danger: 危險
callout_error: 錯誤
