// What a visitor typed, and what is wrong with it.
import type { RequestContext } from 'picoglot';
import type { Field } from './form.js';

export interface Answer {
  readonly field: Field;
  /** As it came, to be shown again. */
  readonly typed: string;
  readonly value: string | boolean;
  /** The key of the string that says why it is refused. */
  readonly fault?: 'form_required' | 'form_email' | 'form_choice' | 'form_too_long';
}

const LABEL = String.raw`[\p{L}\p{M}\p{N}-]+`;
const EMAIL = new RegExp(String.raw`^[^\s\p{Cc}@<>(),;:"\\]+@${LABEL}(?:\.${LABEL})+$`, 'u');
/** Keyboards for right-to-left scripts slip these in, unseen. */
const DIRECTION_MARKS = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;

function tidy(typed: string, { type }: Field): string {
  if (type === 'select') return typed;
  const text = type === 'email' ? typed.replace(DIRECTION_MARKS, '') : typed;
  return text.replace(/\r\n?|\n/g, type === 'textarea' ? '\n' : ' ').trim();
}

function faultOf(value: string, { type, required, options, maxLength }: Field): Answer['fault'] {
  if (!value) return required ? (type === 'select' ? 'form_choice' : 'form_required') : undefined;
  if (type === 'select') return options.some((option) => option.value === value) ? undefined : 'form_choice';
  if (value.length > maxLength && Array.from(value).length > maxLength) return 'form_too_long';
  return type === 'email' && !EMAIL.test(value) ? 'form_email' : undefined;
}

export function answerTo(field: Field, ctx: RequestContext): Answer {
  const typed = ctx.form(field.name) ?? '';
  const text = tidy(typed, field);
  return {
    field,
    typed,
    value: field.type === 'checkbox' ? Boolean(text) : text,
    fault: faultOf(text, field),
  };
}
