package org.fleetlife.fleet.attachment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import net.coobird.thumbnailator.Thumbnails;
import net.coobird.thumbnailator.util.exif.ExifFilterUtils;
import net.coobird.thumbnailator.util.exif.ExifUtils;
import net.coobird.thumbnailator.util.exif.Orientation;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/** Proves that a photo can be decoded, and makes its preview. */
final class Photos {
  /**
   * At four bytes a pixel this is half of the usual heap, and it admits a camera of 64 megapixels.
   */
  private static final long MOST_PIXELS = 65_000_000;

  /** A decoder holds whole rows, however few of their pixels are wanted. */
  private static final int LONGEST_SIDE = 30_000;

  private static final int PREVIEW_SIDE = 480;

  /** The decoder's own warnings for data that end too soon. It has no codes for them. */
  private static final Pattern CUT_OFF = Pattern.compile("(?i)premature end");

  private static final int EXIF_SEGMENT = 0xffe1;
  private static final int START_OF_SCAN = 0xffda;

  private Photos() {}

  /** A small upright JPEG. The size is judged from the header, before any pixel is decoded. */
  static byte[] preview(Path file, FileKind kind) {
    ImageReader reader = ImageIO.getImageReadersByMIMEType(kind.mediaType()).next();
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      // A PNG's texts may unpack to any size, and say nothing that is needed here.
      reader.setInput(in, false, kind == FileKind.PNG);
      // The JPEG decoder paints what is missing grey, and only warns.
      AtomicBoolean cutOff = new AtomicBoolean();
      reader.addIIOReadWarningListener(
          (source, warning) -> cutOff.compareAndSet(false, CUT_OFF.matcher(warning).find()));
      int width = reader.getWidth(0);
      int height = reader.getHeight(0);
      int side = Math.max(width, height);
      Require.that(
          (long) width * height <= MOST_PIXELS && side <= LONGEST_SIDE,
          "",
          "The image has %s × %s pixels, which is too large to decode. It may have %d megapixels, and %s pixels on a side. Save it smaller."
              .formatted(
                  Numbers.count(width),
                  Numbers.count(height),
                  MOST_PIXELS / 1_000_000,
                  Numbers.count(LONGEST_SIDE)));
      ImageReadParam thinned = reader.getDefaultReadParam();
      int step = Math.max(1, side / (2 * PREVIEW_SIDE));
      thinned.setSourceSubsampling(step, step, 0, 0);
      BufferedImage small = shrunk(reader.read(0, thinned));
      Require.that(
          !cutOff.get(),
          "",
          "The image is damaged: it is cut off before its end. Take or send it again.");
      return jpeg(kind == FileKind.JPEG ? upright(small, file) : small);
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | RuntimeException damaged) {
      // The decoders meet damage with all manner of unchecked exceptions.
      throw new Refusal(
          "The image is damaged, or in a form of %s that cannot be read. Take or save it again."
              .formatted(kind));
    } finally {
      reader.dispose();
    }
  }

  /** On white, as a JPEG has no transparency. */
  private static BufferedImage shrunk(BufferedImage image) throws IOException {
    BufferedImage opaque =
        new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = opaque.createGraphics();
    canvas.drawImage(image, 0, 0, Color.WHITE, null);
    canvas.dispose();
    return Math.max(image.getWidth(), image.getHeight()) <= PREVIEW_SIDE
        ? opaque
        : Thumbnails.of(opaque).size(PREVIEW_SIDE, PREVIEW_SIDE).asBufferedImage();
  }

  /** A phone stores the pixels as its sensor lay, and notes how to turn them. */
  private static BufferedImage upright(BufferedImage image, Path file) {
    try {
      Orientation orientation = orientation(file);
      return orientation == null
          ? image
          : ExifFilterUtils.getFilterForOrientation(orientation).apply(image);
    } catch (IOException | RuntimeException unreadableNote) {
      return image;
    }
  }

  /**
   * From the file's own segments: Java's metadata refuse Exif before JFIF, as Android writes it.
   */
  private static @Nullable Orientation orientation(Path file) throws IOException {
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      in.skipBytes(Short.BYTES);
      for (int marker = in.readUnsignedShort();
          marker != START_OF_SCAN;
          marker = in.readUnsignedShort()) {
        byte[] segment = new byte[in.readUnsignedShort() - Short.BYTES];
        in.readFully(segment);
        if (marker == EXIF_SEGMENT && new String(segment, UTF_8).startsWith("Exif")) {
          return ExifUtils.getOrientationFromExif(segment);
        }
      }
      return null;
    }
  }

  private static byte[] jpeg(BufferedImage image) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "jpeg", out);
    }
    return bytes.toByteArray();
  }
}
