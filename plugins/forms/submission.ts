// A POST is judged when its page shows the form, and delivered once that page is rendered. So a form takes messages
// only from those who may see it, and the page that keeps the typed text is ready in case the delivery fails.
import { memoize, type RequestContext } from 'picoglot';
import { answerTo, type Answer } from './answers.js';
import type { Form } from './form.js';
import { TRAP, isForeign, takeTurn } from './spam.js';

/** The hidden field that tells a page's forms apart. */
export const FORM_NAME = '_form';

const STATUS = {
  form_foreign: 403,
  form_invalid: 422,
  form_trapped: 422,
  form_too_many: 429,
  form_failed: 503,
};

export interface Submission {
  readonly form: Form;
  readonly answers: readonly Answer[];
  /** The key of the string that the visitor reads unless the message is delivered. */
  readonly notice: keyof typeof STATUS;
  /** Where a sound message's sender goes once it is delivered. */
  readonly thanksUrl?: string;
}

const stateOf = memoize((_: RequestContext): { submission?: Submission } => ({}));

export const isPostedTo = (name: string, ctx: RequestContext): boolean =>
  ctx.method === 'POST' && ctx.form(FORM_NAME) === name;

function refusalOf(
  form: Form,
  answers: readonly Answer[],
  ctx: RequestContext,
): Submission['notice'] | undefined {
  if (isForeign(ctx)) return 'form_foreign';
  if (ctx.form(TRAP)) return 'form_trapped';
  if (answers.some(({ fault }) => fault) || answers.every(({ value }) => !value)) return 'form_invalid';
  const wait = takeTurn(form, ctx);
  if (wait === 0) return undefined;
  ctx.setHeader('Retry-After', String(wait));
  return 'form_too_many';
}

/** Once per request, however often the page's text is rendered. */
export function judge(form: Form, ctx: RequestContext, thanksUrl: string): Submission {
  const state = stateOf(ctx);
  if (state.submission) return state.submission;
  const answers = form.fields.map((field) => answerTo(field, ctx));
  const refusal = refusalOf(form, answers, ctx);
  const notice = refusal ?? 'form_failed';
  ctx.setStatus(STATUS[notice]);
  return (state.submission = { form, answers, notice, thanksUrl: refusal ? undefined : thanksUrl });
}

export const submissionOf = (ctx: RequestContext): Submission | undefined => stateOf(ctx).submission;
