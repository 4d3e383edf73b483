// A change in the choice of records draws a study's form again. What was typed in it is kept.
{
  const KEY = 'fleetlife-study-form';
  const form = document.getElementById('study-form');

  // Costs and times belong to their equipment, so they are never carried to other equipment.
  const equipment = () => {
    const query = new URLSearchParams(location.search);
    return JSON.stringify([location.pathname, ...['type', 'types', 'component', 'from'].map((name) => query.getAll(name).filter(Boolean))]);
  };

  const isTick = (control) => ['checkbox', 'radio'].includes(control.type);
  const state = (control) => (isTick(control) ? control.checked : control.value);
  const key = (control) => (isTick(control) ? `${control.name}=${control.value}` : control.name);
  const controls = () => [...form.querySelectorAll('input:not([type="hidden"], [type="file"]), select, textarea')];

  const restore = ({ about, typed }, before) => {
    if (about !== equipment()) return;
    const kept = controls().filter((control) => key(control) in typed && typed[key(control)] !== before.get(control));
    for (const control of kept) control[isTick(control) ? 'checked' : 'value'] = typed[key(control)];
    showFieldsThatCount(form);
    form.parentElement.before(Object.assign(document.createElement('p'), {
      className: 'notice info',
      role: 'status',
      textContent: `The choice of records has changed${kept.length ? ', and what you typed is kept' : ''}. Nothing is saved yet: look at the result, then save.`,
    }));
  };

  if (form) {
    const before = new Map(controls().map((control) => [control, state(control)]));
    const carried = sessionStorage.getItem(KEY);
    sessionStorage.removeItem(KEY);
    if (carried) restore(JSON.parse(carried), before);
    document.addEventListener('submit', ({ target }) => {
      if (!target.matches('.filter')) return;
      const typed = controls().filter((control) => state(control) !== before.get(control)).map((control) => [key(control), state(control)]);
      sessionStorage.setItem(KEY, JSON.stringify({ about: equipment(), typed: Object.fromEntries(typed) }));
    });
  }
}
