# Model-written translation.
callout_note: 备注
callout_tip: 提示
callout_important: 重要
callout_warning: 警告
callout_caution: 注意
callout_info: 信息
callout_details: 详情
callout_summary: 摘要
callout_example: 示例
callout_question: 问题
callout_quote: 引用
callout_success: 成功
callout_danger: 危险
callout_error: 错误
