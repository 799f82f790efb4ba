import { PicoglotError, type RequestContext } from 'picoglot';
import type { Submission } from '../submission.js';
import { sendMail } from './mail.js';
import { storePath } from './store-path.js';
import { appendRecord } from './store.js';

/** The format is in docs/forms.md. No field's name starts with `_`. */
const recordOf = ({ form, answers }: Submission, ctx: RequestContext): object => ({
  _version: 1,
  _time: new Date().toISOString(),
  _form: form.name,
  _language: form.language,
  _page: `/${ctx.path}`,
  ...Object.fromEntries(answers.map(({ field, value }) => [field.name, value])),
});

function within(seconds: number, work: Promise<void>): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(new Error(`No answer came in ${seconds} seconds.`)),
      seconds * 1000,
    );
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Whether the message is stored or mailed. Each way that fails is reported, even if the other one worked. */
export async function deliver(submission: Submission, ctx: RequestContext): Promise<boolean> {
  const { form } = submission;
  // A hook that runs out of time ends in an error page, and the typed text would be lost.
  const seconds = (ctx.site.config.hook_timeout * 4) / 5;

  async function attempt(way: 'store' | 'mail', work: () => Promise<void>): Promise<boolean> {
    if (!form[way]) return false;
    try {
      await within(seconds, work());
      return true;
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      const message = `A message could not be ${way === 'store' ? 'stored' : 'mailed'}: ${cause}`;
      const hint = error instanceof PicoglotError ? error.hint : undefined;
      ctx.report({ code: `form-${way}`, severity: 'error', ...form.placeOf(way), message, hint });
      return false;
    }
  }

  const results = await Promise.all([
    attempt('store', () => appendRecord(storePath(form, ctx.site), recordOf(submission, ctx))),
    attempt('mail', () => sendMail(submission, ctx, seconds)),
  ]);
  return results.includes(true);
}
