package org.fleetlife.home.digest;

import static java.util.Objects.requireNonNull;

import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.fleetlife.model.Require;
import org.fleetlife.web.Variables;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The SMTP server that the start-up variables name. There is no default: without one, mail is off.
 */
public final class MailServer {
  private static final Map<String, Integer> PORTS = Map.of("starttls", 587, "tls", 465, "none", 25);
  private static final int USUAL_HOUR = 6;
  private static final int LONGEST_ADDRESS = 254;
  private static final int USUAL_PATIENCE_SECONDS = 20;

  /** RFC 5321, 4.5.3.2.6. */
  static final Duration FOR_ACCEPTANCE = Duration.ofMinutes(10);

  private final Properties settings = new Properties();
  private final String from;
  private final @Nullable String user;
  private final @Nullable String password;
  private final int hour;

  private MailServer(String host) {
    String security =
        Variables.get("FLEETLIFE_SMTP_SECURITY")
            .orElse("starttls")
            .strip()
            .toLowerCase(Locale.ROOT);
    Require.that(
        PORTS.containsKey(security), "", "FLEETLIFE_SMTP_SECURITY must be starttls, tls or none.");
    from = Variables.get("FLEETLIFE_MAIL_FROM").orElse("").strip();
    Require.that(
        isAddress(from),
        "",
        "FLEETLIFE_MAIL_FROM must be the address that mail comes from, such as"
            + " fleetlife@example.org.");
    user = Variables.get("FLEETLIFE_SMTP_USER").orElse(null);
    password = Variables.get("FLEETLIFE_SMTP_PASSWORD").orElse(null);
    Require.that(
        (user == null) == (password == null),
        "",
        "Set both FLEETLIFE_SMTP_USER and FLEETLIFE_SMTP_PASSWORD, or neither.");
    hour = number("FLEETLIFE_DIGEST_HOUR", USUAL_HOUR, 0, 23);
    int port = number("FLEETLIFE_SMTP_PORT", requireNonNull(PORTS.get(security)), 1, 65_535);
    settings.setProperty("mail.from", from);
    settings.setProperty("mail.smtp.host", host.strip());
    settings.setProperty("mail.smtp.port", Integer.toString(port));
    String patience =
        Integer.toString(1000 * number("FLEETLIFE_SMTP_TIMEOUT", USUAL_PATIENCE_SECONDS, 1, 60));
    settings.setProperty("mail.smtp.connectiontimeout", patience);
    settings.setProperty("mail.smtp.timeout", patience);
    settings.setProperty("mail.smtp.writetimeout", patience);
    // A server that takes the message and then hangs up has it, and must not get it again.
    settings.setProperty("mail.smtp.quitwait", "false");
    settings.setProperty(
        "mail.smtp.starttls.enable", Boolean.toString(security.equals("starttls")));
    settings.setProperty(
        "mail.smtp.starttls.required", Boolean.toString(security.equals("starttls")));
    settings.setProperty("mail.smtp.ssl.enable", Boolean.toString(security.equals("tls")));
    settings.setProperty("mail.smtp.ssl.checkserveridentity", "true");
  }

  /** Empty while mail is off. Variables that cannot be used are refused, each by its name. */
  public static Optional<MailServer> configured() {
    return Variables.get("FLEETLIFE_SMTP_HOST").map(MailServer::new);
  }

  /** One bare address, in ASCII: no name, no list, and nothing that could end a header. */
  static boolean isAddress(String text) {
    if (text.length() > LONGEST_ADDRESS || !text.matches("[\\w.!#$%&'*+/=?^`{|}~-]+@[\\w.-]+")) {
      return false;
    }
    try {
      new InternetAddress(text, true).validate();
      return true;
    } catch (AddressException malformed) {
      return false;
    }
  }

  /** The hour of the depot's day from which its digests go out. */
  int hour() {
    return hour;
  }

  /**
   * Plain text, so that nothing that people have typed is ever markup. Empty once the server has
   * it.
   */
  Optional<MailFailure> send(String to, String subject, String text) {
    PatientTransport transport = PatientTransport.of(settings, FOR_ACCEPTANCE);
    try {
      MimeMessage message = new MimeMessage(Session.getInstance(settings));
      message.setFrom(new InternetAddress(from));
      message.setRecipient(Message.RecipientType.TO, new InternetAddress(to));
      message.setSubject(subject, "UTF-8");
      message.setHeader("Auto-Submitted", "auto-generated");
      message.setText(text, "UTF-8");
      message.saveChanges();
      transport.connect(user, password);
      transport.sendMessage(message, message.getAllRecipients());
      return Optional.empty();
    } catch (MessagingException failure) {
      return Optional.of(
          MailFailure.of(failure, transport.getLastReturnCode(), transport.hasHandedOver()));
    } finally {
      hangUp(transport);
    }
  }

  private static void hangUp(PatientTransport transport) {
    try {
      transport.close();
    } catch (MessagingException gone) {
      Logger.getLogger(MailServer.class).debug("The mail server had hung up first", gone);
    }
  }

  private static int number(String name, int usual, int least, int most) {
    String text = Variables.get(name).orElse(Integer.toString(usual)).strip();
    int number = text.matches("\\d{1,5}") ? Integer.parseInt(text) : -1;
    Require.that(
        number >= least && number <= most,
        "",
        name + " must be a number from " + least + " to " + most + ".");
    return number;
  }
}
