export async function showInBrowser(file: string): Promise<void> {
  const { default: open } = await import('open');
  await open(file);
}
