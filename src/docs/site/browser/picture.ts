/** Pointing at a box, or moving the focus to it, brings out its arrows. */
export function setUpPicture(picture: HTMLElement): void {
  const bringOut = (target: EventTarget | null) => {
    const id =
      target instanceof Element ? target.closest<SVGElement>('.box')?.dataset.box : undefined;
    for (const arrow of picture.querySelectorAll<SVGElement>('.arrow')) {
      const isAttached = arrow.dataset.from === id || arrow.dataset.to === id;
      arrow.classList.toggle('attached', isAttached);
      arrow.classList.toggle('faded', id !== undefined && !isAttached);
    }
  };
  picture.addEventListener('pointerover', ({ target }) => bringOut(target));
  picture.addEventListener('focusin', ({ target }) => bringOut(target));
  picture.addEventListener('pointerleave', () => bringOut(null));
  picture.addEventListener('focusout', () => bringOut(null));

  // A picture that is wider than the screen starts with its subject in view.
  const frame = picture.querySelector('.scrolls');
  const subject = picture.querySelector('.focus')?.getBoundingClientRect();
  if (!frame || !subject) return;
  const { left, width } = frame.getBoundingClientRect();
  frame.scrollLeft = subject.left + subject.width / 2 - left - width / 2;
}
