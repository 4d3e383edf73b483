// Conveniences for forms. Every page works without them.

function valueOf(form, name) {
  const control = form.elements[name];
  if (!control || control.closest?.('.field[hidden]')) return null;
  return control.type === 'checkbox' && !control.checked ? '' : control.value;
}

function showFieldsThatCount(form) {
  for (const field of form.querySelectorAll('[data-when]')) {
    field.hidden = !field.dataset.values.split('|').includes(valueOf(form, field.dataset.when));
  }
}

// Type-ahead. The request carries the serial too, since components depend on the unit.
async function suggest(input) {
  const typed = input.value;
  const query = new URLSearchParams({ q: typed, serial: input.form.elements.serial?.value ?? '' });
  const response = await fetch(`${input.dataset.suggest}?${query}`);
  if (!response.ok || response.redirected || input.value !== typed) return;
  const choices = await response.json();
  input.list.replaceChildren(...choices.map((choice) => new Option(choice.label, choice.value)));
  const match = choices.find((choice) => choice.value.toLowerCase() === typed.trim().toLowerCase());
  const help = document.getElementById(`${input.id}-help`);
  help.querySelector('.source')?.remove();
  if (match?.label) {
    help.prepend(Object.assign(document.createElement('span'), { className: 'source', textContent: match.label }));
  }
}

for (const type of ['input', 'focusin']) {
  document.addEventListener(type, ({ target }) => {
    if (target.dataset?.suggest) suggest(target).catch(() => target.list.replaceChildren());
  });
}

document.addEventListener('change', ({ target }) => {
  if (!target.form) return;
  showFieldsThatCount(target.form);
  if (target.form.matches('.filter') && target.matches('select')) target.form.requestSubmit();
  // The unit changes the labels, so the server draws the form again.
  if (target.form.id === 'study-form' && target.name === 'usageUnit') target.form.submit();
});

// A study must never be saved on other records than the row above it shows.
function applyChoiceOfRecords({ target, type }) {
  if (!target.form?.matches('.filter') || !document.getElementById('study-form')) return;
  const changed = type === 'change' ? target.type === 'checkbox' : target.matches('input') && target.value !== target.defaultValue;
  if (changed) {
    document.getElementById('study-form').inert = true;
    target.form.requestSubmit();
  }
}
document.addEventListener('change', applyChoiceOfRecords);
document.addEventListener('focusout', applyChoiceOfRecords);

// The server would refuse a larger field on a page of its own, and the rest of the form would be lost.
const MOST_FIELD_BYTES = 16 * 1024 * 1024;
document.addEventListener('submit', (event) => {
  const field = [...event.target.querySelectorAll('textarea')].find((each) => new Blob([each.value]).size > MOST_FIELD_BYTES);
  if (!field) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  field.setCustomValidity('This is larger than 16 MB. Save it as a file, and upload that.');
  field.reportValidity();
  field.addEventListener('input', () => field.setCustomValidity(''), { once: true });
});

// The result is fetched into the page, so that a chosen file stays chosen.
document.addEventListener('submit', (event) => {
  if (event.submitter?.id !== 'show-result') return;
  event.preventDefault();
  const result = document.querySelector('.workbench > section');
  htmx.trigger(result, 'preview');
  result.scrollIntoView({ block: 'start', behavior: 'smooth' });
});

// Long work shows that it has begun. A download leaves the page as it is, so the sign wears off.
document.addEventListener('submit', ({ submitter, defaultPrevented }) => {
  if (defaultPrevented || !submitter) return;
  submitter.classList.add('busy');
  setTimeout(() => submitter.classList.remove('busy'), 30000);
});
window.addEventListener('pageshow', () => document.querySelector('.busy')?.classList.remove('busy'));

// Typing is use of the session, though it sends nothing by itself.
let lastHeard = Date.now();
document.addEventListener('input', () => {
  if (Date.now() - lastHeard < 30000 || !document.querySelector('.who')) return;
  lastHeard = Date.now();
  fetch('/account/active', { redirect: 'manual' }).catch(() => {});
});

// A link in the error summary opens the folded group that holds its field.
document.addEventListener('click', (event) => {
  const link = event.target.closest('.faults a');
  const field = link && document.getElementById(link.getAttribute('href').slice(1));
  if (!field) return;
  event.preventDefault();
  field.closest('details')?.setAttribute('open', '');
  field.focus();
  field.scrollIntoView({ block: 'center' });
});

// Also called when a script has drawn the page anew.
function prepareForms() {
  for (const form of document.forms) showFieldsThatCount(form);
  (document.querySelector('.faults') ??
    document.querySelector('.title + .entry input[type="text"][value=""][aria-required]') ??
    document.querySelector('.title + .entry:has(#f-attachment) .field:not([hidden]) #f-meter[value=""]'))?.focus();
}
document.addEventListener('drawn', prepareForms);
prepareForms();
