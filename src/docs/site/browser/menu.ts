/** On a narrow screen, the button shows and hides the menu. */
export function setUpMenu(button: HTMLElement): void {
  const menu = document.getElementById('menu');
  const isOpen = () => button.getAttribute('aria-expanded') === 'true';
  const showCurrentPage = () => {
    const current = menu?.querySelector<HTMLElement>('[aria-current]');
    if (menu && current && current.offsetTop > menu.clientHeight * 0.8) {
      menu.scrollTop = current.offsetTop - menu.clientHeight / 2;
    }
  };
  const show = (shouldOpen: boolean) => {
    button.setAttribute('aria-expanded', String(shouldOpen));
    menu?.classList.toggle('opened', shouldOpen);
    showCurrentPage();
  };

  button.addEventListener('click', () => show(!isOpen()));
  document.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape' || !isOpen()) return;
    show(false);
    button.focus();
  });
  showCurrentPage();
}
