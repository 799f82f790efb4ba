// What a form's file may hold, once its `translations` are resolved.
import { isRecord, toSwitch } from 'picoglot';
import * as z from 'zod';

const TYPES = ['text', 'email', 'textarea', 'select', 'checkbox'] as const;

/** A key with nothing after it counts as absent. */
const optional = <Schema extends z.ZodType>(schema: Schema) =>
  z.preprocess((value) => (value === null || value === '' ? undefined : value), schema.optional());

const text = z.union([z.string(), z.number(), z.boolean()], 'must be a text').transform(String);
const COUNT = 'must be a whole number above 0';
const count = z.coerce.number(COUNT).int(COUNT).positive(COUNT);

const NAME = 'must start with a letter, and hold only letters, digits, - and _';
const option = z.union(
  [text, z.object({ value: text, label: optional(text) })],
  'must be a text, or a value with a label',
);

const field = z
  .object(
    {
      name: z.string(NAME).regex(/^\p{L}[\p{L}\p{M}\d_-]*$/u, NAME),
      type: optional(
        text
          .transform((type) => type.toLowerCase())
          .pipe(z.enum(TYPES, `must be one of ${TYPES.join(', ')}`)),
      ),
      required: optional(
        z.preprocess((value) => toSwitch(value) ?? value, z.boolean('must be true or false')),
      ),
      label: optional(text),
      hint: optional(text),
      options: optional(z.array(option, 'must be a list')),
      max_length: optional(count),
    },
    'must be a map such as { name: email, type: email }',
  )
  .refine(
    ({ type, options }) => type !== 'select' || options?.length,
    'is a select, and needs a list of options',
  );

const ADDRESS = 'must be a mail address, or a list of them';
const address = z.string(ADDRESS).regex(/^[^\r\n]*[^\s@]@[^\s@][^\r\n]*$/, ADDRESS);

const mail = z.object(
  {
    to: z.preprocess(
      (value) => (typeof value === 'string' ? [value] : value),
      z.array(address, ADDRESS).min(1, ADDRESS),
    ),
    from: optional(address),
    subject: optional(text),
  },
  'must be a map such as { to: shop@example.org, subject: New message }',
);

export const formSchema = z.object(
  {
    fields: z
      .array(field, 'must be a list of fields')
      .min(1, 'must be a list of fields')
      .refine(
        (fields) => new Set(fields.map(({ name }) => name)).size === fields.length,
        'has two fields of one name',
      ),
    store: optional(z.string('must be the path of a file')),
    mail: optional(mail),
    action: optional(z.string('must be a URL').regex(/^(?:https?:|mailto:|\/)/i, 'must be a URL')),
    submit: optional(text),
    thanks: optional(text),
    thanks_page: optional(text),
    rate_limit: optional(count),
  },
  'must be a map with fields',
);

export type FormFile = z.infer<typeof formSchema>;

/** The paths of keys that mean nothing. A mistyped `required` or `mail` would otherwise go unnoticed. */
export function unknownKeys(value: unknown): (string | number)[][] {
  const strangers = (map: unknown, { shape }: { shape: object }, ...path: (string | number)[]) =>
    Object.keys(isRecord(map) ? map : {}).flatMap((key) =>
      Object.hasOwn(shape, key) ? [] : [[...path, key]],
    );
  const file = isRecord(value) ? value : {};
  return [
    ...strangers(file, formSchema),
    ...strangers(file.mail, mail, 'mail'),
    ...(Array.isArray(file.fields)
      ? file.fields.flatMap((each, at) => strangers(each, field, 'fields', at))
      : []),
  ];
}
