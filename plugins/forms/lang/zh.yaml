# Model-written translation.
form_submit: 发送
form_thanks: 谢谢，您的留言已发送。
form_invalid: 您的留言尚未发送，请检查以下各项。
form_required: 此项为必填项。
form_email: 请输入电子邮件地址，例如 name@example.org。
form_choice: 请选择一个选项。
form_too_long: 内容过长，最多可输入 {limit} 个字符。
form_too_many: 您发送的留言过多，请几分钟后再试。
form_foreign: 您的留言来自其他网站，尚未发送。请检查后从本页发送。
form_trapped: 您的留言疑似自动提交，尚未发送。请重新发送。
form_failed: 留言发送失败。您填写的内容仍在，请稍后再试。
form_trap: 请勿填写此项。
