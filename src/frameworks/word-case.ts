/** `LoanList` as `loan-list`. Each capital starts a word, as in Laravel and EasyAdmin. */
export function kebabCase(name: string): string {
  return name.replace(/(?<=\w)(?=[A-Z])/g, '-').toLowerCase();
}

export function snakeCase(name: string): string {
  return kebabCase(name).replaceAll('-', '_');
}

/** `batch_delete` as `batchDelete`. */
export function camelCase(name: string): string {
  return name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
}
