/** `LoanList` as `loan-list`. Each capital starts a word, as in Laravel and EasyAdmin. */
export function kebabCase(name: string): string {
  return name.replace(/(?<=\w)(?=[A-Z])/g, '-').toLowerCase();
}
