package org.fleetlife.web;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fleetlife.model.Require;
import org.fleetlife.sql.Sql;

/**
 * Carries out a form that was sent: once, in one transaction, or not at all and with its faults.
 */
@ApplicationScoped
public class Forms {
  public static final int REFUSED = 422;

  /** A page's script adds this field when it sends a form whose last sending got no answer. */
  private static final String UNANSWERED = "unanswered";

  private final Sql sql;
  private final Viewer viewer;

  Forms(Sql sql, Viewer viewer) {
    this.sql = sql;
    this.viewer = viewer;
  }

  /**
   * Binds the form to its input and acts on it. A refusal shows the page again, as it was typed.
   */
  public <T> Response submit(FormPage page, Class<T> input, Function<T, Redirect> action) {
    return submit(page.form(), page::page, () -> action.apply(page.form().bind(input)));
  }

  /** As above, for a page of any shape. The form holds what was sent by the time either runs. */
  public Response submit(Form form, Supplier<Page> page, Supplier<Redirect> action) {
    return attempt(form, page, () -> once(() -> AllFaults.of(form, action)).response());
  }

  /**
   * As {@link #submit}, for an action that minds its own transactions and may be repeated. It also
   * chooses which part of its work {@link AllFaults} may run.
   */
  public Response attempt(Form form, Supplier<Page> page, Supplier<Response> action) {
    form.holding(Params.posted());
    try {
      return action.get();
    } catch (RuntimeException failure) {
      form.refused(Failures.refusalIn(failure).orElseThrow(() -> failure));
      return page.get().response(REFUSED);
    }
  }

  /**
   * Acts unless this same form has already taken effect, and then leads to where it led. A twin
   * that arrives meanwhile waits on the lock until the first has committed.
   */
  @Transactional
  public Redirect once(Supplier<Redirect> action) {
    Params sent = Params.posted().with(UNANSWERED, null);
    if (!sent.has(Form.NONCE)) {
      return action.get();
    }
    String key =
        Secrets.sha256(
            Json.write(
                List.of(
                    viewer.name(),
                    Params.request().request().uri(),
                    sent.values(),
                    Params.uploadNames())));
    String formId = Secrets.sha256(sent.text(Form.NONCE));
    sql.lock("form " + formId);
    if (sql.update(
            "insert into form_submission (key, form_id) values (?, ?) on conflict do nothing",
            key,
            formId)
        == 0) {
      return sql.first(
              "select location from form_submission where key = ?",
              row -> new Redirect(row.getString(1), "This was saved once; it had been sent twice."),
              key)
          .orElseThrow();
    }
    Require.that(
        !Params.posted().has(UNANSWERED)
            || sql.number("select count(*) from form_submission where form_id = ?", formId) == 1,
        "",
        "This form arrived before the connection dropped, and was saved as it stood then. You have"
            + " changed it since. To change what was saved, open that record and correct it. Saving"
            + " this again makes a second record.");
    Redirect next = action.get();
    sql.update("update form_submission set location = ? where key = ?", next.path(), key);
    return next;
  }

  /** Forgets forms too old to be sent again. */
  public void forgetOld() {
    sql.update("delete from form_submission where at < now() - interval '30 days'");
  }
}
