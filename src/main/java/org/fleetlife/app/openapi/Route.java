package org.fleetlife.app.openapi;

import io.quarkus.arc.Arc;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fleetlife.web.Paged;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestResponse;

/**
 * A Java method that serves the API.
 *
 * @param path as OpenAPI writes it, with no pattern inside a parameter's braces
 */
record Route(String path, String verb, Method method) {
  /** In a fixed order, as the names of schemas depend on which is met first. */
  static List<Route> all() {
    return Arc.container().beanManager().getBeans(Object.class).stream()
        .<Class<?>>map(Bean::getBeanClass)
        .filter(type -> type.isAnnotationPresent(Path.class))
        .distinct()
        .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
        .flatMap(Route::of)
        .filter(route -> route.path().startsWith("/api/"))
        .sorted(Comparator.comparing(Route::path).thenComparing(Route::verb))
        .toList();
  }

  int status() {
    ResponseStatus stated = method.getAnnotation(ResponseStatus.class);
    return stated != null ? stated.value() : method.getReturnType() == void.class ? 204 : 200;
  }

  /** The type of the entity, without the framework's wrapper. */
  Type answer() {
    return method.getGenericReturnType() instanceof ParameterizedType generic
            && generic.getRawType() == RestResponse.class
        ? generic.getActualTypeArguments()[0]
        : method.getGenericReturnType();
  }

  Optional<Class<?>> body() {
    return Arrays.stream(method.getParameterTypes())
        .filter(type -> type.isRecord() || type == InputStream.class)
        .findFirst();
  }

  boolean takesFile() {
    Consumes consumes = method.getAnnotation(Consumes.class);
    return consumes != null
        && List.of(consumes.value()).contains(MediaType.APPLICATION_OCTET_STREAM);
  }

  boolean isPaged() {
    return method.getReturnType() == Paged.class;
  }

  private static Stream<Route> of(Method method) {
    Path own = method.getAnnotation(Path.class);
    String path =
        method.getDeclaringClass().getAnnotation(Path.class).value()
            + (own == null ? "" : "/" + own.value());
    return Arrays.stream(method.getAnnotations())
        .flatMap(
            annotation ->
                Stream.ofNullable(annotation.annotationType().getAnnotation(HttpMethod.class)))
        .map(
            verb ->
                new Route(
                    path.replaceAll("/+", "/").replaceAll(" *:[^}]*}", "}"), verb.value(), method));
  }
}
