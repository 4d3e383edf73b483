package org.fleetlife.fleet.attachment;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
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

/** Proves that a photo can be decoded, and makes its preview. */
final class Photos {
  /**
   * At four bytes a pixel this is half of the usual heap, and it admits a camera of 64 megapixels.
   */
  private static final long MOST_PIXELS = 65_000_000;

  /** A decoder holds whole rows, however few of their pixels are wanted. */
  private static final int LONGEST_SIDE = 30_000;

  private static final int PREVIEW_SIDE = 480;

  private Photos() {}

  /** A small upright JPEG. The size is judged from the header, before any pixel is decoded. */
  static byte[] preview(Path file, FileKind kind) {
    ImageReader reader = ImageIO.getImageReadersByMIMEType(kind.mediaType()).next();
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      // A PNG's texts may unpack to any size, and say nothing that is needed here.
      reader.setInput(in, false, kind == FileKind.PNG);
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
      return jpeg(kind == FileKind.JPEG ? upright(small, reader) : small);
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
  private static BufferedImage upright(BufferedImage image, ImageReader reader) {
    try {
      Orientation orientation = ExifUtils.getExifOrientation(reader, 0);
      return orientation == null
          ? image
          : ExifFilterUtils.getFilterForOrientation(orientation).apply(image);
    } catch (IOException | RuntimeException unreadableNote) {
      return image;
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
