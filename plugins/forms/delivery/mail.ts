// Mails a message. All headers come from the form's file, and what the visitor typed goes only into the body.
import { PicoglotError, type RequestContext } from 'picoglot';
import { ownersLanguage, readForm, type Form } from '../form.js';
import type { Submission } from '../submission.js';

const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/i;

/** No error repeats the URL, which holds a password. */
export function smtpUrl(form: Form): URL {
  const written = process.env.SMTP_URL?.trim() ?? '';
  const url = URL.canParse(written) ? new URL(written) : undefined;
  if (url?.hostname && /^smtps?:$/.test(url.protocol)) return url;
  throw new PicoglotError({
    code: 'form-mail',
    ...form.placeOf('mail'),
    message: `The form cannot send mail, as the environment variable SMTP_URL is ${written ? 'no SMTP URL' : 'not set'}.`,
    hint: 'Set it to a URL such as smtps://user:password@mail.example.org, with special characters percent-encoded.',
  });
}

/** The URL with nodemailer's options in its query. Those that the owner wrote there stay. */
export function withDefaults(url: URL, seconds: number): string {
  const timeout = Math.ceil(seconds * 1000);
  const defaults = {
    connectionTimeout: timeout,
    greetingTimeout: timeout,
    socketTimeout: timeout,
    // A mail server on this machine rarely has a certificate for "localhost". Any other gets no password in the clear.
    ...(LOOPBACK.test(url.hostname)
      ? { 'tls.rejectUnauthorized': false }
      : { requireTLS: Boolean(url.username) }),
  };
  const complete = new URL(url);
  for (const [name, value] of Object.entries(defaults))
    if (!complete.searchParams.has(name)) complete.searchParams.set(name, String(value));
  return complete.href;
}

function bodyOf({ form, answers }: Submission, ctx: RequestContext): string {
  const owners = readForm(ctx.site, form.name, ownersLanguage(ctx.site)).form;
  const paragraphs = answers.map(({ field, value }) => {
    const { label } = owners?.fields.find(({ name }) => name === field.name) ?? field;
    if (typeof value === 'boolean') return `[${value ? 'x' : ' '}] ${label}`;
    return `${label}:${field.type === 'textarea' ? '\n' : ' '}${value}`;
  });
  return `${paragraphs.join('\n\n')}\n\n-- \n/${ctx.page?.route ?? ''} (${form.language})\n`;
}

export async function sendMail(submission: Submission, ctx: RequestContext, seconds: number): Promise<void> {
  const { form } = submission;
  const { to = [], from = to[0], subject = form.name } = form.mail ?? {};
  const url = withDefaults(smtpUrl(form), seconds);
  const { createTransport } = await import('nodemailer');
  const { rejected } = await createTransport(url).sendMail({
    from,
    to,
    subject,
    text: bodyOf(submission, ctx),
  });
  if (rejected.length === 0) return;
  const message = `The mail server refused some of the recipients: ${rejected.map(String).join(', ')}.`;
  ctx.report({ code: 'form-mail', severity: 'error', ...form.placeOf('mail', 'to'), message });
}
