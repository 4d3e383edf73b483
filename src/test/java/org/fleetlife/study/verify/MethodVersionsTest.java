package org.fleetlife.study.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.StudyKind;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MethodVersionsTest {
  @Inject Kinds kinds;

  @Test
  void everyKindsPresentVersionIsListedWithTheFieldsThatItWrites() {
    List<String> entries = new ArrayList<>();
    for (StudyKind<?, ?> kind : kinds.all()) {
      String id = kind.info().id();
      int version = kind.info().methodVersion();
      Set<String> written = written(kind);
      if (!written.equals(listed(id, version))) {
        Set<String> before = listed(id, version - 1);
        entries.add(
            Stream.of(
                    Stream.of(id, Integer.toString(version)),
                    written.stream().filter(field -> !before.contains(field)),
                    before.stream().filter(field -> !written.contains(field)).map(f -> "-" + f))
                .flatMap(words -> words)
                .collect(Collectors.joining(" ")));
      }
    }
    assertThat(entries)
        .withFailMessage(
            "method-versions.txt needs these entries. Where the version is a released one, raise"
                + " the kind's methodVersion first, and run this again.%n%s",
            String.join("\n", entries))
        .isEmpty();
  }

  @Test
  void noVersionIsListedThatAKindHasNotReachedAndNoneIsSkipped() {
    for (StudyKind<?, ?> kind : kinds.all()) {
      int present = kind.info().methodVersion();
      assertThat(
              IntStream.rangeClosed(0, present + 1)
                  .filter(version -> MethodVersions.fields(kind.info().id(), version).isPresent()))
          .as(kind.info().id())
          .containsExactlyElementsOf(IntStream.rangeClosed(1, present).boxed().toList());
    }
  }

  private static Set<String> listed(String kind, int version) {
    return MethodVersions.fields(kind, version).orElse(Set.of()).stream()
        .filter(field -> !field.startsWith("plan."))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Set<String> written(StudyKind<?, ?> kind) {
    ObjectMapper mapper = new ObjectMapper();
    JavaType result = mapper.constructType(kind.getClass()).findTypeParameters(StudyKind.class)[1];
    Set<String> fields = new TreeSet<>();
    collect(mapper, result, "", fields);
    return fields;
  }

  private static void collect(ObjectMapper mapper, JavaType type, String path, Set<String> fields) {
    if (type.isCollectionLikeType()) {
      collect(mapper, type.getContentType(), path, fields);
    } else if (type.isRecordType()) {
      var description = mapper.getSerializationConfig().introspect(type);
      JsonInclude.Value usual = description.findPropertyInclusion(JsonInclude.Value.empty());
      for (var field : description.findProperties()) {
        JsonInclude.Include when = usual.withOverrides(field.findInclusion()).getValueInclusion();
        boolean always =
            when == JsonInclude.Include.USE_DEFAULTS || when == JsonInclude.Include.ALWAYS;
        if (field.getAccessor().hasAnnotation(JsonUnwrapped.class)) {
          collect(mapper, field.getPrimaryType(), path, fields);
        } else {
          fields.add(path + field.getName() + (always ? "" : MethodVersions.OPTIONAL));
          collect(mapper, field.getPrimaryType(), path + field.getName() + ".", fields);
        }
      }
    }
  }
}
