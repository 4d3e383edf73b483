// Conveniences for the depot floor. Every page works without them.
{
  const MOST_CHOICES = 6;
  const same = (a, b) => a.trim().toLowerCase() === b.trim().toLowerCase();
  const eventForm = () => document.querySelector('form:has([name="restoration"][value="usual"])');

  // The type's parts and modes, the most frequent first, and what they were fetched for.
  let usual = { parts: [], modes: [] };
  let asked = '';

  const offer = (input, names) => {
    const field = input.closest('.field');
    let row = field.querySelector('.choices');
    if (!row) {
      row = Object.assign(document.createElement('div'), { className: 'choices' });
      field.querySelector('.help').before(row);
    }
    // Buttons that stay are not made again, so that a tap or the focus on one is not lost.
    const shown = names.slice(0, MOST_CHOICES);
    if (shown.join('\n') !== [...row.children].map((button) => button.textContent).join('\n')) {
      row.replaceChildren(...shown.map((textContent) =>
        Object.assign(document.createElement('button'), { type: 'button', className: 'quiet', textContent })));
    }
    for (const button of row.children) button.setAttribute('aria-pressed', same(button.textContent, input.value));
  };

  const showUsual = (form) => {
    const { component, failureMode, job, kind, restoration } = form.elements;
    const part = usual.parts.find(({ name }) => same(name, component.value));
    offer(component, usual.parts.map(({ name }) => name));
    offer(failureMode, [...new Set([...(part?.modes ?? []), ...usual.modes])]);
    // An answer that someone gave is never replaced.
    if (restoration.value === 'usual' || form.dataset.answeredForThem) {
      // A job's schedule decides, and the server knows it.
      const ofJob = kind.value === 'maintenance' && job.value.trim();
      restoration.value = ofJob ? 'usual' : part?.restoration ?? 'usual';
      form.dataset.answeredForThem = 'true';
    }
  };

  const fetchUsual = async (form) => {
    const query = String(new URLSearchParams({ serial: form.elements.serial.value, kind: form.elements.kind.value }));
    if (query !== asked) {
      asked = query;
      const found = await fetch(`/suggestions/usual?${query}`).then((response) => response.json()).catch(() => null);
      if (asked !== query) return;
      usual = found ?? { parts: [], modes: [] };
      if (!found) asked = '';
    }
    showUsual(form);
  };

  const lotBoxes = () => [...document.querySelectorAll('.round tbody [type="checkbox"]')];

  const showTicked = () => {
    const boxes = lotBoxes();
    const ticked = boxes.filter((box) => box.checked).length;
    document.querySelector('.round .ticked')?.replaceChildren(`${ticked} of ${boxes.length} ticked`);
  };

  // The event has the ticks counted, and kept in the form's draft.
  const tick = (boxes, checked) => {
    for (const box of boxes) box.checked = checked;
    boxes[0]?.dispatchEvent(new Event('input', { bubbles: true }));
  };

  // Whoever counts a lot's failures has inspected it.
  document.addEventListener('input', ({ target }) => {
    if (!target.matches('.round tbody input')) return;
    if (target.type === 'checkbox') showTicked();
    else if (target.value.trim()) tick(target.closest('tr').querySelectorAll('[type="checkbox"]'), true);
  });

  document.addEventListener('input', ({ target }) => {
    if (!target.form || target.form !== eventForm()) return;
    if (target.name === 'restoration') delete target.form.dataset.answeredForThem;
    // At once, as the form may be sent before any answer comes.
    if (target.name === 'job') showUsual(target.form);
    if (['serial', 'kind', 'component', 'failureMode'].includes(target.name)) fetchUsual(target.form);
  });

  document.addEventListener('click', ({ target }) => {
    if (target.matches('[data-print]')) window.print();
    if (target.matches('[data-tick]')) tick(lotBoxes(), target.dataset.tick === 'all');
    // A tap on the answer that is shown already makes it the user's own.
    if (target.name === 'restoration') delete target.form.dataset.answeredForThem;
    if (!target.matches('.choices button')) return;
    const input = target.closest('.field').querySelector('input');
    input.value = same(input.value, target.textContent) ? '' : target.textContent;
    input.dispatchEvent(new Event('input', { bubbles: true }));
  });

  // On a sheet of readings, Enter goes on to the next meter. At the last one it saves.
  document.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || !event.target.matches('.readings tbody input')) return;
    const next = event.target.closest('tbody').nextElementSibling?.querySelector('input');
    if (!next) return;
    event.preventDefault();
    next.focus();
  });

  const prepare = () => {
    document.querySelector('[data-print], .round .ticks')?.removeAttribute('hidden');
    showTicked();
    const form = eventForm();
    if (!form) return;
    if (matchMedia('(min-width: 40.01rem)').matches) form.querySelector('details')?.setAttribute('open', '');
    fetchUsual(form);
  };
  document.addEventListener('drawn', prepare);
  prepare();
}
