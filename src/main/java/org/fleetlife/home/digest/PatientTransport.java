package org.fleetlife.home.digest;

import static java.util.Objects.requireNonNull;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.URLName;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.Properties;
import javax.net.SocketFactory;
import org.eclipse.angus.mail.smtp.SMTPTransport;
import org.jspecify.annotations.Nullable;

/**
 * Gives up soon on a server that does not answer, but waits long for its word on a message that it
 * has been sent: to hang up then would leave the message delivered, and counted as failed.
 */
final class PatientTransport extends SMTPTransport {
  private final Sockets sockets;
  private final Duration forAcceptance;
  private boolean handedOver;

  private PatientTransport(Session session, Sockets sockets, Duration forAcceptance) {
    // Without the protocol's name it would not read the host from the settings.
    super(session, new URLName("smtp", null, -1, null, null, null));
    this.sockets = sockets;
    this.forAcceptance = forAcceptance;
  }

  static PatientTransport of(Properties settings, Duration forAcceptance) {
    Sockets sockets = new Sockets();
    Properties own = new Properties();
    own.putAll(settings);
    own.put("mail.smtp.socketFactory", sockets);
    own.put("mail.smtp.socketFactory.fallback", "false");
    return new PatientTransport(Session.getInstance(own), sockets, forAcceptance);
  }

  /** Whether the whole message has gone out, so that the server may have delivered it. */
  synchronized boolean hasHandedOver() {
    return handedOver;
  }

  @Override
  protected synchronized void finishData() throws IOException, MessagingException {
    Socket socket = requireNonNull(sockets.last);
    int usual = socket.getSoTimeout();
    socket.setSoTimeout((int) forAcceptance.toMillis());
    handedOver = true;
    try {
      super.finishData();
    } finally {
      // Closing a TLS connection waits for the server too.
      if (!socket.isClosed()) {
        socket.setSoTimeout(usual);
      }
    }
  }

  /** The only way to reach the socket. The library connects it, and lays TLS over it. */
  private static final class Sockets extends SocketFactory {
    private @Nullable Socket last;

    @Override
    public Socket createSocket() {
      last = new Socket();
      return last;
    }

    @Override
    public Socket createSocket(String host, int port) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Socket createSocket(String host, int port, InetAddress local, int localPort) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Socket createSocket(InetAddress host, int port) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) {
      throw new UnsupportedOperationException();
    }
  }
}
