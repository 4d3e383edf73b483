package org.fleetlife.home.digest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jboss.logging.Logger;

/** A mail server on loopback that answers some commands as a test tells it to, or late. */
final class ScriptedSmtp implements AutoCloseable {
  /** In place of a command, for the end of a message. */
  static final String END = ".";

  /** In place of an answer. */
  static final String HANG_UP = "";

  final AtomicInteger connections = new AtomicInteger();
  final AtomicInteger messages = new AtomicInteger();
  private final ServerSocket listener;
  private final Map<String, String> answers;
  private final long millisToAccept;

  ScriptedSmtp(int port, Map<String, String> answers, long millisToAccept) throws IOException {
    listener = new ServerSocket(port, 5, InetAddress.getLoopbackAddress());
    this.answers = answers;
    this.millisToAccept = millisToAccept;
    new Thread(this::serve).start();
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }

  private void serve() {
    while (!listener.isClosed()) {
      try (Socket client = listener.accept()) {
        connections.incrementAndGet();
        talk(
            new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8)),
            new PrintStream(client.getOutputStream(), true, UTF_8));
      } catch (IOException | InterruptedException hungUp) {
        Logger.getLogger(ScriptedSmtp.class).debug("A connection ended", hungUp);
      }
    }
  }

  private void talk(BufferedReader in, PrintStream out) throws IOException, InterruptedException {
    Map<String, String> usual =
        Map.of("EHLO", "250-test\r\n250 AUTH PLAIN", "AUTH", "235 Welcome", "DATA", "354 Go on");
    out.print("220 test\r\n");
    boolean inMessage = false;
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      if (inMessage && !line.equals(END)) {
        continue;
      }
      if (inMessage) {
        messages.incrementAndGet();
        Thread.sleep(millisToAccept);
      }
      String command = line.split(" ", -1)[0];
      String answer = answers.getOrDefault(command, usual.getOrDefault(command, "250 OK"));
      if (answer.equals(HANG_UP)) {
        return;
      }
      inMessage = command.equals("DATA");
      out.print(answer + "\r\n");
    }
  }
}
