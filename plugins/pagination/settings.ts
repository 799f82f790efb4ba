import { toSwitch } from 'picoglot';
import * as z from 'zod';

const flag = z.preprocess((value) => toSwitch(value) ?? value, z.boolean('must be true or false'));
const text = z.string('must be text');
const WHOLE = 'must be a whole number above 0';

/** The settings of Pico's Pagination plugin, with its defaults. */
export const settingsSchema = z.object({
  pagination_limit: z.coerce.number(WHOLE).int(WHOLE).positive(WHOLE).default(5),
  pagination_page_indicator: text.min(1, 'must not be empty').default('page'),
  pagination_filter_date: flag.default(true),
  pagination_next_text: text.default('Next >'),
  pagination_prev_text: text.default('< Previous'),
  pagination_flip_links: flag.default(false),
  pagination_output_format: z.enum(['links', 'list'], 'must be links or list').default('links'),
  pagination_sub_page: flag.default(false),
});

export type Settings = z.infer<typeof settingsSchema>;
