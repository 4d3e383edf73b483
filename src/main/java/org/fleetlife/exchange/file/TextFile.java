package org.fleetlife.exchange.file;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** CSV and its relatives, or a table in markup. */
final class TextFile implements TableFile {
  private static final int SAMPLE_BYTES = 1 << 16;
  private static final String SEPARATORS = ",;\t| ";
  private static final Pattern DECLARED =
      Pattern.compile("\"?sep=([^\"\r\n])\"?[,;\t]*[\r\n]", Pattern.CASE_INSENSITIVE);

  private final List<Grid> grids = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private final boolean markup;

  TextFile(Source source, @Nullable Charset chosen, @Nullable Character separator) {
    Charset given = chosen == null ? Markup.declaredEncoding(source) : chosen;
    Charset charset = TextEncoding.of(source, given);
    if (given == null && !charset.name().startsWith("UTF")) {
      warnings.add(
          "The file does not state its encoding, and was read as "
              + charset.name()
              + ". If letters look wrong, choose another encoding.");
    }
    String sample = new String(source.head(SAMPLE_BYTES), charset).replace("\ufeff", "");
    if (sample.startsWith("MIME-Version:")) {
      throw TableFile.notATable("a web archive, whatever its name says");
    }
    markup = Markup.starts(sample);
    if (markup) {
      TableFile tables = Markup.open(source, charset, sample);
      grids.addAll(tables.grids());
      warnings.addAll(tables.warnings());
      return;
    }
    Matcher declared = DECLARED.matcher(sample);
    boolean declares = declared.lookingAt();
    String candidates = declares ? declared.group(1) : SEPARATORS;
    for (char candidate : (separator == null ? candidates : separator.toString()).toCharArray()) {
      boolean padded = candidate != ' ' && sample.contains(candidate + " \"");
      grids.add(new TextGrid(source, charset, candidate, declares, padded));
    }
  }

  @Override
  public List<Grid> grids() {
    return grids;
  }

  @Override
  public boolean isWorkbook() {
    return markup;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }
}
