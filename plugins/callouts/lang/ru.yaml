# Model-written translation.
callout_note: Примечание
callout_tip: Совет
callout_important: Важно
callout_warning: Предупреждение
callout_caution: Осторожно
callout_info: Информация
callout_details: Подробности
callout_summary: Кратко
callout_example: Пример
callout_question: Вопрос
callout_quote: Цитата
callout_success: Успех
callout_danger: Опасно
callout_error: Ошибка
