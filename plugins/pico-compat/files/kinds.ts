// Kinds of files that are meant for visitors, told by their names.

/** What browsers and crawlers look for at the root of any site. */
export const WELL_KNOWN =
  /^(?:(?:favicon|apple-touch-icon|android-chrome|mstile|web-app-manifest)[\w-]*\.(?:ico|png|svg|gif)|[\w-]+\.webmanifest|manifest\.json|browserconfig\.xml|robots\.txt)$/i;
export const MEDIA =
  /\.(?:a?png|jpe?g|gif|webp|avif|svg|ico|bmp|tiff?|mp[34]|m4[av]|webm|og[agv]|opus|wav|flac|mov|vtt|woff2?|[ot]tf|eot|css)$/i;
export const DOCUMENT = /\.(?:pdf|epub|ics|vcf|gpx|kml|od[pst]|(?:doc|xls|ppt)x?|rtf)$/i;
export const HTML = /\.html?$/i;
/** At the root, other files of these types belong to build tools, or are backups. */
export const IN_FOLDERS_ONLY = /\/.*\.(?:m?js|txt|zip)$/i;
export const AT_ROOT_ONLY =
  /^(?:(?:humans|ads|llms|security)\.txt|sitemap[\w-]*\.xml|BingSiteAuth\.xml|sw\.js|service-worker\.js)$/i;
export const NEVER_SENT = /(?:^|\/)(?:\.|(?:node_modules|vendor)(?:\/|$))|\.ph(?:p\d?|tml)\./i;
