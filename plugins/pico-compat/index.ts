import { definePlugin } from 'picoglot';
import { readPhpData } from './php-data.js';

export default definePlugin({
  name: 'PicoCompat',
  formats: { '.php': readPhpData },
});
