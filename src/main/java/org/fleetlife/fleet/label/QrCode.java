package org.fleetlife.fleet.label;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;

/** A QR code as SVG, which prints sharply at any size. */
final class QrCode {
  /** The blank border that the standard asks for, in modules. */
  private static final int QUIET_ZONE = 4;

  private QrCode() {}

  /** At level Q a quarter of the code may be lost to oil or scratches. */
  static String svg(String text) {
    ByteMatrix modules;
    try {
      modules = Encoder.encode(text, ErrorCorrectionLevel.Q).getMatrix();
    } catch (WriterException e) {
      throw new IllegalArgumentException("Too long for a QR code: " + text, e);
    }
    StringBuilder path = new StringBuilder();
    int size = modules.getWidth();
    for (int y = 0; y < size; y++) {
      int run = 0;
      for (int x = 0; x <= size; x++) {
        if (x < size && modules.get(x, y) == 1) {
          run++;
        } else if (run > 0) {
          path.append(
              "M"
                  + (x - run + QUIET_ZONE)
                  + " "
                  + (y + QUIET_ZONE)
                  + "h"
                  + run
                  + "v1h-"
                  + run
                  + "z");
          run = 0;
        }
      }
    }
    return """
    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %1$s %1$s" shape-rendering="crispEdges" \
    role="img" aria-label="QR code"><path fill="#fff" d="M0 0h%1$sv%1$sH0z"/><path d="%2$s"/></svg>\
    """
        .formatted(size + 2 * QUIET_ZONE, path);
  }
}
