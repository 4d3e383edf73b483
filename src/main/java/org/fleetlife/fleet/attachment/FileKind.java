package org.fleetlife.fleet.attachment;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;

/** The kinds of file that may be attached, each known by its first bytes. */
enum FileKind {
  JPEG("image/jpeg", "ffd8ff", ".jpg", ".jpeg"),
  PNG("image/png", "89504e470d0a1a0a", ".png"),
  PDF("application/pdf", "255044462d", ".pdf");

  /** So many bytes tell every kind. */
  static final int HEAD = 8;

  private final String mediaType;
  private final String signature;
  private final String extension;
  private final String otherExtension;

  FileKind(String mediaType, String signature, String extension) {
    this(mediaType, signature, extension, extension);
  }

  FileKind(String mediaType, String signature, String extension, String otherExtension) {
    this.mediaType = mediaType;
    this.signature = signature;
    this.extension = extension;
    this.otherExtension = otherExtension;
  }

  static Optional<FileKind> of(byte[] head) {
    String hex = HexFormat.of().formatHex(head);
    return Arrays.stream(values()).filter(kind -> hex.startsWith(kind.signature)).findFirst();
  }

  String mediaType() {
    return mediaType;
  }

  /** The name with an ending of this kind, since a computer opens a saved file by its ending. */
  String named(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.endsWith(extension) || lower.endsWith(otherExtension) ? name : name + extension;
  }
}
