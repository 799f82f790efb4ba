import type { IncomingMessage } from 'node:http';
import type { Upload } from '../plugin.js';
import type { Form } from '../render/request.js';
import { isRecord, toText } from '../values.js';
import { plainReply, withHeaders, type Reply } from './reply.js';

async function uploadOf(file: File): Promise<Upload> {
  const name = file.name.replace(/^.*[/\\]|\p{Cc}/gsu, '').replace(/^\.+$/, '');
  return { name, type: file.type, bytes: Buffer.from(await file.arrayBuffer()) };
}

/** The fields of a POSTed form, or a refusal. */
export async function readForm(message: IncomingMessage, megabytes: number): Promise<Form | Reply> {
  const limit = Math.floor(megabytes * 1024 * 1024);
  const refusal = plainReply(413, `The form is larger than the limit of ${limit} bytes (form_limit).\n`);
  if (Number(message.headers['content-length']) > limit) return refusal;
  const type = message.headers['content-type'] ?? '';
  if (!/^(?:application\/x-www-form-urlencoded|multipart\/form-data)/i.test(type)) return [];
  try {
    const chunks: Buffer[] = [];
    let bytes = 0;
    for await (const chunk of message.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      if ((bytes += chunk.length) > limit) return withHeaders(refusal, { connection: 'close' });
      chunks.push(chunk);
    }
    const form: [string, string | Upload][] = [];
    const sent = await new Response(Buffer.concat(chunks), { headers: { 'content-type': type } }).formData();
    for (const [name, value] of sent) {
      if (typeof value === 'string') form.push([name, value]);
      // A file field that was left empty is sent all the same.
      else if (value.name || value.size > 0) form.push([name, await uploadOf(value)]);
    }
    return form;
  } catch {
    return plainReply(400, 'The form cannot be read.\n');
  }
}

/** The fields of a form that the host app has read already. */
export function parsedForm(body: unknown): Form | undefined {
  const form = Object.entries(isRecord(body) ? body : {}).flatMap(([name, values]) =>
    [values].flat().map((value) => [name, toText(value)] as const),
  );
  return form.length > 0 ? form : undefined;
}
