type Control = HTMLInputElement | HTMLSelectElement;

/** Hides the items that do not match the form. The address holds the filter, so it can be shared. */
export function setUpFilter(form: HTMLFormElement): void {
  const controls = [...form.querySelectorAll<Control>('[name]')];
  const status = form.querySelector('output');
  const items = [...document.querySelectorAll<HTMLElement>('[data-words]')].map((element) => ({
    element,
    text: [element.dataset.words, ...[...element.children].map((part) => part.textContent)]
      .join(' ')
      .toLowerCase(),
  }));

  const matches = ({ element, text }: (typeof items)[number], { name, value }: Control) => {
    if (name === 'q')
      return value
        .toLowerCase()
        .split(/\s+/)
        .every((word) => text.includes(word));
    const facet = element.dataset[name] ?? '';
    return value === '' || facet === '*' || facet.split(' ').includes(value);
  };
  const apply = () => {
    for (const item of items)
      item.element.hidden = !controls.every((control) => matches(item, control));
    const shown = items.filter(({ element }) => !element.hidden).length;
    if (status) status.value = `${shown} of ${items.length}`;
  };
  const remember = () => {
    const chosen = controls.filter(({ value }) => value).map(({ name, value }) => [name, value]);
    const address = new URL(location.href);
    address.search = new URLSearchParams(chosen).toString();
    history.replaceState(null, '', address);
  };

  const given = new URLSearchParams(location.search);
  for (const control of controls) control.value = given.get(control.name) ?? '';
  form.addEventListener('input', () => {
    apply();
    remember();
  });
  form.addEventListener('submit', (event) => event.preventDefault());
  form.hidden = false;
  apply();
}
