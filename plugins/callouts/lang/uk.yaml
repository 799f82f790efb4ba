# Model-written translation.
callout_note: Примітка
callout_tip: Порада
callout_important: Важливо
callout_warning: Попередження
callout_caution: Обережно
callout_info: Інформація
callout_details: Подробиці
callout_summary: Стисло
callout_example: Приклад
callout_question: Запитання
callout_quote: Цитата
callout_success: Успіх
callout_danger: Небезпека
callout_error: Помилка
