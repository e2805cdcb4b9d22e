import { setUpFilter } from './filter.js';
import { setUpMenu } from './menu.js';
import { setUpPicture } from './picture.js';
import { setUpSearch } from './search.js';
import { restoreTheme, switchTheme } from './theme.js';

// The stylesheet shows the controls only where this script has run.
document.documentElement.classList.add('scripted');
restoreTheme();

document.addEventListener('DOMContentLoaded', () => {
  document.querySelector('button.theme')?.addEventListener('click', switchTheme);
  document.querySelectorAll<HTMLElement>('.search').forEach(setUpSearch);
  document.querySelectorAll<HTMLElement>('button.menu').forEach(setUpMenu);
  document.querySelectorAll<HTMLFormElement>('form.filter').forEach(setUpFilter);
  document.querySelectorAll<HTMLElement>('.picture').forEach(setUpPicture);
});
