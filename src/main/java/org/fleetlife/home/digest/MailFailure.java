package org.fleetlife.home.digest;

import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import org.fleetlife.web.Texts;

/**
 * Why a mail was not sent.
 *
 * @param reason whole sentences, for the reader and for an admin
 */
record MailFailure(Cause cause, String reason) {
  private static final int PERMANENT = 500;
  private static final int TRANSIENT = 400;

  /** What decides whether to try again. */
  enum Cause {
    /** The server is down or busy. */
    PASSING,
    /** It refuses our name or password, and so would every other mail. */
    SIGN_IN,
    REFUSED,
    /** It was sent the whole message and said nothing, so the message may have arrived. */
    UNANSWERED
  }

  /** By the code of the server's last answer (RFC 5321, 4.2.1), which is below 1 for none. */
  static MailFailure of(MessagingException failure, int code, boolean handedOver) {
    String words =
        Texts.shorten(
            (failure.getMessage()
                    + (failure.getCause() == null ? "" : "; " + failure.getCause().getMessage()))
                .replaceAll("\\s+", " ")
                .strip(),
            300);
    if (code >= PERMANENT && failure instanceof AuthenticationFailedException) {
      return new MailFailure(
          Cause.SIGN_IN,
          "The mail server refused the user name or the password (%s). Check FLEETLIFE_SMTP_USER and FLEETLIFE_SMTP_PASSWORD."
              .formatted(words));
    }
    if (code >= PERMANENT) {
      return new MailFailure(
          Cause.REFUSED,
          "The mail server refused the mail (%s). Check the reader's address, and that the server takes mail from FLEETLIFE_MAIL_FROM."
              .formatted(words));
    }
    return handedOver && code < TRANSIENT
        ? new MailFailure(
            Cause.UNANSWERED,
            "The mail server was sent the whole mail, but never said that it had taken it (%s). The mail may have arrived."
                .formatted(words))
        : new MailFailure(Cause.PASSING, "The mail server did not take it (%s).".formatted(words));
  }

  boolean lasts() {
    return cause != Cause.PASSING;
  }
}
