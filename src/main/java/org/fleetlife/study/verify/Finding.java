package org.fleetlife.study.verify;

/**
 * The outcome of one check.
 *
 * @param check what was checked: data, content, trail, review, parent, version or result
 */
public record Finding(String check, boolean passed, String detail) {
  static Finding of(String check, boolean passed, String ifPassed, String ifFailed) {
    return new Finding(check, passed, passed ? ifPassed : ifFailed);
  }
}
