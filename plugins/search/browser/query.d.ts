export function clipQuery(text: string): string;
