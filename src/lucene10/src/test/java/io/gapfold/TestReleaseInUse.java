// SPDX-License-Identifier: Apache-2.0
package io.gapfold;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import org.apache.lucene.util.Version;
import org.junit.Test;

/** A run that claims a release of Lucene has that one on its class path, and the built jar. */
public class TestReleaseInUse {
  @Test
  public void isTheOneNamed() {
    assertEquals(System.getProperty("lucene.expected"), Version.LATEST.toString());
    String codec = Gapfold.class.getResource("Gapfold.class").toString();
    assertTrue(codec, codec.startsWith("jar:"));
  }
}
