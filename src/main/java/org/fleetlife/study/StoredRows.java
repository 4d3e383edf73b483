package org.fleetlife.study;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.lz4.LZ4FrameInputStream;
import net.jpountz.lz4.LZ4FrameOutputStream;
import net.jpountz.xxhash.XXHashFactory;
import org.apache.commons.io.output.CountingOutputStream;
import org.apache.commons.io.output.UnsynchronizedByteArrayOutputStream;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.HeavyWork;
import org.fleetlife.web.Secrets;

/** A study's frozen rows as the database keeps them: large ones packed, and others as plain CSV. */
public final class StoredRows {

  /** From this size, work on the rows is a large job: a row takes some 20 bytes or more. */
  static final long MANY_BYTES = 20L * HeavyWork.MANY_ROWS;

  // The library's plain Java, so that no study depends on native code to be read.
  private static final LZ4Factory LZ4 = LZ4Factory.safeInstance();
  private static final XXHashFactory CHECKSUMS = XXHashFactory.safeInstance();

  private final byte[] bytes;
  private final boolean packed;
  private final String hash;

  StoredRows(byte[] bytes, boolean packed, String hash) {
    this.bytes = bytes;
    this.packed = packed;
    this.hash = hash;
  }

  /** Hashes and packs the rows as they are written, so that a large CSV is never held whole. */
  public static <I> StoredRows of(StudyKind<I, ?> kind, I input) {
    UnsynchronizedByteArrayOutputStream frame = UnsynchronizedByteArrayOutputStream.builder().get();
    MessageDigest digest = Secrets.sha256Digest();
    CountingOutputStream csv =
        new CountingOutputStream(new DigestOutputStream(packing(frame), digest));
    FrozenRows.write(kind, input, csv);
    boolean large = csv.getByteCount() >= MANY_BYTES;
    return new StoredRows(
        large ? frame.toByteArray() : unpacked(frame.toByteArray()),
        large,
        HexFormat.of().formatHex(digest.digest()));
  }

  /** The SHA-256 of the CSV. */
  public String hash() {
    return hash;
  }

  /** By binary COPY: as an argument of an insert, PostgreSQL would copy the bytes several times. */
  void store(Sql sql, long study) {
    ByteBuffer head =
        ByteBuffer.allocate(64)
            .put("PGCOPY\n\377\r\n\0".getBytes(StandardCharsets.ISO_8859_1))
            .putLong(0);
    // A row of three fields, each behind its length.
    head.putShort((short) 3).putInt(Long.BYTES).putLong(study);
    head.putInt(1).put((byte) (packed ? 1 : 0)).putInt(bytes.length);
    InputStream file =
        new SequenceInputStream(
            Collections.enumeration(
                List.of(
                    new ByteArrayInputStream(head.array(), 0, head.position()),
                    new ByteArrayInputStream(bytes),
                    new ByteArrayInputStream(new byte[] {-1, -1}))));
    sql.copy(
        copy ->
            copy.copyIn(
                "copy study_data (study_id, packed, csv) from stdin (format binary)", file));
  }

  /** A saved study's CSV. */
  static Optional<byte[]> read(Sql sql, long study) {
    return sql.first(
        "select csv, packed from study_data where study_id = ?",
        row -> row.getBoolean(2) ? unpacked(row.getBytes(1)) : row.getBytes(1),
        study);
  }

  private static OutputStream packing(OutputStream frame) {
    try {
      return new LZ4FrameOutputStream(
          frame,
          LZ4FrameOutputStream.BLOCKSIZE.SIZE_64KB,
          -1,
          LZ4.fastCompressor(),
          CHECKSUMS.hash32(),
          LZ4FrameOutputStream.FLG.Bits.BLOCK_INDEPENDENCE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A damaged frame is handed on as it is, so that verifying reports rows with the wrong hash. */
  private static byte[] unpacked(byte[] frame) {
    try (InputStream csv =
        new LZ4FrameInputStream(
            new ByteArrayInputStream(frame), LZ4.safeDecompressor(), CHECKSUMS.hash32())) {
      return csv.readAllBytes();
    } catch (IOException | RuntimeException damaged) {
      return frame;
    }
  }
}
