package org.fleetlife.web;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;

/**
 * The query parameters of an API route, for its description. A route that returns {@link Paged}
 * also takes {@code page} and {@code size}.
 */
@API(status = INTERNAL)
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Takes {
  /** The parameter that stands for all the {@link #families}. */
  String FAMILIES = "columns";

  /**
   * Generated clients take them in this order, so a new one goes last. That is after {@code page},
   * {@code size} and {@link #FAMILIES}, which come at the end unless they are named here.
   */
  String[] value() default {};

  /** Names that the caller completes, such as {@code column.NAME}. */
  String[] families() default {};
}
