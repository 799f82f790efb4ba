// Tells the owner at the start what would cost a visitor's message later.
import { PicoglotError, isRecord, type Problem, type Site } from 'picoglot';
import { smtpUrl } from './delivery/mail.js';
import { storePath } from './delivery/store-path.js';
import { formNames, ownersLanguage, readForm, type Form } from './form.js';

function failureOf(attempt: () => unknown): Problem[] {
  try {
    attempt();
    return [];
  } catch (error) {
    if (error instanceof PicoglotError) return [error];
    throw error;
  }
}

function deliveryProblems(form: Form, site: Site): Problem[] {
  if (form.action) return [];
  if (!form.store && !form.mail) {
    const message = 'The form has no store, mail or action, so it cannot take a message.';
    return [
      {
        code: 'form-undelivered',
        ...form.placeOf(),
        message,
        hint: `Add "store: inbox/${form.name}.jsonl".`,
      },
    ];
  }
  // Only a warning, as `check` often runs where the server's secrets are not.
  const mailProblems = failureOf(() => form.mail && site.mode !== 'build' && smtpUrl(form)).map(
    ({ code, file, line, message, hint }) => ({ code, file, line, message, hint }),
  );
  return [...failureOf(() => form.store && storePath(form, site)), ...mailProblems];
}

export function formProblems(site: Site): Problem[] {
  const language = ownersLanguage(site);
  return formNames(site).flatMap((name) => {
    // The folder may hold a theme's own data. Such a file is judged only if a page shows it as a form.
    const data = site.api('SiteData').file(`forms/${name}`, language)?.value;
    if (!isRecord(data) || !('fields' in data)) return [];
    const { form, problems } = readForm(site, name, language);
    return form ? [...problems, ...deliveryProblems(form, site)] : problems;
  });
}
