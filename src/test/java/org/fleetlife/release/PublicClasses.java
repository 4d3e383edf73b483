package org.fleetlife.release;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiSemanticVersionLevel;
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
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** What a program may compile against: public classes and members that are not marked internal. */
final class PublicClasses {
  private static final int VISIBLE = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED;

  private final Map<String, ClassNode> classes = new TreeMap<>();

  PublicClasses(Path compiled) throws IOException {
    try (Stream<Path> files = Files.walk(compiled)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        ClassNode type = read(Files.readAllBytes(file));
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
        foldInUnpromisedSupertypes(type);
        // No mark exempts an abstract method, as a program that implements the type must write it.
        type.methods.removeIf(
            method -> !isAbstract(method) && !isPromised(method.access, method.visibleAnnotations));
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
    comparing.addOverrideCompatibilityChange(
        new JarArchiveComparatorOptions.OverrideCompatibilityChange(
            JApiCompatibilityChangeType.METHOD_ABSTRACT_NOW_DEFAULT,
            true,
            true,
            JApiSemanticVersionLevel.MINOR));
    byte[] present = outline();
    List<JApiClass> broken =
        new ArrayList<>(
            new JarArchiveComparator(comparing)
                .compare(
                    new JApiCmpArchive(earlierOutline, "1", "released"),
                    new JApiCmpArchive(present, "2", "present")));
    broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
    return (broken.isEmpty() ? "" : new StdoutOutputGenerator(options, broken).generate())
        + FinerBreaks.between(earlierOutline, present);
  }

  /**
   * Such a supertype is in no outline, so what a program inherits from it counts as the type's own.
   * Of one that is marked internal, that is only what must be implemented.
   */
  private void foldInUnpromisedSupertypes(ClassNode type) {
    for (String name :
        Stream.concat(Stream.of(type.superName), type.interfaces.stream()).toList()) {
      ClassNode above = classes.get(name);
      if (above == null || isPromised(above)) {
        continue;
      }
      foldInUnpromisedSupertypes(above);
      if (!type.interfaces.remove(name)) {
        type.superName = above.superName;
      }
      above.interfaces.stream()
          .filter(each -> !type.interfaces.contains(each))
          .forEach(type.interfaces::add);
      boolean internal = isInternal(above.visibleAnnotations);
      List<String> own = type.methods.stream().map(PublicClasses::idOf).toList();
      above.methods.stream()
          .filter(method -> !method.name.startsWith("<") && !own.contains(idOf(method)))
          .filter(method -> !internal || isAbstract(method))
          .forEach(type.methods::add);
      if (!internal) {
        type.fields.addAll(above.fields);
      }
    }
  }

  static ClassNode read(byte[] classFile) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
    return type;
  }

  static String idOf(MethodNode method) {
    return method.name + method.desc;
  }

  private static boolean isAbstract(MethodNode method) {
    return (method.access & Opcodes.ACC_ABSTRACT) != 0 && (method.access & VISIBLE) != 0;
  }

  /** A nested class can be reached only through the class around it. */
  private boolean isPromised(ClassNode type) {
    int nested = type.name.lastIndexOf('$');
    return isPromised(type.access, type.visibleAnnotations)
        && (nested < 0 || isPromised(classes.get(type.name.substring(0, nested))));
  }

  private static boolean isPromised(int access, List<AnnotationNode> marks) {
    return (access & VISIBLE) != 0 && !isInternal(marks);
  }

  private static boolean isInternal(List<AnnotationNode> marks) {
    return marks != null && marks.stream().anyMatch(PublicClasses::saysInternal);
  }

  private static boolean saysInternal(AnnotationNode mark) {
    return mark.desc.equals("Lorg/apiguardian/api/API;")
        && mark.values.stream()
            .anyMatch(value -> value instanceof String[] status && status[1].equals("INTERNAL"));
  }
}
