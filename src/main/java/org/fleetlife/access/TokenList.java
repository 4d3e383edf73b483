package org.fleetlife.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Tone;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Page;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** One user's API tokens on a page, which is the user's own or an admin's. */
@ApplicationScoped
class TokenList {
  private final Credentials credentials;
  private final Forms forms;

  TokenList(Credentials credentials, Forms forms) {
    this.credentials = credentials;
    this.forms = forms;
  }

  /** The path is that of the page. Each token is revoked under it. */
  Page addTo(Page page, User user, String path, String empty) {
    return page.list(
        credentials.tokens(user, Paging.of(Params.query())),
        List.of("Used by", "Created", "Expires", "Action"),
        token ->
            List.of(
                Cell.text(token.label()),
                Cell.text(Dates.format(token.createdAt())),
                expiry(token.expiresAt()),
                Cell.link("Revoke", path + "/tokens/" + token.id() + "/revoke")),
        empty);
  }

  Response revokeForm(User user, long id, String back) {
    return new FormPage(
            "Revoke this token?",
            "Programs that use the token %s of %s are refused from then on."
                .formatted(Texts.quoted(credentials.token(user, id).label()), user.name()),
            Form.of().button("Revoke"),
            back)
        .response();
  }

  Response revoke(User user, long id, String back) {
    return forms
        .once(
            () -> {
              credentials.revokeToken(user, id);
              return Redirect.to(back).saying("The token is revoked.");
            })
        .response();
  }

  static Cell expiry(@Nullable Instant at) {
    if (at == null) {
      return Cell.text("Never");
    }
    return at.isAfter(Instant.now())
        ? Cell.text(Dates.format(at))
        : Cell.badge("Expired", Tone.NEUTRAL);
  }
}
