// SPDX-License-Identifier: Apache-2.0
package io.gapfold;

import java.util.List;
import java.util.function.Function;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;

public final class Gapfold {
  private Gapfold() {}

  public static List<String> formatNames() {
    throw new AssertionError();
  }

  public static PostingsFormat postingsFormat(String formatName) {
    throw new AssertionError();
  }

  public static boolean canReplace(PostingsFormat format) {
    throw new AssertionError();
  }

  public static Codec codec() {
    throw new AssertionError();
  }

  public static Codec codec(String formatName) {
    throw new AssertionError();
  }

  public static Codec codec(Codec base) {
    throw new AssertionError();
  }

  public static Codec codec(Codec base, String formatName) {
    throw new AssertionError();
  }

  public static Codec codec(Codec base, Function<String, String> formatNameOfField) {
    throw new AssertionError();
  }

  public static Codec codec(Codec base, FormatChooser chooser) {
    throw new AssertionError();
  }
}
