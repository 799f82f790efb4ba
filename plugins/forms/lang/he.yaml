# Model-written translation.
form_submit: שליחה
form_thanks: תודה. ההודעה נשלחה.
form_invalid: ההודעה לא נשלחה. נא לבדוק את השדות שלמטה.
form_required: זהו שדה חובה.
form_email: יש להזין כתובת דוא״ל, למשל name@example.org.
form_choice: יש לבחור אחת מהאפשרויות.
form_too_long: הטקסט ארוך מדי. מותרים עד {limit} תווים.
form_too_many: נשלחו יותר מדי הודעות. נא לנסות שוב בעוד כמה דקות.
form_foreign: ההודעה הגיעה מאתר אחר ולא נשלחה. נא לבדוק אותה ולשלוח מכאן.
form_trapped: ההודעה נראתה אוטומטית ולא נשלחה. נא לשלוח אותה שוב.
form_failed: לא ניתן היה לשלוח את ההודעה. הטקסט עדיין כאן, נא לנסות שוב מאוחר יותר.
form_trap: יש להשאיר שדה זה ריק.
