package org.fleetlife.web;

import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.interceptor.InterceptorBinding;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;

/**
 * Marks API routes that go on with a body in which some values cannot be read, to find its other
 * faults too; see {@link AllFaults}. They must change nothing but the database.
 */
@API(status = INTERNAL)
@InterceptorBinding
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ListsAllFaults {}
