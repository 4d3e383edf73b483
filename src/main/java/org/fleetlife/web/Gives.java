package org.fleetlife.web;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What an API route answers with, for its description, where the return type does not tell. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Gives {
  /** The extensions of the files that it can give. */
  String[] files() default {};

  /** The records that its JSON can be. */
  Class<?>[] json() default {};
}
