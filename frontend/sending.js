// The forms of the depot floor outlast a dropped connection. They are sent from here, so that the page
// stays if sending fails, and what is typed is kept on the device until it is saved.
{
  const FLOOR = /^\/(events|readings|run-ins|run-in-failures|storage|attachments)(\/|$)/;
  const PREFIX = 'fleetlife-draft ';
  const KEPT_MILLIS = 24 * 60 * 60 * 1000;
  const user = document.querySelector('.who a')?.textContent;

  const addressOf = (form) => new URL(form.getAttribute('action') ?? location.pathname + location.search, location.href);
  const isKept = (form) => form?.matches('form[method="post"]:is(.entry, .round):has([name="form-id"])') && FLOOR.test(addressOf(form).pathname);
  const keyOf = (form) => `${PREFIX}${user} ${addressOf(form)}`;
  const controlsOf = (form) => [...form.querySelectorAll('input, select, textarea')].filter(({ name, type }) => name && name !== 'csrf-token' && type !== 'file');
  const isTicked = ({ type }) => type === 'checkbox' || type === 'radio';

  // A browser may refuse its storage. The form then lasts as long as its page.
  const stored = (work) => {
    try {
      return work(localStorage);
    } catch {
      return null;
    }
  };

  const keep = (form) => stored((storage) => storage.setItem(keyOf(form), JSON.stringify({
    at: Date.now(),
    marks: { unanswered: form.dataset.unanswered, answeredForThem: form.dataset.answeredForThem },
    hadFile: form.querySelector('[type="file"]')?.files.length > 0,
    values: controlsOf(form).filter((each) => !isTicked(each) || each.checked).map(({ name, value }) => [name, value]),
  })));
  const forget = (form) => stored((storage) => storage.removeItem(keyOf(form)));
  const forgetAll = (isSpent) => stored((storage) => Object.keys(storage)
    .filter((key) => key.startsWith(PREFIX) && isSpent(key, JSON.parse(storage.getItem(key))))
    .forEach((key) => storage.removeItem(key)));

  const say = (form, tone, textContent) => {
    form.querySelector('.sending-notice')?.remove();
    const notice = Object.assign(document.createElement('p'), { className: `notice ${tone} sending-notice`, textContent });
    notice.setAttribute('role', 'alert');
    return notice;
  };

  const restore = (form) => {
    const draft = stored((storage) => JSON.parse(storage.getItem(keyOf(form))));
    if (!draft) return;
    const values = new URLSearchParams(draft.values);
    for (const control of controlsOf(form)) {
      const shown = isTicked(control) ? control.checked : control.value;
      if (isTicked(control)) control.checked = values.getAll(control.name).includes(control.value);
      else if (values.has(control.name)) control.value = values.get(control.name);
      if (shown !== (isTicked(control) ? control.checked : control.value)) control.closest('details')?.setAttribute('open', '');
    }
    Object.assign(form.dataset, draft.marks);
    const notice = say(form, 'info', [
      'This is what you typed here earlier.',
      draft.marks.unanswered ? 'It may not have arrived. Send it again: it is saved only once.' : 'It has not been saved yet.',
      draft.hadFile ? 'Choose its photo or file again. ' : '',
    ].join(' '));
    notice.append(Object.assign(document.createElement('button'), { type: 'button', className: 'quiet small', textContent: 'Start afresh' }));
    form.prepend(notice);
    document.dispatchEvent(new Event('drawn'));
  };

  // The server's page takes this one's place, but the files that were chosen stay chosen.
  const showRefusal = (form, page) => {
    const main = document.querySelector('main');
    main.replaceChildren(...page.querySelector('main').childNodes);
    for (const chosen of form.querySelectorAll('[type="file"]')) {
      const input = document.getElementById(chosen.id);
      if (!input || input.hasAttribute('aria-invalid')) continue;
      input.files = chosen.files;
      input.closest('.field').querySelector('.source')?.remove();
    }
    [...main.querySelectorAll('form')].filter((each) => isKept(each) && keyOf(each) === keyOf(form)).forEach(keep);
    document.dispatchEvent(new Event('drawn'));
  };

  const showFailure = (form, words) => {
    const notice = say(form, 'bad', words);
    form.querySelector(':scope > .actions').before(notice);
    notice.scrollIntoView({ block: 'center' });
    form.querySelector('.busy')?.classList.remove('busy');
    delete form.dataset.sending;
  };

  // Half a minute for the answer, and the time that the files take at 20 kB a second.
  const patienceFor = (data) => 30000 + Math.round([...data.values()].reduce((sum, value) => sum + (value.size ?? 0), 0) / 20);

  const send = async (form, button) => {
    const data = new FormData(form);
    if (button?.name) data.set(button.name, button.value);
    if (form.dataset.unanswered) data.set('unanswered', 'true');
    Object.assign(form.dataset, { sending: 'true', unanswered: 'true' });
    keep(form);
    const response = await fetch(addressOf(form), {
      method: 'POST',
      body: form.enctype === 'multipart/form-data' ? data : new URLSearchParams(data),
      headers: { 'Fleetlife-Script': 'true' },
      redirect: 'manual',
      signal: AbortSignal.timeout?.(patienceFor(data)),
    });
    if (response.status === 204) {
      forget(form);
      location.assign(response.headers.get('Location'));
    } else if (response.type === 'opaqueredirect') {
      // The session has ended. The browser's own sending carries the form through the sign-in page.
      forget(form);
      for (const name of ['unanswered', button?.name].filter((each) => data.has(each))) {
        form.append(Object.assign(document.createElement('input'), { type: 'hidden', name, value: data.get(name) }));
      }
      form.submit();
    } else {
      const page = new DOMParser().parseFromString(await response.text(), 'text/html');
      if (page.querySelector('main .faults')) showRefusal(form, page);
      else showFailure(form, `${page.querySelector('main p')?.textContent ?? 'The server could not take the form.'} What you typed is still here.`);
    }
  };

  document.addEventListener('submit', (event) => {
    const form = event.target;
    if (form.matches('.who')) forgetAll((key) => key.startsWith(`${PREFIX}${user} `));
    if (event.defaultPrevented || !isKept(form)) return;
    event.preventDefault();
    if (form.dataset.sending) return;
    send(form, event.submitter).catch(() =>
      showFailure(form, 'The connection dropped. Nothing that you typed is lost. Press the button again when you have a signal: it is saved only once.'));
  });

  document.addEventListener('input', ({ target }) => {
    if (isKept(target.form)) keep(target.form);
  });

  document.addEventListener('click', ({ target }) => {
    const form = target.closest('form');
    if (!isKept(form) || !target.matches('.sending-notice button, .actions > a')) return;
    forget(form);
    if (target.matches('button')) location.replace(location.pathname + location.search);
  });

  // Back can bring a page out of the browser's memory as it was left.
  window.addEventListener('pageshow', () => document.querySelector('[data-sending]')?.removeAttribute('data-sending'));

  forgetAll((key, draft) => draft.at < Date.now() - KEPT_MILLIS);
  [...document.forms].filter(isKept).forEach(restore);
}
