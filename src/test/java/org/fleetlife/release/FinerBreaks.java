package org.fleetlife.release;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipInputStream;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Changes that japicmp passes, though a program would no longer compile. */
final class FinerBreaks {
  private FinerBreaks() {}

  /** One line for each trait that both outlines have, and that differs. */
  static String between(byte[] earlier, byte[] later) throws IOException {
    Map<String, String> now = traits(later);
    return traits(earlier).entrySet().stream()
        .filter(was -> !was.getValue().isEmpty())
        .filter(was -> !was.getValue().equals(now.getOrDefault(was.getKey(), was.getValue())))
        .map(was -> was.getKey() + "\n")
        .collect(Collectors.joining());
  }

  /** By the name of its break. An empty trait promises nothing, and a null one is unknown. */
  private static Map<String, String> traits(byte[] outline) throws IOException {
    Map<String, String> traits = new TreeMap<>();
    try (ZipInputStream jar = new ZipInputStream(new ByteArrayInputStream(outline))) {
      while (jar.getNextEntry() != null) {
        ClassNode type = PublicClasses.read(jar.readAllBytes());
        // Japicmp compares only the outermost, and so takes any list of lists for any other.
        String arguments = "CHANGED TYPE ARGUMENTS: " + type.name;
        type.fields.forEach(field -> traits.put(arguments + "." + field.name, field.signature));
        for (MethodNode method : type.methods) {
          String id = "." + PublicClasses.idOf(method);
          traits.put(arguments + id, method.signature);
          traits.put(
              "LOST DEFAULT: " + type.name + id, method.annotationDefault == null ? "" : "has one");
        }
        for (String above : supertypes(type.signature)) {
          String name = above.substring(1).split("[<;]", -1)[0];
          if (name.equals(type.superName) || type.interfaces.contains(name)) {
            traits.put(arguments + " as " + name, above);
          }
        }
        traits.put("NOW SEALED: " + type.name, type.permittedSubclasses == null ? "open" : "");
      }
    }
    traits.values().removeIf(Objects::isNull);
    return traits;
  }

  /**
   * A class's signature is its type parameters in angle brackets, then each supertype up to a ";".
   */
  private static List<String> supertypes(String signature) {
    List<String> found = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int at = 0; signature != null && at < signature.length(); at++) {
      char sign = signature.charAt(at);
      depth += sign == '<' ? 1 : sign == '>' ? -1 : 0;
      if (depth == 0 && sign == ';') {
        found.add(signature.substring(start, at + 1));
        start = at + 1;
      } else if (depth == 0 && signature.charAt(start) == '<') {
        start = at + 1;
      }
    }
    return found;
  }
}
