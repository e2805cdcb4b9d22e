const KEY = 'signal-gate-theme';
const { dataset } = document.documentElement;

export function restoreTheme(): void {
  withStorage((storage) => {
    const chosen = storage.getItem(KEY);
    if (chosen) dataset.theme = chosen;
  });
}

/** Switching back to what the system prefers means following the system again. */
export function switchTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const theme = (dataset.theme ?? system) === 'dark' ? 'light' : 'dark';
  if (theme === system) delete dataset.theme;
  else dataset.theme = theme;
  withStorage((storage) =>
    theme === system ? storage.removeItem(KEY) : storage.setItem(KEY, theme),
  );
}

function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch {
    // Where the browser forbids storage, the choice holds for this page only.
  }
}
