package org.fleetlife.fleet.attachment;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.web.Field;
import org.fleetlife.web.HeavyWork;
import org.fleetlife.web.Params;
import org.fleetlife.web.Secrets;
import org.fleetlife.web.Texts;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jspecify.annotations.Nullable;

/** A file that has come with a request and has passed every check, but is not yet stored. */
public final class Arrival {
  static final int MOST_MEGABYTES = 20;
  static final long MOST_BYTES = (long) MOST_MEGABYTES << 20;
  static final String TOO_LARGE =
      "An attachment may have at most " + MOST_MEGABYTES + " MB. Save it smaller, or split it.";

  private static final String FIELD = "attachment";
  private static final int MOST_AT_ONCE = 10;

  private final Path file;
  private final String name;
  private final FileKind kind;
  private final String sha256;
  private final byte @Nullable [] preview;

  /** The file must stay until it is stored. Call this outside a transaction. */
  Arrival(Path file, String givenName, HeavyWork work) throws IOException {
    this.file = file;
    Require.that(Files.size(file) > 0, "", "The file is empty.");
    Require.that(Files.size(file) <= MOST_BYTES, "", TOO_LARGE);
    FileKind judged = judge(file);
    kind = judged;
    name = kind.named(plain(givenName));
    sha256 = Secrets.sha256(Files.newInputStream(file));
    preview = kind == FileKind.PDF ? null : work.run(false, () -> Photos.preview(file, judged));
  }

  /** The form field whose files {@link #posted} reads. A phone offers its camera for it. */
  public static Field field(String label) {
    return Field.choice(
        Field.Type.FILE,
        FIELD,
        label,
        Field.Option.of(Arrays.stream(FileKind.values()).map(FileKind::mediaType).toList()));
  }

  /** The files of the current request's form. The framework deletes them when it has answered. */
  public static List<Arrival> posted(HeavyWork work) {
    List<FormValue> uploads = Params.uploads(FIELD);
    Require.that(
        uploads.size() <= MOST_AT_ONCE,
        FIELD,
        "Attach at most " + MOST_AT_ONCE + " files at a time.");
    List<Arrival> arrivals = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (FormValue upload : uploads) {
      try {
        arrivals.add(new Arrival(upload.getFileItem().getFile(), upload.getFileName(), work));
      } catch (Refusal refusal) {
        problems.add(
            new Problem(
                FIELD,
                Texts.quoted(plain(upload.getFileName()))
                    + " cannot be attached. "
                    + refusal.getMessage()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    Refusal.throwIfAny(problems);
    return arrivals;
  }

  /** As {@link #posted}, for a form that is nothing without a file. */
  static List<Arrival> required(HeavyWork work) {
    List<Arrival> arrivals = posted(work);
    Require.that(!arrivals.isEmpty(), FIELD, "Take a photo or choose a file.");
    return arrivals;
  }

  Path file() {
    return file;
  }

  String sha256() {
    return sha256;
  }

  byte @Nullable [] preview() {
    return preview;
  }

  Attachment describe() {
    Attachment attachment = new Attachment();
    attachment.fileName = name;
    attachment.mediaType = kind.mediaType();
    attachment.bytes = file.toFile().length();
    attachment.sha256 = sha256;
    return attachment;
  }

  private static FileKind judge(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return FileKind.of(in.readNBytes(FileKind.HEAD))
          .orElseThrow(
              () ->
                  new Refusal(
                      "Its content is not a JPEG or PNG photo, nor a PDF. Save it as one of"
                          + " those."));
    }
  }

  /** Without folders, and without the unseen characters that can disguise an ending. */
  private static String plain(String given) {
    String name = given.substring(Math.max(given.lastIndexOf('/'), given.lastIndexOf('\\')) + 1);
    String visible = Texts.storable(name.replaceAll("[\\p{Cc}\\p{Cf}]", "")).strip();
    return visible.isEmpty() ? "attachment" : Texts.shorten(visible, Texts.LONGEST_NAME);
  }
}
