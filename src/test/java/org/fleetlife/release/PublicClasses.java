package org.fleetlife.release;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;

/** What a program may compile against: public classes and members that are not marked internal. */
final class PublicClasses {
  private final Map<String, ClassNode> classes = new TreeMap<>();

  PublicClasses(Path compiled) throws IOException {
    try (Stream<Path> files = Files.walk(compiled)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        ClassNode type = new ClassNode();
        new ClassReader(Files.readAllBytes(file))
            .accept(type, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
        classes.put(type.name, type);
      }
    }
  }

  ClassNode get(Class<?> type) {
    return classes.get(type.getName().replace('.', '/'));
  }

  /** A jar of their signatures, with no code. The same classes give the same bytes. */
  byte[] outline() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
      for (ClassNode type : classes.values().stream().filter(this::isPromised).toList()) {
        type.methods.removeIf(method -> !isPromised(method.access, method.visibleAnnotations));
        type.fields.removeIf(field -> !isPromised(field.access, field.visibleAnnotations));
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        ZipEntry entry = new ZipEntry(type.name + ".class");
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        jar.putNextEntry(entry);
        jar.write(writer.toByteArray());
      }
    }
    return bytes.toByteArray();
  }

  /** Japicmp's account of what would no longer link or compile; empty if nothing. */
  String breaksOf(byte[] earlierOutline) throws IOException {
    Options options = Options.newDefault();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setOutputOnlyModifications(true);
    JarArchiveComparatorOptions comparing = JarArchiveComparatorOptions.of(options);
    // A supertype that is not public is in no outline.
    comparing
        .getIgnoreMissingClasses()
        .setIgnoreMissingClassRegularExpression(List.of(Pattern.compile("org\\.fleetlife\\..*")));
    List<JApiClass> broken =
        new ArrayList<>(
            new JarArchiveComparator(comparing)
                .compare(
                    new JApiCmpArchive(earlierOutline, "1", "released"),
                    new JApiCmpArchive(outline(), "2", "present")));
    broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
    return broken.isEmpty() ? "" : new StdoutOutputGenerator(options, broken).generate();
  }

  /** A nested class can be reached only through the class around it. */
  private boolean isPromised(ClassNode type) {
    int nested = type.name.lastIndexOf('$');
    return isPromised(type.access, type.visibleAnnotations)
        && (nested < 0 || isPromised(classes.get(type.name.substring(0, nested))));
  }

  private static boolean isPromised(int access, List<AnnotationNode> marks) {
    return (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0
        && (marks == null || marks.stream().noneMatch(PublicClasses::saysInternal));
  }

  private static boolean saysInternal(AnnotationNode mark) {
    return mark.desc.equals("Lorg/apiguardian/api/API;")
        && mark.values.stream()
            .anyMatch(value -> value instanceof String[] status && status[1].equals("INTERNAL"));
  }
}
