import { once } from 'node:events';
import { SMTPServer } from 'smtp-server';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { withDefaults } from '../../../plugins/forms/delivery/mail.js';
import { SOUND, STORE, formFiles, serveForm } from './support.js';

const MAIL = 'mail: { to: shop@example.org, subject: Order }\n';

afterEach(() => vi.unstubAllEnvs());

/** Starts a mail server on loopback, points SMTP_URL at it, and returns the list of the mails that it gets. */
async function mailbox(options = {}, login = '') {
  const mails = [];
  const server = new SMTPServer({
    authOptional: true,
    disableReverseLookup: true,
    closeTimeout: 1,
    async onData(stream, { envelope, user }, done) {
      const [head, ...body] = Buffer.concat(await stream.toArray())
        .toString()
        .split('\r\n\r\n');
      mails.push({
        user,
        to: envelope.rcptTo.map(({ address }) => address),
        head,
        body: body.join('\r\n\r\n'),
      });
      done();
    },
    ...options,
  });
  await once(server.on('error', () => {}).listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => new Promise((resolve) => server.close(resolve)));
  vi.stubEnv('SMTP_URL', `smtp://${login}127.0.0.1:${server.server.address().port}`);
  return mails;
}

test("a message is mailed with the owner's labels, and nothing typed reaches a header", async () => {
  const mails = await mailbox();
  const site = await serveForm(formFiles(MAIL));
  const typed = {
    name: 'Zoe\r\nBcc: thief@example.org',
    message: 'Cake\r\n.\r\nRCPT TO:<thief@example.org>',
    to: 'thief@example.org',
  };
  expect((await site.send({ ...SOUND, ...typed })).status).toBe(303);
  expect(mails).toMatchObject([
    { to: ['shop@example.org'], head: expect.stringContaining('Subject: Order\r\n') },
  ]);
  expect(mails[0].head).not.toMatch(/thief|reader|Zoe/);
  expect(mails[0].body).toMatch(
    /^Name: Zoe Bcc: [^]*reader@example\.org[^]*Cake\r\n\.\r\nRCPT[^]*\/fr\/contact \(fr\)/,
  );
  expect(site.log()).toBe('');
});

test('the login comes from the URL, and a wrong password stays out of the log', async () => {
  const onAuth = ({ username, password }, _, done) =>
    password === 'p@ss/1' ? done(null, { user: username }) : done(new Error('No'));
  const mails = await mailbox({ onAuth, authOptional: false }, 'shop%40example.org:p%40ss%2F1@');
  const site = await serveForm(formFiles(MAIL));
  await site.send(SOUND);
  expect(mails).toMatchObject([{ user: 'shop@example.org' }]);

  vi.stubEnv('SMTP_URL', process.env.SMTP_URL.replace('p%40ss%2F1', 'quince'));
  expect((await site.send(SOUND)).status).toBe(503);
  expect(site.log()).toContain('could not be mailed');
  expect(site.log()).not.toContain('quince');
});

const FAILURES = [
  ['refuses', { onRcptTo: (_address, _session, done) => done(new Error('No such user')) }],
  ['never answers', { onConnect() {} }],
];

test.each(FAILURES)('when the server %s, the answer is 503 with the text', async (_, options) => {
  await mailbox(options);
  const site = await serveForm(formFiles(MAIL, {}, 'hook_timeout: 2\n'));
  expect(await site.send(SOUND)).toMatchObject({ status: 503, text: expect.stringContaining('Un gâteau') });
});

test.each(FAILURES)('when the server %s, a stored message is still thanked for', async (_, options) => {
  await mailbox(options);
  const site = await serveForm(formFiles(STORE + MAIL, {}, 'hook_timeout: 2\n'));
  expect((await site.send(SOUND)).status).toBe(303);
  expect(site.stored()).toHaveLength(1);
  expect(site.log()).toMatch(/contact\.yml:2: A message could not be mailed/);
});

test('a recipient that is refused among others is reported', async () => {
  const mails = await mailbox({
    onRcptTo: ({ address }, _, done) => done(address.startsWith('old') ? new Error('Gone') : null),
  });
  const site = await serveForm(formFiles('mail: { to: [shop@example.org, old@example.org] }\n'));
  expect((await site.send(SOUND)).status).toBe(303);
  expect(mails).toMatchObject([{ to: ['shop@example.org'] }]);
  expect(site.log()).toContain('old@example.org');
});

test.each(['', 'shop:quince@host'])('SMTP_URL=%j is reported at the start', async (url) => {
  vi.stubEnv('SMTP_URL', url);
  const site = await serveForm(formFiles(MAIL));
  expect(site.problems).toMatchObject([{ code: 'form-mail', message: expect.stringContaining('SMTP_URL') }]);
  expect((await site.send(SOUND)).status).toBe(503);
  expect(site.log()).not.toContain('quince');
});

test('a password leaves the machine only over checked TLS', () => {
  const { searchParams } = new URL(withDefaults(new URL('smtp://a:b@mail.example.org'), 1));
  expect([searchParams.get('requireTLS'), searchParams.get('tls.rejectUnauthorized')]).toEqual([
    'true',
    null,
  ]);
});
